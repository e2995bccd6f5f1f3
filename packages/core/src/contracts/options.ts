import type {VFileMessage} from 'vfile-message'
import type {Mapping} from './mapping.ts'

/** Bounds on what one job may take. Passing one is an error that names it. */
export interface Limits {
  /** How deeply objects, arrays and elements may nest. Default: 1,000. */
  maxDepth?: number | undefined
  /** How much text may be held at once, in bytes or UTF-16 code units. Default: 256 MiB. */
  maxSize?: number | undefined
  /** How many nodes may be held at once. Default: 15 million. */
  maxNodes?: number | undefined
  /** How much entities and aliases may add. Default: 10 MB, or 20 times the input if larger. */
  maxExpansion?: number | undefined
}

/** What every job takes. */
export interface JobOptions extends Limits {
  /** Gets each warning (`fatal: false`) and note (`fatal: undefined`). Errors are thrown. */
  onMessage?: ((message: VFileMessage) => void) | undefined
  /** The name of the input, for messages. */
  filename?: string | undefined
}

/** What every reader takes. */
export interface ReadOptions extends JobOptions {
  /** Follow the specification exactly, forgiving nothing. Default: `false`. */
  strict?: boolean | undefined
  /** The encoding of bytes that have no byte order mark. Default: what they declare, or UTF-8. */
  encoding?: string | undefined
  /** Give nodes unist's `position`. Default: `true` in unified plugins, otherwise `false`. */
  position?: boolean | undefined
}

/** What every writer takes. */
export interface WriteOptions extends JobOptions {
  /** Spaces for each level, or `'tab'` where the format allows it; 0 minifies. Default: 2. */
  indent?: number | 'tab' | undefined
  /** Write keys, and the attributes of XML, in the order of their names. */
  sortKeys?: boolean | undefined
  /** How to cross between values and markup, if the tree needs that. Default: `compact()`. */
  mapping?: Mapping | undefined
  /** Write afresh, even where the text that the tree was read from could be reused. */
  reformat?: boolean | undefined
}

/** Text, or bytes in any encoding that redata knows. */
export type Input = string | Uint8Array
