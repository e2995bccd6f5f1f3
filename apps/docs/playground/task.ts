// What the page asks of the worker, and what it gets back.
import type {Edit} from '@redata/xpath'
import type {FormatName, MappingName} from 'redata'

export interface Source {
  text: string
  /** Absent for text that came from no file. */
  filename?: string | undefined
  /** Absent to go by the name or the content. */
  from?: FormatName | undefined
}

/** Everything but the source that decides the result. */
export interface Settings {
  mode: 'convert' | 'query' | 'edit'
  /** The query, or the path of the edit. */
  expression: string
  op: Edit['op']
  /** The value to write, or the new name. */
  value: string
  /** How the value is read. `guess` keeps the type of what it replaces. */
  valueAs: 'guess' | 'string' | 'json' | 'yaml' | 'xml' | 'expr'
  create: boolean
  /** Absent for the format of the source. */
  to?: FormatName | undefined
  mapping?: MappingName | undefined
}

export interface Task extends Settings {
  source: Source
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

export interface Place extends Span {
  field: 'source' | 'expression'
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
}

export interface Outcome {
  /** The format that the source was read in. */
  from?: string | undefined
  /** Absent after an error, and while there is no expression. */
  result?: Result | undefined
  messages: Message[]
}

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
}
