import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {build, fromJs, type Root, type StringNode, toJs} from '@redata/core'
import {csvFormat, fromCsv, toCsv, tsvFormat} from '@redata/csv'
import {awkwardCells, editTable, rowsOf} from '../../edits/edit-table.ts'
import {Random} from '../../edits/random.ts'
import {readWithMiller, readWithPython, type SavedTable} from '../../outside/csv-readers.ts'
import {type FormatCase, formatChecks} from '../format-checks.ts'
import {type Check, readCases} from '../suite.ts'

/** A case of csv-spectrum. */
interface CsvCase extends FormatCase {
  json: unknown[]
}

const editsPerFile = 12

export function* checks(folder: string): Iterable<Check> {
  yield* formatChecks(csvFormat, readCases<CsvCase>(folder, 'csv'), (tree, {json}) =>
    assert.deepEqual([toJs(tree)], json)
  )
  const real = join(folder, 'real-more')
  for (const name of readdirSync(real).filter((each) => each.endsWith('.csv'))) {
    const tables = resaved(readFileSync(join(real, name)))
    yield {id: `${name} is read as Python reads it`, run: () => checkReading(tables)}
    yield {id: `${name} is edited`, run: () => checkEditing(tables)}
  }
  yield {id: 'awkward text is written for Python', run: checkForPython}
  yield {id: 'awkward text is written for Miller', run: checkForMiller}
}

/** A file as it is, and with other line ends and encodings. */
function resaved(bytes: Buffer): SavedTable[] {
  const text = new TextDecoder().decode(bytes)
  const delimiter = /[,;]/.exec(text)?.[0] ?? ','
  const latin = text.replace(/[^\0-\x7f]|(?<=\n.*)e/g, 'é')
  const versions: Array<[Uint8Array, string]> = [
    [bytes, 'utf-8-sig'],
    ...['\n', '\r\n', '\r'].map((eol): [Uint8Array, string] => [
      Buffer.from(text.replace(/\r\n?|\n/g, eol)),
      'utf-8'
    ]),
    [Buffer.from(`\ufeff${text}`), 'utf-8-sig'],
    [Buffer.from(`\ufeff${text}`, 'utf16le'), 'utf-16'],
    [Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), 'utf-16'],
    [Buffer.from(`${latin.trimEnd()}é`, 'latin1'), 'cp1252']
  ]
  return versions.map(([saved, encoding]) => ({bytes: saved, encoding, delimiter}))
}

function checkReading(tables: SavedTable[]): void {
  const trees = tables.map(({bytes}) => fromCsv(bytes))
  for (const [index, tree] of trees.entries())
    assert.deepEqual(Buffer.from(csvFormat.toBytes(tree)), tables[index]?.bytes)
  assertAsInPython(tables, trees)
}

function checkEditing(tables: SavedTable[]): void {
  const random = new Random(1)
  const trees: Root[] = []
  const edited = tables.flatMap((table) =>
    Array.from({length: editsPerFile}, () => {
      const tree = fromCsv(table.bytes)
      for (let count = 1 + random.below(3); count > 0; count--) editTable(tree, random)
      trees.push(tree)
      return {...table, bytes: csvFormat.toBytes(tree, {rawFormulas: true})}
    })
  )
  assertAsInPython(edited, trees)
}

function awkwardRows(): Array<Record<string, string>> {
  return awkwardCells.map((_, shift) =>
    Object.fromEntries(
      awkwardCells.map((name, index) => [
        `${index}${name}x`,
        awkwardCells[(index + shift) % awkwardCells.length] as string
      ])
    )
  )
}

function checkForPython(): void {
  const trees = [awkwardRows(), awkwardCells.map((only) => ({only}))].map((rows) =>
    build.root([build.document(fromJs(rows))])
  )
  for (const [format, delimiter] of [
    [csvFormat, ','],
    [tsvFormat, '\t']
  ] as const) {
    const save = (tree: Root): Uint8Array => format.toBytes(tree, {rawFormulas: true})
    assertAsInPython(
      trees.map((tree) => ({bytes: save(tree), encoding: 'utf-8', delimiter})),
      trees
    )
  }
}

function checkForMiller(): void {
  const rows = awkwardRows()
  // Miller reads each CRLF as LF, even inside quotes.
  const expected = JSON.parse(JSON.stringify(rows).replaceAll('\\r\\n', '\\n'))
  assert.deepEqual(readWithMiller(toCsv(fromJs(rows), {rawFormulas: true})), expected)
}

function assertAsInPython(tables: SavedTable[], trees: Root[]): void {
  for (const [index, [header = [], ...rows]] of readWithPython(tables).entries()) {
    const ours = rowsOf(trees[index] as Root)
    // A repeated name has a suffix in the tree.
    const names = ours[0]?.children.map(({name}) => name.replace(/_2$/, ''))
    assert.deepEqual(names, header)
    assert.deepEqual(
      ours.map(({children}) => children.map((member) => (member.children[0] as StringNode).value)),
      rows
    )
  }
}
