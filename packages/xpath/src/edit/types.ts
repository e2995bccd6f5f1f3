interface Targeted {
  /** An XPath expression for the places to change. */
  path: string
  /** Let the path match nothing. Default: `false`. */
  optional?: boolean | undefined
}

/** What to write: a value, or an expression that gives one. */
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

interface SetEdit extends Targeted {
  op: 'set'
  /** Make the steps that are missing after the path's last predicate. Default: `false`. */
  create?: boolean | undefined
}

interface AddEdit extends Targeted {
  op: 'add'
  /** A path to the sibling to go in front of. */
  before?: string | undefined
  /** Also make the missing steps that lead to the list. Default: `false`. */
  create?: boolean | undefined
}

interface DeleteEdit extends Targeted {
  op: 'delete'
}

interface RenameEdit extends Targeted {
  op: 'rename'
  /** The new key or name. In markup, one without a prefix keeps the old prefix. */
  name: string
}

/** One change to every place that a path matches. */
export type Edit = ((SetEdit | AddEdit) & Written) | DeleteEdit | RenameEdit

/** An edit whose value is untyped text, as on a command line. */
export type TextEdit = (SetEdit | AddEdit) & {text: string; value?: undefined; expr?: undefined}

export type AnyEdit = Edit | TextEdit
export type WritingEdit = Extract<AnyEdit, {op: 'set' | 'add'}>
