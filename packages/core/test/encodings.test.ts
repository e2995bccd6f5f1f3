import {describe, expect, test} from 'vitest'
import {collect, failureOf, inChunks, withMessages} from '../../../test/support/trees.ts'
import {fromJson, jsonFormat} from '../../json/src/index.ts'
import {fromXml, xmlFormat} from '../../xml/src/index.ts'
import {yamlFormat} from '../../yaml/src/index.ts'
import {build, readRecords, toJs} from '../src/index.ts'

const bytes = (...parts) =>
  Uint8Array.from(
    parts.flatMap((part) => (typeof part === 'string' ? [...Buffer.from(part)] : part))
  )
const utf16le = (text) => Uint8Array.from(Buffer.from(text, 'utf16le'))
const utf16be = (text) => Uint8Array.from(Buffer.from(text, 'utf16le').swap16())
const utf32le = (text) =>
  new Uint8Array(Uint32Array.from(text, (each) => each.codePointAt(0)).buffer)
const utf32be = (text) => Uint8Array.from(Buffer.from(utf32le(text)).swap32())
const declaring = (name, ...content) =>
  bytes(`<?xml version="1.0" encoding="${name}"?><a>`, ...content, '</a>')
const inTwo = (input, at) => [input.subarray(0, at), input.subarray(at)]

const sample = 'é東😀\ufeff'
const unicode = Object.entries({
  'utf-8': bytes,
  'utf-16le': utf16le,
  'utf-16be': utf16be,
  'utf-32le': utf32le,
  'utf-32be': utf32be
})
const inputs = [
  ...unicode.flatMap(([encoding, encode]) =>
    [true, false].flatMap((bom) =>
      [
        [jsonFormat, `{"a":"${sample}"}`],
        [xmlFormat, `<a>${sample}</a>`]
      ].map(([from, text]) => ({
        encoding,
        bom,
        from,
        input: encode((bom ? '\ufeff' : '') + text),
        value: sample
      }))
    )
  ),
  ...[
    ['ISO-8859-1', [0xe9, 0x80], 'é\u0080'],
    ['Windows-1252', [0xe9, 0x80], 'é€'],
    ['Shift_JIS', [0x93, 0x8c, 0x95, 0x5c], '東表'],
    ['GB18030', [0x94, 0x39, 0xfc, 0x36], '😀'],
    ['ISO-2022-JP', [0x1b, 0x24, 0x42, 0x45, 0x6c, 0x1b, 0x28, 0x42], '東']
  ].map(([name, content, value]) => ({
    encoding: name.toLowerCase(),
    bom: false,
    from: xmlFormat,
    input: declaring(name, content),
    value
  }))
]

describe.each(inputs)(
  '$from.name in $encoding, with a mark: $bom',
  ({encoding, bom, from, input, value}) => {
    test('is read, and written back the same', () => {
      const tree = from.parse(input)
      expect(toJs(tree)).toEqual({a: value})
      expect(tree.origin).toMatchObject({encoding, bom})
      expect(from.toBytes(tree)).toEqual(input)
    })

    test('may be cut anywhere', async () => {
      const cuts = Array.from(input, (_, at) => inTwo(input, at))
      for (const chunks of [...cuts, inChunks(input)]) {
        const records = await collect(readRecords(chunks, {from}))
        expect(records.map((record) => toJs(record))).toEqual([{a: value}])
      }
    })
  }
)

test('text may be cut inside a surrogate pair, and may start with a mark', async () => {
  const [record] = await collect(readRecords(inChunks('\ufeffa: 😀'), {from: yamlFormat}))
  expect(toJs(record)).toEqual({a: '😀'})
})

test.each([
  ['0xE9', bytes('[\n "caf', [0xe9], '"]'), 6],
  ['0xE6', bytes('[\n "é', [0xe6, 0x9d]), 4],
  ['0xED', bytes('[\n "', [0xed, 0xa0, 0x80], '"]'), 3],
  ['0x00', utf16le('[\n "\udc00"]'), 3]
])('the bad byte %s has its place, however it arrives', async (byte, input, column) => {
  const expected = {
    ruleId: 'invalid-bytes',
    line: 2,
    column,
    reason: expect.stringMatching(`${byte}.*--encoding`)
  }
  expect(failureOf(() => fromJson(input))).toMatchObject(expected)
  for (let at = 0; at < input.length; at++) {
    await expect(collect(readRecords(inTwo(input, at), {from: jsonFormat}))).rejects.toMatchObject(
      expected
    )
  }
})

test('`encoding` beats a declaration, and a mark beats both', () => {
  const encoding = 'windows-1252'
  expect(toJs(fromXml(declaring('UTF-8', [0x80]), {encoding}))).toEqual({a: '€'})
  expect(toJs(fromJson(bytes('\ufeff"é"'), {encoding}))).toBe('é')
})

test('UTF-8 that declares UTF-16 is read with a note, unless strictly', () => {
  const input = declaring('utf-16', 'é')
  const {result, ruleIds} = withMessages((onMessage) => fromXml(input, {onMessage}))
  expect([toJs(result), ruleIds]).toEqual([{a: 'é'}, ['encoding-mismatch']])
  expect(failureOf(() => fromXml(input, {strict: true})).ruleId).toBe('encoding-mismatch')
})

test('unknown encodings are refused', () => {
  expect(failureOf(() => fromXml(declaring('klingon'))).ruleId).toBe('unknown-encoding')
  expect(failureOf(() => fromJson('1', {encoding: 'klingon'})).ruleId).toBe('invalid-option')
})

test('what an encoding lacks is escaped, or refused where it cannot be', () => {
  const tree = fromXml(declaring('ISO-8859-1', 'x'))
  const element = tree.children[0].children[1]
  element.children = [build.text('é東')]
  const written = xmlFormat.toBytes(tree)
  expect(written).toContain(0xe9)
  expect(toJs(fromXml(written))).toEqual({a: 'é東'})
  element.name = '東'
  expect(failureOf(() => xmlFormat.toBytes(tree)).ruleId).toBe('unencodable-character')
})

test('a character that Shift_JIS spells in two ways is reported when it changes', () => {
  const tree = fromXml(declaring('Shift_JIS', [0x87, 0x90]))
  expect(withMessages((onMessage) => xmlFormat.toBytes(tree, {onMessage})).ruleIds).toEqual([
    'character-respelt'
  ])
})
