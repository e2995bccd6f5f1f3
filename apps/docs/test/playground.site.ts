import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeEach, describe, expect, test} from 'vitest'
import {output} from '../site/places.ts'
import {page} from './browser.ts'
import {
  button,
  choose,
  copy,
  editor,
  open,
  paste,
  report,
  result,
  settled,
  textsOf,
  turnTo,
  visitPlayground
} from './playground.ts'

visitPlayground()

test('an edit marks the match and the changed lines, and gives its command', async () => {
  expect(await textsOf('.mark-match')).toEqual(['"shop/checkout:1.9"'])
  expect(await textsOf('.mark-removed')).toEqual(['          image: "shop/checkout:1.9"  # pinned'])
  expect(await textsOf('.mark-added')).toEqual(['          image: "shop/checkout:2.0"  # pinned'])
  await page.getByRole('button', {name: 'Copy the command'}).click()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `redata set "//containers[name = 'app']/image" shop/checkout:2.0 deployment.yaml`
  )
})

test('a query follows what is typed', async () => {
  await choose('Example', 'Find in XML')
  expect(await result()).toBe('POT-01\nCUP-12\n')
  await paste('XPath', '//order[1]/customer')
  expect(await result()).toBe('Ada Okafor\n')
  expect((await textsOf('.mark-match')).join('')).toBe('<customer>Ada Okafor</customer>')
})

test('the report says what a conversion loses, and leads to the place', async () => {
  await choose('Example', 'See what a conversion loses')
  expect(await report()).toMatch(/warning.*mixed-content.*note.*comment-dropped/s)
  await page.getByRole('button', {name: 'source 3:3'}).click()
  expect(await page.evaluate(() => String(getSelection()))).toBe('<!-- Exported every night -->')
  await choose('Mapping', 'jsonml')
  expect(await report()).not.toContain('mixed-content')
})

test('another example is shown from its top', async () => {
  await page.setViewportSize({width: 1200, height: 600})
  const scrolled = () => page.locator('.result .cm-scroller').evaluate(({scrollTop}) => scrollTop)
  await page.locator('.result .cm-scroller').evaluate((scroller) => scroller.scrollBy(0, 100))
  await choose('Example', 'See what a conversion loses')
  await expect.poll(scrolled).toBe(0)
})

test('an empty expression is asked for, and nothing is reported of it', async () => {
  await choose('Example', 'Keep every digit')
  await turnTo('Query')
  await page.locator('.empty', {hasText: 'Type an expression'}).waitFor()
  expect(await report()).not.toContain('Nothing was lost')
})

test('errors are shown in the editor that has them', async () => {
  await paste('XPath', '/a[cont(b)]')
  await settled()
  expect((await textsOf('.expression .cm-lintRange-error')).join('')).toBe('cont(b)')
  await paste('Source', '<a>\n</b>')
  await settled()
  expect(await report()).toMatch(/error.*source 2:/s)
  expect(await textsOf('.expression .cm-lintRange-error')).toEqual([])
  expect(await textsOf('.source :is(.cm-lintRange-error, .cm-lintPoint-error)')).not.toEqual([])
})

test('markup stays text everywhere', async () => {
  const markup = '<img src=x onerror=alert(1)>'
  await open(`${markup}.json`, Buffer.from(`{"${markup}": 1, "${markup}": "${markup}"}`))
  await page.getByRole('heading', {name: markup}).waitFor()
  await turnTo('Query')
  await paste('XPath', `/"${markup}"`)
  expect(await result()).toContain(markup)
  expect(await report()).toContain(markup)
  await page.locator('.cm-lintRange-warning').first().hover()
  await page.locator('.cm-tooltip', {hasText: markup}).waitFor()
  expect(await page.locator('img[src=x]').count()).toBe(0)
  await turnTo('Tree')
  await page.getByRole('treeitem', {name: `string "${markup}"`}).waitFor()
  expect(await page.locator('img[src=x]').count()).toBe(0)
})

describe('files', () => {
  beforeEach(async () => {
    await turnTo('Query')
    await paste('XPath', '/a')
  })

  const declared = (name: string): string => `<?xml version="1.0" encoding="${name}"?>\r\n`

  test.each([
    ['a.xml', Buffer.from(`${declared('windows-1252')}<a>\x80\xe9</a>`, 'latin1'), '€é'],
    ['b.xml', Buffer.from(`${declared('Shift_JIS')}<a>\x93\xfa</a>`, 'latin1'), '日'],
    ['c.yaml', Buffer.from('\ufeffb: 1\r\na: ü', 'utf16le'), 'ü']
  ])('%s is read in its encoding', async (name, bytes, text) => {
    await open(name, bytes)
    await expect.poll(result).toBe(`${text}\n`)
    expect((await textsOf('.mark-match')).join('')).toMatch(new RegExp(`^(<a>)?${text}(</a>)?$`))
  })

  test('one that cannot be decoded is reported', async () => {
    await open('a.json', Buffer.from('"ab\xff"', 'latin1'))
    await expect.poll(report).toContain('Cannot open a.json')
  })

  test('one that is dropped on the editor replaces its text', async () => {
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer()
      transfer.items.add(new File(['{"a": 1.50}'], 'dropped.json'))
      return transfer
    })
    await editor('Source').dispatchEvent('drop', {dataTransfer})
    await expect.poll(result).toBe('1.50\n')
    expect(await textsOf('.source .cm-line')).toEqual(['{"a": 1.50}'])
  })
})

