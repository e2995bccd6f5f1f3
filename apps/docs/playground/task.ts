// What the page asks of the worker, and what it gets back.
import type {OptionDescription} from '@redata/core'

export const modes = ['convert', 'query', 'edit', 'check', 'merge'] as const
export const operations = ['set', 'add', 'delete', 'rename'] as const

export interface Source {
  /** With its own line ends, and without a byte order mark. */
  text: string
  /** Absent for text that came from no file. */
  filename?: string | undefined
  /** Absent to go by the name or the content. */
  from?: string | undefined
  /** How the file was stored, if one was opened. */
  encoding?: string | undefined
  bom?: boolean | undefined
  /** The example that the text began as. */
  example?: string | undefined
}

/** Everything but the source that decides the result. */
export interface Settings {
  mode: (typeof modes)[number]
  strict: boolean
  /** Those that the formats describe, as they were typed or ticked. */
  options: Record<string, string | boolean>
  /** The query, or the path of the edit. */
  expression: string
  op: (typeof operations)[number]
  /** The value to write, or the new name. */
  value: string
  /** How the value is read: `string`, `expr`, a format, or `guess` for the type that it replaces. */
  valueAs: string
  create: boolean
  /** Blank to check only the syntax. */
  schema: string
  /** The other two versions of a merge. The source is ours. */
  base: string
  theirs: string
  /** Absent for the format of the source. */
  to?: string | undefined
  mapping?: string | undefined
}

/** The settings that are texts of their own, beside the source. */
export const sideTexts = ['schema', 'base', 'theirs'] as const

export interface Task extends Settings {
  source: Source
}

/** What redata has. The page learns it from the worker, and so bundles no format itself. */
export interface Catalog {
  formats: Array<{name: string; canWrite: boolean; options: Record<string, OptionDescription>}>
  mappings: string[]
}

/** Offsets into a text, in UTF-16 code units. */
export interface Span {
  from: number
  to: number
}

export interface Message {
  level: 'error' | 'warning' | 'note'
  reason: string
  ruleId?: string | undefined
  place?: Place | undefined
}

/** The texts that a message can point into. */
export type Field = 'source' | 'expression' | 'value' | 'schema' | 'base' | 'theirs'

export interface Place extends Span {
  field: Field
  line: number
  column: number
}

/** The spans to highlight in one text, by what they mean. */
export type Marks = Partial<Record<'match' | 'removed' | 'added', Span[]>>

export interface Result {
  text: string
  /** Absent where the text is no document. */
  format?: string | undefined
  summary: string
  sourceMarks?: Marks
  marks?: Marks
  /** What stands in for a blank text. Default: that it is empty. */
  remark?: string | undefined
}

/** A result as a file. */
export interface Download {
  name: string
  bytes: Uint8Array<ArrayBuffer>
}

export interface Outcome {
  /** The format that the source was read in. */
  from?: string | undefined
  /** What to call the file of each text, where it is to be read in the same format. */
  filenames?: Filenames | undefined
  /** Absent after an error, and while there is no expression. */
  result?: Result | undefined
  download?: Download | undefined
  messages: Message[]
}

export type Filenames = Partial<Record<Field, string>>

/** One line of the tree view. */
export interface Row {
  /** The indices that lead to the node, as in `/0/2`. */
  id: string
  /** The id of the row that holds this one. */
  parent: string
  level: number
  /** The type of the node, or `more` for a row that stands for the children not yet shown. */
  type: string
  name: string
  value: string
  childCount: number
  /** How many of the children have rows. */
  shown: number
  span?: Span | undefined
}

/** How many children to show of each row that the user has opened or closed. */
export type Unfolded = Record<string, number>

export interface Decoded {
  text: string
  encoding: string
  bom: boolean
}
