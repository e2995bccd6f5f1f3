import {expect, test} from 'vitest'
import {defineFormat, toJs} from '../../packages/core/src/index.ts'
import {fromJson, jsonFormat} from '../../packages/json/src/index.ts'
import {chunked, NameTable, rememberByName} from '../../packages/kit/src/index.ts'
import {copyCodes} from '../../packages/kit/src/read/codes.browser.ts'
import {load as loadXml} from '../../packages/xml/src/index.ts'
import {load as loadYaml} from '../../packages/yaml/src/index.ts'
import {failureOf} from '../support/trees.ts'

const windowLength = 1 << 15
const firstWindowLength = 1 << 11

test('a scan gets all of a long text once, with its codes, and never half a character', () => {
  const text = `a${'é😀'.repeat(50_000)}\ud800`
  const pieces = []
  const reader = chunked((piece, offset, _, codes) => {
    const expected = new Uint16Array(piece.length + 1)
    copyCodes(piece, expected)
    expect(Buffer.compare(bytesOf(codes, expected.length), bytesOf(expected))).toBe(0)
    expect(offset).toBe(pieces.join('').length)
    pieces.push(piece)
    return piece.length
  })
  reader.write(text)
  reader.end()
  expect(pieces.join('')).toBe(text)
  expect(pieces.length).toBeGreaterThan(3)
  expect(pieces.filter((piece) => !piece.isWellFormed())).toHaveLength(1)
})

function bytesOf(codes, length = codes.length) {
  return new Uint8Array(codes.buffer, 0, 2 * length)
}

test('a token of any length is scanned in linear time', () => {
  let scanned = 0
  const reader = chunked((piece, _, final) => {
    scanned += piece.length
    return final ? piece.length : 0
  })
  reader.write('a'.repeat(4e6))
  reader.end()
  expect(scanned).toBeLessThan(5 * 4e6)
})

test.for([
  [
    'JSON',
    (text) => toJs(fromJson(text)),
    (pad, tail) => `{"p":"${pad}", "a": -1.5e3, "b":"😀\\"",\r\n"c":true, "t": "${tail}"}`
  ],
  ['YAML', loadYaml, (pad, tail) => `p: ${pad}\r\na: -1.5e3\r\nb: 😀"\r\nc: true\r\nt: ${tail}`],
  [
    'XML',
    (text) => loadXml(text, {inferTypes: true, attributePrefix: ''}).r.s,
    (pad, tail) =>
      `<r><s><p>${pad}</p>\r\n <a>-1.5e3</a><b>😀&quot;</b><c>true</c><t>${tail}</t></s></r>`
  ]
])('%s reads the same wherever a window ends', ([name, load, sample]) => {
  const t = 'y'.repeat(windowLength)
  const upTo = (end) => Array.from({length: 81}, (_, back) => end - back)
  for (const length of [firstWindowLength, windowLength].flatMap(upTo)) {
    const p = 'x'.repeat(length)
    const text = sample(p, t)
    // A window ends with a line if there is one near.
    for (const each of [text, text.replaceAll('\n', name === 'YAML' ? '' : ' ')])
      expect(load(each)).toEqual({p, a: -1500, b: '😀"', c: true, t})
  }
})

test('a sink may run another reader in the middle of a scan', () => {
  const {definition} = jsonFormat
  const nesting = defineFormat({
    ...definition,
    reader: (out, context) =>
      definition.reader(
        {
          open: (node) => out.open(node),
          leaf: (node) => out.leaf(fromJson(node.value).children[0].children[0]),
          close: (end) => out.close(end)
        },
        context
      )
  })
  expect(toJs(nesting.parse('["1                    ", "true"]'))).toEqual([1, true])
})

test('long UTF-8 keeps every character, and a bad byte in it is placed', () => {
  const value = '\ufeffé東😀'.repeat(2000)
  const bytes = Buffer.from(`\ufeff"${value}"`)
  expect(toJs(fromJson(bytes))).toBe(value)
  bytes[bytes.length - 2] = 0xff
  expect(failureOf(() => fromJson(bytes))).toMatchObject({ruleId: 'invalid-bytes', column: 10_000})
})

test('what is remembered by name is right in any order, and for more names than are kept', () => {
  let calls = 0
  const lengthOf = rememberByName((name) => {
    calls++
    return name.length
  })
  expect(['a', 'bb', 'a', 'bb', 'bb', '', 'a', ''].map(lengthOf)).toEqual([1, 2, 1, 2, 2, 0, 1, 0])
  expect(calls).toBe(3)
  const names = Array.from({length: 10_000}, (_, index) => `${index}`.padEnd(index % 300))
  expect([...names, ...names].filter((name) => lengthOf(name) !== name.length)).toEqual([])
})

test('a name is expected only where it stands whole, and ends as it did before', () => {
  const table = new NameTable()
  const codesOf = (text) => Uint16Array.from(`${text}\0`, (each) => each.charCodeAt(0))
  function afterId(text) {
    for (const name of ['id', 'name', 'id']) table.add(name, codesOf(`${name}:`), 0)
    return table.expectedAt(codesOf(` ${text}`), 1)
  }
  expect(table.expectedAt(codesOf(''), 0)).toBeUndefined()
  expect(['name:', 'names:', 'name', 'nam:', 'name=', '', 'name:1'].map(afterId)).toEqual([
    'name',
    ...Array(5).fill(undefined),
    'name'
  ])
})

test('keys that are alike, many or long are all read as they stand', () => {
  const keys = ['a', 'a:b', 'ab', 'a', 'k'.repeat(31), 'k'.repeat(32), 'k'.repeat(33), 'a:b', 'ab']
  const records = Array.from({length: 3000}, (_, n) => ({[keys[n % 9]]: 1, [`k${n % 1500}`]: 2}))
  const yaml = records.map((record) => `- ${Object.keys(record).join(': 1\n  ')}: 2\n`).join('')
  expect(toJs(fromJson(JSON.stringify(records)))).toEqual(records)
  expect(loadYaml(yaml)).toEqual(records)
})

test('a key with an escape is never taken for the text that it is written as', () => {
  const record = {a: 1, 'b\n': 2, 'b\\n': 3, 'c"': 4, c: 5, '': 6}
  const records = [record, record, record]
  expect(toJs(fromJson(JSON.stringify(records)))).toEqual(records)
})
