import type {ReadOptions, WriteOptions} from '@redata/core'
import {badOption, numberFormatOf} from '@redata/kit'

export const source = '@redata/csv'

/** What CSV and TSV take when reading. */
export interface CsvReadOptions extends ReadOptions {
  /** The character between the cells of CSV, or `tab`. Default: found from the first rows. */
  delimiter?: string | undefined
  /** Whether the first row names the columns. Without one, each row is a list. Default: `true`. */
  header?: boolean | undefined
  /** The names of the columns, for a text that has no header. */
  columnNames?: readonly string[] | undefined
  /** How many lines stand above the table. Default: those that look like a title. */
  skipRows?: number | undefined
  /** Read cells as numbers and booleans where they would be written back unchanged. */
  inferTypes?: boolean | undefined
  /** The language whose decimal separator `inferTypes` reads, such as `de-DE`. */
  locale?: string | undefined
  /** Turn columns such as `to.city` and `tags.1` into nested values. */
  nest?: boolean | undefined
}

/** What CSV and TSV take when writing. */
export interface CsvWriteOptions extends WriteOptions {
  /** The character between the cells of CSV, or `tab`. Default: a comma. */
  delimiter?: string | undefined
  /** Takes the place of `delimiter` for writing, where one call both reads and writes CSV. */
  outputDelimiter?: string | undefined
  /** Whether to write the names of the columns. Default: `true`. */
  header?: boolean | undefined
  /** The columns to write, in order. Default: all, as they first appear. */
  columns?: readonly string[] | undefined
  /** Write text that a spreadsheet would run as it is, without a `'` before it. */
  rawFormulas?: boolean | undefined
  /** Write for Excel: a byte order mark, CRLF, and the separators of `locale`. */
  excel?: boolean | undefined
  /** The language of the Excel that is to open the file, such as `de-DE`. */
  locale?: string | undefined
}

/** The name of one of the two formats. They differ only in their delimiter. */
export type Dialect = 'csv' | 'tsv'

/** The character that an option for a delimiter stands for. */
export function delimiterOption(name: string, given: string | undefined): string | undefined {
  if (given === 'tab' || given === '\\t') return '\t'
  if (given === undefined || (typeof given === 'string' && /^[^"\r\n]$/.test(given))) return given
  throw badOption(source, name, given, 'one character other than a quote or line end, or `tab`')
}

/** An option that lists the names of columns. */
export function namesOption(
  name: string,
  given: readonly string[] | undefined
): readonly string[] | undefined {
  if (given === undefined) return undefined
  const isList = Array.isArray(given) && given.every((each) => typeof each === 'string')
  if (isList && given.length > 0) return given
  throw badOption(source, name, given, 'a list of names')
}

/** What stands for the decimal point in a locale. */
export function decimalSeparatorOf(locale: string | undefined): string {
  if (locale === undefined) return '.'
  const parts = numberFormatOf(locale, source).formatToParts(1.5)
  return parts.find(({type}) => type === 'decimal')?.value ?? '.'
}
