import type {Context, Place, Scalar} from '@redata/core'
import {quote, scalarText} from '@redata/kit'
import {isFormula} from '../formulas.ts'
import type {CsvWriteOptions} from '../options.ts'
import {inQuotes, wasFormula} from '../spelling.ts'

/** The name that an XML attribute gets, which can call nothing. */
const attributeName = /^@[\p{L}\p{N}_.:-]+$/u
/** Excel drops the zeros that a number starts with, and keeps 15 of its digits. */
const changedByExcel = /^(?:0\d+|\d{16,})$/

/** Turns values into the text of cells, before any quoting. */
export class CellTexts {
  readonly #context: Context<CsvWriteOptions>
  readonly #decimalSeparator: string
  readonly #spared: ReadonlySet<string> | undefined

  /** `spared` has the formulas that the file holds already. */
  constructor(
    context: Context<CsvWriteOptions>,
    decimalSeparator: string,
    spared?: ReadonlySet<string>
  ) {
    this.#context = context
    this.#decimalSeparator = decimalSeparator
    this.#spared = spared
  }

  ofValue(node: Scalar): string {
    if (this.#context.options.excel && changedByExcel.test(scalarText(node))) {
      const reason = `Excel will read ${quote(scalarText(node))} as a number and lose digits, unless its column is imported as text`
      this.#context.warn('excel-loses-digits', reason, node)
    }
    if (node.type === 'string')
      return wasFormula(node) ? node.value : this.#guarded(node.value, node)
    if (node.type === 'number') return node.value.replace('.', this.#decimalSeparator)
    return scalarText(node)
  }

  ofName(name: string): string {
    return attributeName.test(name) ? name : this.#guarded(name, undefined)
  }

  #guarded(text: string, place: Place | undefined): string {
    if (!isFormula(text) || this.#context.options.rawFormulas || this.#spared?.has(text))
      return text
    const reason = `A spreadsheet would run ${quote(text)}, so it gets a \`'\` in front; keep it as it is with \`rawFormulas\` (\`--raw-formulas\`)`
    this.#context.warn('formula-escaped', reason, place)
    return `'${text}`
  }
}

/** Whether a cell of data would be misread without quotes. */
export function needsQuotes(text: string, delimiter: string): boolean {
  // Line tools know no quoting, so between tabs only a quote that starts the cell calls for it.
  const special = delimiter === '\t' ? /^ *"|[\r\n]|^\ufeff/ : /["\r\n]|^\ufeff/
  return special.test(text) || text.includes(delimiter)
}

/** The same for a cell by which readers find the delimiter: a name, or the only cell of its row. */
export function needsQuotesInHead(text: string, delimiter: string): boolean {
  const misleading =
    delimiter === '\t' ? /^[\s\x1a]|\s$|^$|^sep=/i : /^[\s\x1a]|\s$|^$|^sep=|[,;|\t]/i
  return misleading.test(text) || needsQuotes(text, delimiter)
}

/** A row without its line end. One of blank cells gets quotes, or it would be passed over. */
export function spellRow(texts: readonly string[], delimiter: string, isHeader = false): string {
  const test = isHeader || texts.length === 1 ? needsQuotesInHead : needsQuotes
  const cells = texts.map((text) => (test(text, delimiter) ? inQuotes(text) : text))
  if (cells.every((cell) => cell.trim() === '')) cells[0] = inQuotes(cells[0] ?? '')
  return cells.join(delimiter)
}
