// INI, git's files, .env and .properties: real files come back byte for byte however they are saved,
// and after random edits the programs that use them read what was meant.
import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {type Format, fromJs, toJs} from '@redata/core'
import {builtin} from 'redata/internal'
import {awkwardPieces, type EditedLines, editLines} from '../../edits/line-edits.ts'
import {Random} from '../../edits/random.ts'
import {outcomeOf} from '../../fuzz/checks/outcome.ts'
import {type LineReader, lineReaders} from '../../outside/line-readers.ts'
import {readTexts} from '../../outside/yaml-readers.ts'
import type {Check} from '../suite.ts'

const editsPerFile = 6 * Number(process.env.EDITS ?? 4)

const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le')
const crlf = (text: string): string => text.replaceAll('\n', '\r\n')

/** The ways in which people save a text. */
const savings: Record<string, (text: string) => Buffer> = {
  'as it is': (text) => Buffer.from(text),
  'without its last line end': (text) => Buffer.from(text.trimEnd()),
  'with blank lines around it': (text) => Buffer.from(`\n \n${text}\n\t\n`),
  'with CRLF': (text) => Buffer.from(crlf(text)),
  'with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'with a byte order mark': (text) => Buffer.from(`\ufeff${text}`),
  'in UTF-16LE': (text) => utf16(crlf(text)),
  'in UTF-16BE': (text) => utf16(text).swap16(),
  'in Latin-1': (text) => Buffer.from(`# Café\n\n${text}`, 'latin1')
}

/** A real file and its format. */
interface Sample {
  name: string
  format: Format
  text: string
}

export function* checks(folder: string): Iterable<Check> {
  const samples = readdirSync(join(folder, 'real-more')).flatMap((name) => {
    const format = builtin.byExtension(name) ?? builtin.byFilename(name)
    if (!format || !lineReaders[format.name]) return []
    return {name, format, text: readFileSync(join(folder, 'real-more', name), 'utf8')}
  })
  for (const sample of samples) {
    for (const [how, save] of Object.entries(savings)) {
      if (how === 'in Latin-1' && /[^\0-\xff]/.test(sample.text)) continue
      yield {id: `${sample.name} ${how}`, run: () => checkSaving(sample, save(sample.text))}
    }
  }
  for (const [name, readers] of Object.entries(lineReaders)) {
    const own = samples.filter(({format}) => format.name === name)
    for (const reader of readers)
      yield {
        id: `${name} read by ${reader.name}`,
        run: () => checkReader(reader, builtin.format(name, 'format'), own)
      }
  }
}

/** However a file is saved, it has the same data, comes back as it was, and takes edits. */
function checkSaving({format, text}: Sample, bytes: Buffer): void {
  const tree = format.parse(bytes)
  assert.deepEqual(toJs(tree), toJs(format.parse(text)))
  assert.ok(bytes.equals(format.toBytes(tree)), 'the bytes differ')
  const lineEnds = (each: string | undefined): Set<string> => new Set(each?.match(/\r\n?|\n/g))
  for (const edited of editsOf(format, bytes, editsPerFile / 6)) {
    const {origin} = format.parse(edited.bytes)
    assert.deepEqual(lineEnds(origin?.text), lineEnds(tree.origin?.text), 'the line ends differ')
    assert.equal(origin?.bom, tree.origin?.bom, 'the byte order mark differs')
  }
}

function checkReader(reader: LineReader, format: Format, samples: Sample[]): void {
  const files = samples.flatMap(({text}) =>
    (reader.isUnixOnly ? [text] : [text, crlf(text).trimEnd()]).flatMap((saved) => {
      const tree = format.parse(saved)
      const untouched = [false, true].map((reformat) => ({
        bytes: format.toBytes(tree, {reformat}),
        data: toJs(tree),
        doubts: [] as string[]
      }))
      return [...untouched, ...editsOf(format, Buffer.from(saved), editsPerFile)]
    })
  )
  const judged = files.filter(({doubts}) => !doubts.some((doubt) => reader.excusedBy?.test(doubt)))
  assert.ok(judged.length > editsPerFile / 2, 'too few edits are made without a warning')
  judged.push(awkwardFile(reader, format))
  const readings = readTexts(
    reader.read,
    judged.map(({bytes}) => bytes),
    '.txt'
  )
  const faults = judged.flatMap(({data}, index) =>
    differences(readings[index], reader.expect?.(data as object) ?? data)
  )
  assert.equal([...new Set(faults)].join('\n'), '', [...new Set(faults)].join('\n'))
}

/** One file with each pair of awkward pieces as a value, and each as a key, that the format takes. */
function awkwardFile({excusedBy}: LineReader, format: Format): EditedLines {
  const dataOf = (entries: string[][]): object => {
    const keys = Object.fromEntries(entries)
    return format.definition.ordered ? keys : {section: keys}
  }
  function isTaken(entry: string[]): boolean {
    const reasons: string[] = []
    const {refusal} = outcomeOf(() =>
      format.stringify(fromJs(dataOf([entry])), {onMessage: ({reason}) => reasons.push(reason)})
    )
    return !refusal && !reasons.some((reason) => excusedBy?.test(reason))
  }
  const values = awkwardPieces.flatMap((first) =>
    ['', ...awkwardPieces].map((last) => first + last)
  )
  const entries = [
    ...values.map((value, index) => [`k${index}`, value]),
    ...awkwardPieces.flatMap((piece) => [`${piece}k`, `k${piece}k`].map((key) => [key, 'v']))
  ].filter(isTaken)
  assert.ok(entries.length > values.length / 2, 'too few values are written without a warning')
  const data = dataOf(entries)
  return {bytes: format.toBytes(fromJs(data)), data, doubts: []}
}

function editsOf(format: Format, bytes: Buffer, count: number): EditedLines[] {
  const random = new Random(bytes.length)
  return Array.from({length: count}, () => editLines(format, bytes, random) ?? []).flat()
}

/** Each key at which a reading is not what was meant. */
function differences(actual: unknown, expected: unknown, name = ''): string[] {
  if (isDeepStrictEqual(actual, expected)) return []
  if (!(actual instanceof Object && expected instanceof Object))
    return [`${name} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`]
  return Object.keys({...actual, ...expected}).flatMap((key) =>
    differences(Reflect.get(actual, key), Reflect.get(expected, key), `${name}/${key}`)
  )
}