describe('heavy work', () => {
  const endless = 'sum(for $a in 1 to 1000000 return sum(for $b in 1 to 1000000 return $a mod $b))'

  test('an endless query gives way to the next, or is stopped', async () => {
    await turnTo('Query')
    await page.clock.install()
    await paste('XPath', endless)
    await expect.poll(() => page.clock.fastForward(30_000).then(report)).toContain('Stopped after')
    const started = page.waitForEvent('worker')
    await paste('XPath', `1 + ${endless}`)
    const ended = (await started).waitForEvent('close')
    await paste('XPath', '/kind')
    await ended
    expect(await result()).toBe('Deployment\n')
  })

  test('a large file is worked on while the page answers, and its tree comes in parts', async () => {
    const rows = Array.from({length: 30_000}, (_, id) => ({id, name: `Row ${id}`}))
    await turnTo('Query')
    await paste('XPath', endless)
    await open('rows.json', Buffer.from(JSON.stringify(rows, undefined, 2)))
    await page.getByRole('heading', {name: 'rows.json'}).waitFor()
    await turnTo('Tree')
    expect(await page.locator('main').getAttribute('aria-busy')).toBe('true')

    await page.getByRole('treeitem', {name: 'more 29,950 not shown'}).click()
    await page.getByRole('treeitem', {name: 'more 29,850 not shown'}).waitFor()
    expect(await page.getByRole('treeitem').count()).toBe(154)
    await turnTo('Result')
    await paste('XPath', '//id')
    await page.getByText('30,000 items').waitFor()
  })

  test('100,000 rows are shown plain, and the result before them cannot be taken meanwhile', async () => {
    await choose('Example', 'Keep every digit')
    const rows = Array.from({length: 100_000}, (_, id) => `${id},Row ${id}`)
    await open('rows.csv', Buffer.from(['id,name', ...rows].join('\n')))
    const takeable = await page.locator('.foot button:enabled').count()
    expect([takeable, await page.locator('main').getAttribute('aria-busy')]).toEqual([0, 'true'])
    expect(await copy('the result')).toMatch(/name: Row 99999\n$/)
    // Colouring so much text would hold up the page.
    expect(await page.locator('.pane .cm-line span').count()).toBe(0)
  })
})

test('the tree is worked by keyboard, and Tab leaves the editors', async () => {
  await paste('Source', '{"a": [true]}')
  await page.keyboard.press('Tab')
  await page.keyboard.press('ArrowRight')
  await page.getByRole('treeitem', {name: 'boolean true'}).waitFor()
  for (const key of ['Tab', 'Tab', 'Tab', 'End', 'ArrowLeft', 'ArrowLeft']) {
    await page.keyboard.press(key)
  }
  await expect.poll(() => textsOf('[aria-expanded=false]:focus .type')).toEqual(['array'])
})

test.each(['Change a value, keep the rest', 'Turn a table into JSON', 'Check against a schema'])(
  'on a phone, nothing sticks out and a finger can hit each control: %s',
  async (example) => {
    await page.setViewportSize({width: 320, height: 640})
    await choose('Example', example)
    await button('Share').click()
    await editor('Link to this work').waitFor()
    for (const summary of await page.locator('main summary').all()) await summary.click()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
    const controls = page.locator('main :is(button, select, summary, input, .editor):visible')
    const small = await controls.evaluateAll((all) =>
      all
        .map((each) => each.closest('label') ?? each)
        .filter((each) => each.getBoundingClientRect().height < 44)
        .map((each) => each.outerHTML)
    )
    expect(small).toEqual([])
  }
)

test("no chunk imports the worker's entry, which WebKit would run twice", () => {
  const assets = join(output, 'assets')
  const scripts = readdirSync(assets).filter((name) => name.endsWith('.js'))
  const entry = scripts.find((name) => name.startsWith('worker-'))
  expect(entry).toBeDefined()
  const importsEntry = (name: string) => readFileSync(join(assets, name)).includes(`./${entry}`)
  expect(scripts.filter(importsEntry)).toEqual([])
})
