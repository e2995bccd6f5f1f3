import {builtin} from 'redata/internal'
import {describe, expect, test} from 'vitest'
import {page} from './browser.ts'
import {
  button,
  choose,
  chosen,
  clipboard,
  copy,
  download,
  editor,
  menu,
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

test('the menus have each format of the registry', async () => {
  const offered = (name: string) => menu(name).locator('option').allTextContents()
  const names = builtin.formats.map(({name}) => name)
  const writable = builtin.formats.filter(({definition}) => definition.writer)
  expect((await offered('From')).slice(1)).toEqual(names)
  expect((await offered('Read as')).slice(3)).toEqual(names)
  expect((await offered('To')).slice(1)).toEqual(writable.map(({name}) => name))
})

test("a format's own options are offered", async () => {
  await open('rows.csv', Buffer.from('a,b\n1,2\n'))
  await choose('To', 'jsonl')
  await page.getByText('Options of the formats').click()
  await page.getByRole('checkbox', {name: '--no-header'}).check()
  await page.getByRole('textbox', {name: '--skip-rows'}).fill('1')
  expect(await result()).toBe('["1","2"]\n')
  expect(await copy('the command')).toBe(
    'redata convert rows.csv -t jsonl --no-header --skip-rows=1'
  )
})

describe('pasted text', () => {
  async function pasteOverDragged(text: string): Promise<void> {
    await page.setViewportSize({width: 1280, height: 1000})
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
    const lines = page.locator('.source .cm-line', {hasText: /\S/})
    await lines
      .first()
      .dragTo(lines.last(), {sourcePosition: {x: 1, y: 8}, targetPosition: {x: 500, y: 8}})
    await page.keyboard.press('ControlOrMeta+v')
    await settled()
  }

  test('over an example that was selected by dragging is detected', async () => {
    await pasteOverDragged('<a>1</a>')
    expect(await chosen('From')).toBe('Detect (xml)')
    expect(await report()).toContain('Nothing was lost')
    expect(await copy('the command')).toBe('redata convert input.xml')
    await page.getByText('First save the source as input.xml').waitFor()
  })

  test('that is broken JSON is not taken for YAML', async () => {
    await pasteOverDragged('{"a": 1 "b"}')
    expect(await report()).toMatch(/error.*source 1:9.*read as json/s)
  })

  test("loses the example's mapping, which says why it refuses ordinary XML", async () => {
    await choose('Example', 'Keep types in XML')
    await paste('Source', '<a>1</a>')
    await choose('To', 'json')
    expect(await result()).toBe('{\n  "a": "1"\n}\n')
    await choose('Mapping', 'dotnet')
    expect(await report()).toContain('reads only its own form')
  })

  test('keeps the format that was chosen for it', async () => {
    await choose('From', 'yaml')
    await paste('Source', '{a: 1}')
    await choose('To', 'jsonl')
    expect([await chosen('From'), await result()]).toEqual(['yaml', '{"a":1}\n'])
  })

  test('of a format that cannot be told is asked about', async () => {
    await paste('Source', 'a,b\n1,2\n')
    await expect.poll(report).toContain('choose the format under From')
  })

  test('has a note at each place that Strict refuses', async () => {
    await paste('Source', '{"a": True, "b": [2,], "c": [3,]}')
    await settled()
    expect(await textsOf('.source .cm-lintRange-info')).toEqual(['True', ']', ']'])
    expect(await textsOf('.report .level')).toEqual(['note', 'note', 'note'])
    await page.getByRole('checkbox', {name: 'Strict'}).check()
    await expect.poll(report).toMatch(/error.*True.*source 1:7/s)
    expect(await copy('the command')).toBe('redata convert input.json --strict')

    await page.getByRole('checkbox', {name: 'Strict'}).uncheck()
    await paste('Source', 'a: "b"# c')
    await expect.poll(report).toMatch(/note.*comment-spacing/s)
  })
})

describe('how a file is stored', () => {
  async function set(path: string, value: string): Promise<void> {
    await paste('XPath', path)
    await paste('Value', value)
  }

  test('line ends outlive an edit, typing and both ways to copy', async () => {
    await set('/c', '4')
    await open('a.yaml', Buffer.from('a: 1\r\nb: 2\nc: 3\r\n'))
    expect(await copy('the result')).toBe('a: 1\r\nb: 2\nc: 4\r\n')
    expect(await textsOf('.mark-match')).toEqual(['3'])
    await editor('Source').press('ControlOrMeta+End')
    await page.keyboard.type('d: 5\n')
    expect(await copy('the result')).toBe('a: 1\r\nb: 2\nc: 4\r\nd: 5\r\n')

    await paste('Source', 'b: 1\r\nc: 2\r\n')
    await settled()
    await editor('Result').press('ControlOrMeta+a')
    await page.keyboard.press('ControlOrMeta+c')
    await expect.poll(clipboard).toBe('b: 1\r\nc: 4\r\n')
    await turnTo('Convert')
    await expect.poll(report).toContain('LF for CRLF')
  })

  test('Download keeps the encoding and the byte order mark', async () => {
    const files: Record<string, (value: string) => Buffer> = {
      'a.yaml': (value) => Buffer.from(`\ufeffb: ü\r\na: ${value}\r\n`, 'utf16le').swap16(),
      'b.json': (value) => Buffer.from(`\ufeff{"a": "${value}"}`),
      'c.csv': (value) => Buffer.from(`a;b\r\n${value};\x80\r\n`, 'latin1'),
      'd.xml': (value) =>
        Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<a>${value}</a>`, 'latin1')
    }
    await set('//a', 'café')
    for (const [name, bytesWith] of Object.entries(files)) {
      await open(name, bytesWith('tea'))
      expect(await download()).toEqual([name, bytesWith('café')])
    }
    await choose('To', 'jsonl')
    expect(await download()).toEqual(['d.jsonl', Buffer.from('{"a":"café"}\n')])
  })

  test('Download is off where the page cannot write the encoding', async () => {
    await set('/a/@b', '2')
    const xml = '<?xml version="1.0" encoding="Shift_JIS"?><a b="1">\x93\xfa</a>'
    await open('a.xml', Buffer.from(xml, 'latin1'))
    await expect.poll(report).toContain('Download is off')
    expect(await button('Download').isDisabled()).toBe(true)
  })
})

test('a value keeps its lines, and has its errors in place', async () => {
  await paste('Source', '{"a": 1}')
  await turnTo('Edit')
  await paste('XPath', '/a')
  await choose('Read as', 'yaml')
  await paste('Value', '- a\n- b')
  expect(JSON.parse(await result())).toEqual({a: ['a', 'b']})
  await paste('Value', '- a\n- "b')
  await expect.poll(report).toMatch(/error.*value 2:/s)
})

test('a query without a match says so', async () => {
  await turnTo('Query')
  await paste('XPath', '/nothing')
  await page.locator('.empty', {hasText: 'Nothing matches'}).waitFor()
  await paste('XPath', 'spec.replicas')
  await expect.poll(() => textsOf('.empty code')).toContain('spec/replicas')
})

test('a schema is checked by code that loads on demand, with each fault in its editor', async () => {
  const scripts: string[] = []
  page.context().on('request', (request) => scripts.push(request.url()))
  await turnTo('Check')
  await expect.poll(report).toContain('No fault was found')
  expect(scripts).toEqual([])
  await choose('Example', 'Check against a schema')
  expect(scripts).not.toEqual([])
  expect(await textsOf('.source .cm-lintRange-error')).toEqual(['hots', '70000'])
  await paste('Schema', '{"type": "objekt"}')
  await expect.poll(report).toMatch(/error.*schema 1:10/s)
  await paste('Schema', 'required: [port]')
  await page.getByText('The source fits the schema').waitFor()
})

test('a merge takes the changes of both sides, marks a conflict, and shows a fault in its version', async () => {
  await choose('Example', "Merge two people's changes")
  expect(JSON.parse(await copy('the result'))).toEqual({
    version: '2.0.0',
    dependencies: {vue: '^3.5.0', zod: '^4.1.0', pinia: '^3.0.0'}
  })
  await paste('Base', '{"version": "1.0.0"}')
  expect(await result()).toMatch(/<<<<<<<.*1\.9\.0.*2\.0\.0/s)
  expect(await report()).toContain('Conflict at /version')
  await paste('Theirs', '{"version" 1}')
  await expect.poll(report).toMatch(/error.*theirs 1:12/s)
})
