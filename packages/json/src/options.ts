import type {OptionDescription, Range, ReadOptions} from '@redata/core'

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
  /** @internal Hears of each place that `strict` would refuse, for an editor to underline. */
  onForgiven?: ((reason: string, range: Range) => void) | undefined
}

export const readOptions: Record<string, OptionDescription> = {
  locale: {type: 'string', description: 'read numbers as a locale such as de-DE writes them'},
  decimalSeparator: {type: 'string', description: 'what stands for the decimal point in JSON'},
  negativeSign: {type: 'string', description: 'what stands for minus in JSON'},
  positiveSign: {type: 'string', description: 'what stands for plus in JSON'}
}

export type Dialect = 'json' | 'jsonc' | 'jsonl'
