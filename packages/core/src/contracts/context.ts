import type {Point} from 'unist'
import type {Node, Vocabulary} from './nodes.ts'

/** A part of a text, in UTF-16 code units. */
export interface Range {
  /** The offset of its first character. */
  start: number
  /** The offset just past its last. */
  end: number
}

/** Where something stands in the source: an offset, or a node or other range. */
export type Place = number | Pick<Node, 'start' | 'end' | 'position'>

/** What core gives to each reader, mapping and writer. */
export interface Context<Options = object> {
  /** The caller's options. */
  readonly options: Options
  /** The limits in force. Core checks all that passes through a sink; a plugin checks the rest. */
  readonly limits: Readonly<Record<'maxDepth' | 'maxNodes' | 'maxSize', number>>
  /**
   * Throws an error. `reason` says what was found, what was expected, and the remedy if there is
   * one. `related` is a second place to show, such as the start tag that an end tag does not match.
   */
  fail(ruleId: string, reason: string, place?: Place, related?: Place): never
  /** Throws the error for a limit that was passed. */
  failLimit(limit: 'maxDepth' | 'maxNodes' | 'maxSize', place?: Place): never
  /** Reports a change of meaning. Each `ruleId` is reported once, with a count and its first place. */
  warn(ruleId: string, reason: string, place?: Place): void
  /** Reports a loss of presentation only, in the way of `warn`. */
  note(ruleId: string, reason: string, place?: Place): void
  /** Counts characters that a reference is about to add, and throws past `maxExpansion`. */
  expand(size: number, place?: Place): void
  /** The line and column of an offset, if the text around it is still held. */
  locate(offset: number): Point | undefined
}

/** The encoding that a writer's text will be stored in. */
export interface Charset {
  /** Its name, in lower case: `utf-8`, `utf-16le`, `iso-8859-1`, `shift_jis`. */
  readonly name: string
  /** Whether it has every character of some text. */
  holds(text: string): boolean
  /** Replaces each character that it lacks. */
  escape(text: string, spell: (codePoint: number) => string): string
}

/** Where a writer's documents come from. */
export interface WriterInput {
  /** What the current document was made of before any mapping. */
  readonly vocabulary: Vocabulary
  /** Whether each document is a record: a line of JSON Lines, or a match of a pattern or query. */
  readonly isRecords: boolean
  /** Whether there may be more than fits into memory. */
  readonly isStream: boolean
}

/** What core gives to a writer. */
export interface WriteContext<Options = object> extends Context<Options> {
  /** The `indent` option, checked and with its default applied. A tab counts as 1. */
  readonly indent: number
  /** One level of indentation: that many spaces, or a tab. */
  readonly indentText: string
  /** A character that this lacks has to be escaped; left in the text, it is an error. */
  readonly charset: Charset
  /** Whether it is known in advance that no element holds both text and other elements. */
  readonly elementOnly: boolean
  /** For a writer that has to decide how much to wait for, or what counts as a row. */
  readonly input: WriterInput
}
