import type {ArrayNode, Context, ObjectNode, ReadOptions, Value} from '@redata/core'
import type {Task} from '@redata/kit'
import {isSpace} from '@redata/kit'
import {isNameStart, type Scanner} from '@redata/xml/internal'
import type {Attempts} from './attempts.ts'

/**
 * What the three syntaxes know of one another. Each reads from where `input` stands, inside
 * `depth` open collections, and leaves `input` where its host goes on.
 */
export interface Parts {
  readonly input: Scanner
  readonly context: Context<ReadOptions>
  readonly attempts: Attempts
  json(depth: number): Task<ObjectNode | ArrayNode>
  xml(depth: number): Task<ObjectNode>
  /** `closer` is what ends the host's object, array or element. */
  yaml(depth: number, closer: string): Task<Value>
  /** Holds a new node, whose children would stand at `depth`, to the limits. */
  admit(start: number, depth: number): void
}

export function startsJson(text: string, index: number): boolean {
  return text[index] === '{' || text[index] === '['
}

/** Whether a start tag is at an index: `<` and then a name or a quote. */
export function startsElement(text: string, index: number): boolean {
  if (text[index] !== '<' || index + 1 === text.length) return false
  return isQuote(text[index + 1]) || isNameStart(text, index + 1)
}

/** As in YAML, `---` is a marker only before space, so a rule of dashes stays text. */
export function startsYaml(text: string, index: number): boolean {
  return text.startsWith('---', index) && isSpace(text.charCodeAt(index + '---'.length))
}

export function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'"
}
