import type {JobOptions} from '@redata/core'
import type {Item} from '../item.ts'

/**
 * A function of your own. Each argument arrives as plain JavaScript: `undefined` for no item, a
 * value for one and an array for more; `this.items` has the same arguments as items. It returns
 * whatever a variable may be.
 */
export type CustomFunction = (this: {readonly items: Item[][]}, ...args: never[]) => unknown

/** What may change from one run of a query to the next. */
export interface RunOptions {
  /**
   * Values by name, without the `$`. An array is a sequence, an object a map, and a root or a
   * document a tree; items are taken as they are. A string is always data, never an expression.
   */
  variables?: Readonly<Record<string, unknown>> | undefined
  /**
   * The milliseconds after which a run, or a list of edits, fails with `timeout`. In a browser, a
   * regular expression is not stopped while it matches. Default: no limit.
   */
  timeout?: number | undefined
}

/** How an expression is read. */
export interface SyntaxOptions {
  /** Follow XPath 3.1 exactly, with none of the conveniences. Default: `false`. */
  standard?: boolean | undefined
}

/** How an expression is compiled and run. */
export interface XpathOptions extends SyntaxOptions, RunOptions, JobOptions {
  /** Namespaces by prefix. The prefix `''` sets the namespace of element names that have none. */
  namespaces?: Readonly<Record<string, string>> | undefined
  /** Functions by name, with or without a prefix. One replaces a built-in function of its name. */
  functions?: Readonly<Record<string, CustomFunction>> | undefined
  /** What `environment-variable()` sees, such as `process.env`. Default: nothing. */
  environment?: Readonly<Record<string, string | undefined>> | undefined
  /** Use the XPath 1.0 compatibility mode. Default: `false`. */
  xpath1?: boolean | undefined
}
