import {build, type Context, defineFormat, type Root, type Value} from '@redata/core'
import Papa from 'papaparse'
import {rowsOf} from './rows.ts'

export interface CsvWriteOptions {
  /** Write cells that a spreadsheet would run as they are. Default: `false`. */
  rawFormulas?: boolean
}

const formula = /^(?![-+][\d.]+(?:e[-+]?\d+)?$)[-+=@\t\r]/i

function read(text: string, context: Context): Value {
  const rows: Value[] = []
  let names: string[] | undefined
  let end = 0
  function step({data, errors: [error], meta}: Papa.ParseStepResult<string[]>): void {
    const start = end
    end = meta.cursor
    if (error) context.fail('bad-quote', error.message, (error.index ?? end) - 1)
    if (start === end || text.slice(start, end) === meta.linebreak) return
    if (names && names.length !== data.length) {
      context.fail('ragged-row', `Expected ${names.length} cells, found ${data.length}`, start)
    }
    const cells = names?.map((name, index) => build.member(name, build.string(data[index] ?? '')))
    if (cells) rows.push({...build.object(cells), start, end})
    else names = data
  }
  Papa.parse(text, {delimiter: ',', step})
  return build.array(rows)
}

function write(tree: Root, context: Context<CsvWriteOptions>, defaults: CsvWriteOptions): string {
  const rawFormulas = context.options.rawFormulas ?? defaults.rawFormulas
  function asText(cell: string): string {
    if (rawFormulas || !formula.test(cell)) return cell
    context.warn('formula-escaped', "A spreadsheet would run a cell, so it gets a `'` in front")
    return `'${cell}`
  }
  const rows = rowsOf(tree, context)
  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))]
  if (names.length === 0) return ''
  const lines = [names, ...rows.map((row) => names.map((name) => row.get(name) ?? ''))]
  const cells = lines.map((line) => line.map(asText))
  // A lone empty cell would be a blank line, which is no row.
  return `${Papa.unparse(cells, {quotes: names.length === 1, newline: '\n'})}\n`
}

export const csv = (defaults: CsvWriteOptions = {}) =>
  defineFormat({
    name: 'csv',
    extensions: ['.csv'],
    vocabulary: 'values',
    read,
    write: (tree, context: Context<CsvWriteOptions>) => write(tree, context, defaults)
  })

export const csvFormat = csv()
