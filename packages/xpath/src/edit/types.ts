import type {Format} from '@redata/core'

interface Targeted {
  /** An XPath expression for the places to change. */
  path: string
  /** Let the path match nothing. Default: `false`. */
  optional?: boolean | undefined
  /** A path to strings that hold documents. The edit applies to those documents. */
  inside?: string | undefined
  /** The format of what `inside` names, or a function that tells it from a string and its key. */
  insideFormat?: InsideFormat | undefined
}

/** A format, or a function that picks one. @inline */
export type InsideFormat = Format | ((text: string, key: string) => Format)

/** Where something new goes among its siblings. Without any of these, it goes last. */
export interface Placed {
  /** A path to the sibling to go in front of. */
  before?: string | undefined
  /** A path to the sibling to follow. */
  after?: string | undefined
  /** Go where the order of the keys, or for `add` that of the entries, says. Default: `false`. */
  sorted?: boolean | undefined
}

interface Writing extends Targeted, Placed {
  /** The comment to go with what is written, without its mark. An empty one removes it. */
  comment?: string | undefined
}

/** What to write: a value, or an expression that gives one. @inline */
type Written =
  | {
      /** Plain JavaScript, a node or a whole tree. It is copied, and a string is always data. */
      value: unknown
      expr?: undefined
    }
  | {
      /** An XPath expression, evaluated at each match before anything changes. */
      expr: string
      value?: undefined
    }

/** What every `set` has. @inline */
interface SetFields extends Writing {
  op: 'set'
  /** Make the steps that are missing after the path's last predicate. Default: `false`. */
  create?: boolean | undefined
}

/** What every `add` has. @inline */
interface AddFields extends Writing {
  op: 'add'
  /** Also make the missing steps that lead to the list. Default: `false`. */
  create?: boolean | undefined
}

/** Removes each match. */
export interface DeleteEdit extends Targeted {
  op: 'delete'
}

/** Gives each match another key or name. */
export interface RenameEdit extends Targeted {
  op: 'rename'
  /** The new key or name. In markup, one without a prefix keeps the old prefix. */
  name: string
}

/** A `set` that leaves the value alone. @inline */
type CommentEdit = SetFields & {comment: string; value?: undefined; expr?: undefined}

/** Gives each match a value, a comment or both. */
export type SetEdit = (SetFields & Written) | CommentEdit

/** Adds an entry or element to each match. */
export type AddEdit = AddFields & Written

/** One change to every place that a path matches. */
export type Edit = SetEdit | AddEdit | DeleteEdit | RenameEdit

/** An edit whose value is untyped text, as on a command line. */
export type TextEdit = (SetFields | AddFields) & {text: string; value?: undefined; expr?: undefined}

export type AnyEdit = Edit | TextEdit
export type WritingEdit = Extract<AnyEdit, {op: 'set' | 'add'}>
