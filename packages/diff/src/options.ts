import type {JobOptions, Mapping} from '@redata/core'
import {badOption} from '@redata/core/internal'

/** The `source` of this package's messages. */
export const source = '@redata/diff'

/** What every function takes. `filename` names its first argument. */
export interface PairOptions extends JobOptions {
  /** The name of the second argument, for messages. */
  secondFilename?: string | undefined
}

/** The options of `diff` and `createPatch`. */
export interface DiffOptions extends PairOptions {
  /**
   * Match the entries of lists by this member or attribute, wherever they stand: `name`, or
   * `metadata/name`. Of several keys, an entry goes by the first that it has, and by more
   * of them in a list where that does not tell the entries apart.
   */
  key?: string | readonly string[] | undefined
  /** Names or patterns of what does not count: `updated`, `/order/@id`, `//metadata/uid`. */
  ignore?: string | readonly string[] | undefined
  /** Take lists for sets, in which neither order nor repeats count. */
  unordered?: boolean | undefined
  /** How markup is seen when it is compared with values. Default: `compact()`. */
  mapping?: Mapping | undefined
}

/** The options of `merge`. */
export interface MergeOptions extends PairOptions {
  /** Merge the entries of lists, and documents, that agree in these members or attributes. */
  key?: string | readonly string[] | undefined
  /** Join lists, instead of replacing them. */
  append?: boolean | undefined
  /** Let aliases and merge keys follow an anchor that is overridden, instead of keeping their data. */
  followAnchors?: boolean | undefined
}

/** The steps of each key, such as `metadata` and `name`. */
export type Keys = ReadonlyArray<readonly string[]>

export function keysOption(options: DiffOptions): Keys {
  return listOption(options, 'key').map((key) => key.split('/'))
}

/** An option that takes one string or several. */
export function listOption(options: DiffOptions, name: 'key' | 'ignore'): readonly string[] {
  const given = options[name] ?? []
  const list: unknown = typeof given === 'string' ? [given] : given
  if (Array.isArray(list) && list.every((each) => typeof each === 'string')) return list
  throw badOption(source, name, given, 'a string or a list of strings')
}
