import type {ReadOptions} from '@redata/core'

export const source = '@redata/json'

/** What the three JSON formats take when reading. */
export interface JsonReadOptions extends ReadOptions {
  /** Read numbers as a locale writes them: under `de-DE`, `123,45` is 123.45. */
  locale?: string | undefined
  /** What stands for the decimal point. Default: the locale's, or `.`. */
  decimalSeparator?: string | undefined
  /** What stands for minus, in the exponent too. Default: the locale's, or `-`. */
  negativeSign?: string | undefined
  /** What stands for plus. Default: the locale's, or none but `+` in the exponent. */
  positiveSign?: string | undefined
}

export type Dialect = 'json' | 'jsonc' | 'jsonl'
