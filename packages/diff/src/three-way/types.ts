import type {Format, ReadOptions} from '@redata/core'

/** Something of each of the three versions of a file. */
export interface Versions<Version> {
  /** The version that both sides started from. */
  base: Version
  /** The version that is merged into. */
  ours: Version
  /** The version whose changes are brought in. */
  theirs: Version
}

/** The options of `mergeThreeWay`. Those of the format are passed on to it. */
export interface ThreeWayOptions extends ReadOptions {
  /** The format of all three versions. */
  format: Format
  /** Match the entries of lists, and documents, by these members or attributes. */
  key?: string | readonly string[] | undefined
  /** Keep what both sides add at one place in a list, ours first, instead of marking a conflict. */
  append?: boolean | undefined
  /** The length of a conflict's markers. Default: 7. */
  markerSize?: number | undefined
}

/** A place that the two sides changed in different ways. */
export interface Conflict {
  /** The index of its document, from 0. */
  document: number
  /** An XPath that selects it in our version, or in theirs if we removed it. */
  path: string
  /** What each side did there. */
  reason: string
}

/** What `mergeThreeWay` gives. */
export interface ThreeWayResult {
  /** The merged text, with markers around any conflicts. */
  text: string
  /** The same in the file's encoding. */
  bytes: Uint8Array
  /** The places that both sides changed in different ways. Empty after a clean merge. */
  conflicts: Conflict[]
}

export type Side = 'ours' | 'theirs'
