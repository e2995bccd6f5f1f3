import {readdirSync} from 'node:fs'
import type {Locator} from 'playwright-core'
import {expect, test} from 'vitest'
import {commands} from '../../cli/src/program/commands.ts'
import {manual} from '../site/places.ts'
import {page, visitBeforeEach} from './browser.ts'

visitBeforeEach('')

function hrefsOf(links: Locator): Promise<string[]> {
  return links.evaluateAll((all) => all.map((link) => link.getAttribute('href') ?? ''))
}

async function search(query: string): Promise<string[]> {
  // The button does nothing until the page's scripts have run.
  await page.waitForLoadState('networkidle')
  await page.getByRole('button', {name: 'Search'}).click()
  await page.getByRole('searchbox').fill(query)
  const results = page.locator('a.result')
  await results.first().waitFor()
  return hrefsOf(results)
}

test.each([
  ['in place', /editing-files.html#edit-in-place$/],
  ['--in-place', /flags.html#flag--in-place$/],
  ['--from', /flags.html#flag--from$/],
  ['--output', /flags.html#flag--output$/],
  ['--delimiter', /flags.html#flag--delimiter$/],
  ['mismatched-tag', /#rule-mismatched-tag$/],
  ['fromYaml', /reference\/yaml.html#fromyaml$/],
  ['comments', /^(?!.*\/reference\/)/]
])('a search for %s leads first to %s', async (query, first) => {
  expect((await search(query))[0]).toMatch(first)
})

test('the index of messages leads to the row of an id', async () => {
  await page.goto('message-index.html')
  await page.getByRole('row', {name: 'invalid-bytes'}).getByRole('link').first().click()
  const row = page.getByRole('row').filter({has: page.locator('#rule-invalid-bytes')})
  expect(await row.innerText()).toContain('A byte is not valid')
  await expect.poll(async () => (await row.boundingBox())?.y).toBeLessThan(400)
})

test('every command and flag is in their reference', async () => {
  await page.goto('flags.html')
  const spellings = commands
    .flatMap(({flags, groups}) => [...flags, ...groups.flatMap((group) => group.flags)])
    .map(([spelling]) => spelling)
  expect(await page.locator('td:first-child').allInnerTexts()).toEqual(
    expect.arrayContaining(spellings)
  )
  for (const {name} of commands) expect(await page.locator(`h2#${name}`).count()).toBe(1)
})

test('the reference explains the fields of an edit', async () => {
  await page.goto('reference/xpath.html')
  const fields = page.locator('h3#setedit ~ table').first().locator('td:first-child')
  expect(await fields.allInnerTexts()).toEqual(
    expect.arrayContaining(['path', 'value', 'expr', 'create', 'optional', 'comment'])
  )
})

test.each(['flags.html', 'json.html', 'reference/json.html'])(
  'on a phone, each cell of %s has the width of the page',
  async (path) => {
    await page.setViewportSize({width: 360, height: 740})
    await page.goto(path)
    const boxes = await page
      .locator('td:visible')
      .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().toJSON()))
    expect(boxes.length).toBeGreaterThan(10)
    expect(boxes.filter(({width, right}) => width < 280 || right > 360)).toEqual([])
  }
)

test('the copy button takes the commands, without prompts and output', async () => {
  await page.goto('command.html', {waitUntil: 'networkidle'})
  const block = page.locator('.language-console').first()
  await block.hover()
  await block.getByRole('button').click()
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('redata query /server/port config.yaml\nredata query /server config.yaml -t toml')
})

test('the front page shows the formats in one screen, and each of its links has a name', async () => {
  await page.setViewportSize({width: 1280, height: 720})
  const formats = page.getByRole('table')
  expect(await formats.getByRole('link').allInnerTexts()).toContain('TOML')
  expect(await formats.evaluate((table) => table.getBoundingClientRect().bottom)).toBeLessThan(720)
  expect(await page.getByRole('link', {name: /\S/}).count()).toBe(
    await page.getByRole('link').count()
  )
})

test('the sidebar has every page of the manual', async () => {
  await page.goto('getting-started.html')
  const links = await hrefsOf(page.locator('.VPSidebar a'))
  expect(links.map((href) => href.replace(/.*\/(.*)\.html$/, '$1.md'))).toEqual(
    expect.arrayContaining(readdirSync(manual))
  )
})
