import {build, defineFormat, type Format, readRecords, toJs} from '@redata/core'
import {expect, test} from 'vitest'

function textFormat(warns: boolean): Format {
  return defineFormat({
    name: 'text',
    extensions: [],
    vocabulary: 'values',
    fallbackEncoding: {name: 'windows-1252', warns},
    read: (text) => build.string(text)
  })
}

const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (unit) => unit.charCodeAt(0))

function read(bytes: string, warns: boolean, encoding?: string): unknown[] {
  const messages: string[] = []
  const tree = textFormat(warns).parse(bytesOf(bytes), {
    encoding,
    onMessage: ({ruleId, line, column}) => messages.push(`${ruleId} ${line}:${column}`)
  })
  return [toJs(tree), tree.origin?.encoding, ...messages]
}

async function stream(...chunks: string[]): Promise<unknown> {
  for await (const record of readRecords(chunks.map(bytesOf), {from: textFormat(false)}))
    return toJs(record)
  return undefined
}

test('bytes that are not UTF-8 are read in the fallback, with a warning if the format asks', () => {
  expect(read('a\ncaf\xe9', true)).toEqual(['a\ncafé', 'windows-1252', 'encoding-guessed 2:4'])
  expect(read('caf\xe9', false)).toEqual(['café', 'windows-1252'])
  expect(read('caf\xc3\xa9', true)).toEqual(['café', 'utf-8'])
})

test('a mix of both encodings always warns', () => {
  expect(read('\xc3\xa9 \xe9', false)).toEqual(['Ã© é', 'windows-1252', 'encoding-guessed 1:4'])
})

test('a byte order mark or the option rules the fallback out', () => {
  expect(() => read('\xef\xbb\xbfcaf\xe9', false)).toThrow('not valid UTF-8')
  expect(() => read('caf\xe9', false, 'utf-8')).toThrow('not valid UTF-8')
})

test('a stream changes over only while all so far was ASCII', async () => {
  expect(await stream('a ca', 'f\xe9', ' au lait \x80')).toBe('a café au lait €')
  expect(await stream('a caf', '\xe9')).toBe('a café')
  await expect(stream('caf\xc3\xa9 ', 'caf\xe9 au lait')).rejects.toThrow('not valid UTF-8')
})
