import {randomBytes} from 'node:crypto'
import {expect, test} from 'vitest'
import {page} from './browser.ts'
import {
  button,
  choose,
  chosen,
  copy,
  editor,
  menu,
  open,
  paste,
  result,
  settled,
  sourceText,
  visitPlayground
} from './playground.ts'

visitPlayground()

async function doSomeWork(): Promise<void> {
  await paste('Source', '"größe" = "😀"')
  await choose('From', 'toml')
  await choose('To', 'json')
  await page.getByRole('checkbox', {name: 'Strict'}).check()
}

async function expectTheWork(): Promise<void> {
  await expect.poll(result).toBe('{\n  "größe": "😀"\n}\n')
  expect(await chosen('From')).toBe('toml')
  expect(await page.getByRole('checkbox', {name: 'Strict'}).isChecked()).toBe(true)
}

test('work outlives a reload, and a visit to the manual', async () => {
  await doSomeWork()
  await page.reload()
  await expectTheWork()
  await page.getByRole('link', {name: 'Manual', exact: true}).click()
  await page.locator('.playground').waitFor({state: 'detached'})
  await page.goBack()
  await expectTheWork()
})

test('work that is too large to store says so, and older work does not come back', async () => {
  await doSomeWork()
  await page.reload()
  await settled()
  await open('large.json', Buffer.from(JSON.stringify(Array(5000).fill('a'.repeat(1000)), null, 1)))
  await page.getByText('a reload will lose').waitFor()
  await page.reload()
  await settled()
  expect(await chosen('Example')).toBe('Change a value, keep the rest')
})

test('stored work that is damaged gives way to the first example', async () => {
  await page.addInitScript(() => sessionStorage.setItem('redata-playground', '{"task": 1}'))
  await page.reload()
  expect(await result()).toContain('shop/checkout:2.0')
})

test('an arrow key on Example loses nothing, even with a change to the example', async () => {
  await doSomeWork()
  await menu('Example').press('ArrowDown')
  await expect.poll(sourceText).toContain('kind: Deployment')
  await editor('Source').press('#')
  await expect.poll(() => chosen('Example')).toBe('Your work 2')
  await page.reload()
  await settled()
  await menu('Example').press('ArrowUp')
  await expectTheWork()
})

test('a link carries the work to another tab, where later changes outlive a reload', async () => {
  await doSomeWork()
  await button('Share').click()
  const link = await copy('the link')
  expect(link).toMatch(/playground\.html#task=[\w-]+$/)
  const other = await page.context().newPage()
  await other.goto(link)
  await other.locator('.result', {hasText: '"größe": "😀"'}).waitFor()
  await other.getByRole('combobox', {name: 'To', exact: true}).selectOption({label: 'yaml'})
  await other.reload()
  await other.locator('.result', {hasText: 'größe: '}).waitFor()
  await other.close()

  await paste('Source', 'other = 1')
  await page.goto(link)
  await expectTheWork()
  await choose('Example', 'Your work')
  expect(await sourceText()).toBe('other = 1')
})

test('a link that would be too large, or that is cut short, is explained', async () => {
  await button('Share').click()
  await page.goto((await copy('the link')).slice(0, -20))
  await page.getByRole('alert').getByText('This link is damaged').waitFor()
  await paste('Source', randomBytes(8000).toString('base64'))
  await button('Share').click()
  await page.getByRole('alert').getByText('too large for a link').waitFor()
  expect(await editor('Link to this work').count()).toBe(0)
})
