import type {Context, Scalar, Value, WriteContext} from '@redata/core'
import {detach, quote} from '@redata/kit'
import {
  type CsvWriteOptions,
  type Dialect,
  decimalSeparatorOf,
  delimiterOption,
  namesOption
} from '../options.ts'
import {flatten, listed} from './flatten.ts'
import {CellTexts, spellRow} from './spell.ts'

/** About how many bytes of a stream's rows wait for the header to be complete. */
const mostBytesHeld = 16 << 20
const bytesPerCell = 40
/** How many empty cells a row may be given before they count towards `maxExpansion`. */
const mostFreeGaps = 1000

interface Column {
  /** Its place in the rows that are held. */
  index: number
  /** Whether any row has a value other than null in it. */
  hasValue: boolean
}

/** Writes rows under a header of all their names. Rows wait until that header is known. */
export class TableWriter {
  readonly #out: (text: string) => void
  readonly #context: WriteContext<CsvWriteOptions>
  readonly #delimiter: string
  readonly #eol: string
  readonly #texts: CellTexts
  readonly #chosen: readonly string[] | undefined
  /** The chosen columns that no row has had so far. */
  readonly #unseen: Set<string>
  readonly #columns = new Map<string, Column>()
  /** Where nested values have stood: `to`, given `to.city`. Null there needs no column. */
  readonly #parents = new Set<string>()
  #header: readonly string[] | undefined
  #held: string[][] = []
  #heldBytes = 0
  #rowsAreObjects: boolean | undefined

  constructor(out: (text: string) => void, context: WriteContext<CsvWriteOptions>, name: Dialect) {
    const {columns, excel, locale} = context.options
    const decimalSeparator = decimalSeparatorOf(excel ? locale : undefined)
    this.#out = out
    this.#context = context
    this.#delimiter = name === 'tsv' ? '\t' : csvDelimiter(context.options, decimalSeparator)
    this.#eol = excel ? '\r\n' : '\n'
    this.#texts = new CellTexts(context, decimalSeparator)
    this.#chosen = namesOption('columns', columns)
    this.#unseen = new Set(this.#chosen)
    if (excel) out('\ufeff')
  }

  add(row: Value): void {
    const isObject = row.type === 'object'
    this.#rowsAreObjects ??= isObject
    if (row.type === 'null' && this.#rowsAreObjects) this.#addNamed(new Map())
    else if (isObject !== this.#rowsAreObjects) failMixedRows(row, this.#context)
    else if (isObject) this.#addNamed(flatten(row, this.#context))
    else this.#addListed(row)
  }

  /** Puts names into the header that no row may have. */
  addColumns(names: readonly string[]): void {
    if (this.#header) return
    for (const name of names) if (!this.#columns.has(name)) this.#addColumn(name).hasValue = true
  }

  end(): void {
    if (!this.#header) this.#start(this.#chosen ?? this.#namesSoFar())
    if (this.#rowsAreObjects === undefined) return
    for (const name of this.#unseen)
      this.#context.warn('unknown-column', `No row has the column ${quote(name)}, so it is empty`)
  }

  #addNamed(cells: ReadonlyMap<string, Scalar>): void {
    if (this.#chosen) {
      if (!this.#header) this.#start(this.#chosen)
      for (const name of this.#unseen) if (cells.has(name)) this.#unseen.delete(name)
    } else if (this.#header) {
      for (const [name, value] of cells) this.#checkNotLate(name, value)
    } else {
      this.#hold(cells)
      return
    }
    this.#writeRow((this.#header ?? []).map((name) => this.#textOf(cells.get(name))))
  }

  /** In a list, `columns` picks cells by their numbers, or else gives them names. */
  #addListed(row: Value): void {
    const values = listed(row, this.#context)
    const chosen = this.#chosen
    if (chosen?.every((name) => /^[1-9]\d*$/.test(name))) {
      this.#header = chosen
      this.#addNamed(new Map(values.map((value, index) => [String(index + 1), value])))
      return
    }
    if (chosen && values.length > chosen.length) {
      const reason = `This row has ${values.length} cells, but \`columns\` (\`--columns\`) names only ${chosen.length}`
      this.#context.fail('late-column', reason, row)
    }
    if (!this.#header) this.#start(chosen ?? [])
    this.#unseen.clear()
    this.#writeRow((chosen ?? values).map((_, index) => this.#textOf(values[index])))
  }

  #hold(cells: ReadonlyMap<string, Scalar>): void {
    const texts: string[] = []
    for (const [name, value] of cells) {
      const column = this.#columns.get(name) ?? this.#addColumn(name)
      const text = this.#textOf(value)
      column.hasValue ||= value.type !== 'null'
      texts[column.index] = text
      this.#heldBytes += bytesPerCell + text.length
    }
    this.#held.push(texts)
    this.#heldBytes += bytesPerCell
    if (this.#context.input.isStream && this.#heldBytes > mostBytesHeld)
      this.#start(this.#namesSoFar())
  }

  #addColumn(name: string): Column {
    const column = {index: this.#columns.size, hasValue: false}
    this.#columns.set(detach(name), column)
    for (let dot = name.indexOf('.'); dot !== -1; dot = name.indexOf('.', dot + 1))
      this.#parents.add(name.slice(0, dot))
    return column
  }

  #namesSoFar(): string[] {
    for (const [name, {hasValue}] of this.#columns)
      if (!hasValue && this.#parents.has(name)) this.#columns.delete(name)
    const names = [...this.#columns.keys()]
    return this.#context.options.sortKeys ? names.sort() : names
  }

  #checkNotLate(name: string, value: Scalar): void {
    if (this.#columns.has(name) || (value.type === 'null' && this.#parents.has(name))) return
    const reason = `The column ${quote(name)} first appears after the header was written; list all the columns with \`columns\` (\`--columns\`)`
    this.#context.fail('late-column', reason, value)
  }

  /** Writes the header, and the rows that waited for it. */
  #start(names: readonly string[]): void {
    this.#header = names
    if (names.length > 0 && this.#context.options.header !== false) {
      const texts = names.map((name) => this.#texts.ofName(name))
      this.#out(spellRow(texts, this.#delimiter, true) + this.#eol)
    }
    const indices = names.map((name) => this.#columns.get(name)?.index ?? -1)
    for (const texts of this.#held) {
      // Rows that each have names of their own make a table that is nearly all empty cells.
      this.#context.expand(Math.max(0, indices.length - Object.keys(texts).length - mostFreeGaps))
      this.#writeRow(indices.map((index) => texts[index] ?? ''))
    }
    this.#held = []
  }

  #writeRow(texts: readonly string[]): void {
    if (texts.length > 0) this.#out(spellRow(texts, this.#delimiter) + this.#eol)
    else this.#context.warn('empty-row-dropped', 'A row without any cells is dropped')
  }

  #textOf(value: Scalar | undefined): string {
    return value ? this.#texts.ofValue(value) : ''
  }
}

/** The error for a row that has names where the others have none, or the other way round. */
export function failMixedRows(row: Value, context: Context): never {
  const others = row.type === 'object' ? 'have no names for their cells' : 'are objects'
  return context.fail('mixed-rows', `This ${row.type} cannot be a row: the others ${others}`, row)
}

function csvDelimiter(options: CsvWriteOptions, decimalSeparator: string): string {
  return (
    delimiterOption('outputDelimiter', options.outputDelimiter) ??
    delimiterOption('delimiter', options.delimiter) ??
    (decimalSeparator === ',' ? ';' : ',')
  )
}
