import type {Charset, FormatDescription, Range} from '@redata/core'

/** A part of a line. Its offsets count from the line's start, and may reach into later lines. */
export interface Token extends Range {
  /** What it stands for, without quotes and escapes. Default: its text, less a comment's mark. */
  value?: string | undefined
}

/** What a line holds: a section header or a key, and perhaps a comment. A blank one holds nothing. */
export interface Line {
  /** A header, brackets and all. `names` has one name, or more for a section within a section. */
  section?: (Range & {names: readonly string[]}) | undefined
  /** The key. What stands before it, such as an indent or `export`, is copied for new keys. */
  key?: Token | undefined
  /** The key's value, quotes and all. A key without one reads as null. */
  value?: Token | undefined
  /** Whether the value means more than its text, as `$HOME` does, and so keeps its spelling. */
  keepsSpelling?: boolean | undefined
  /** A comment, from its mark to the end of the line. */
  comment?: Token | undefined
  /** The comments between the lines of a value. */
  innerComments?: readonly Token[] | undefined
}

/** What `scan` gets beside its line. Offsets count from the line's start. */
export interface ScanContext<Options = object> {
  /** The caller's options. */
  readonly options: Options
  /** The text from the line's start to the end of the file, for a value over several lines. */
  readonly rest: string
  /** Throws an error, by default at the line's start. */
  fail(ruleId: string, reason: string, offset?: number): never
  /** Reports a doubt about what the line means. */
  warn(ruleId: string, reason: string, offset?: number): void
}

/** What `spellKey`, `spellValue` and `spellSection` get, so that new text can follow the old. */
export interface SpellContext<Options = object> {
  /** The caller's options. */
  readonly options: Options
  /** The encoding that the text will be stored in. */
  readonly charset: Charset
  /** Whether this goes into an existing text. */
  readonly isEdit: boolean
  /** The text of the value that is replaced, or else of the one next to the new line. */
  readonly neighbor: string | undefined
  /** The spaces and tabs that start the line. */
  readonly indent: string
  /** Whether a comment follows on the line. */
  readonly hasComment: boolean
  /** The first match of a pattern in the existing entries, each taken from its key to its value. */
  findExample(pattern: RegExp): RegExpExecArray | undefined
  /** Throws an error with the place and path. `reason` says why the format cannot hold this. */
  refuse(reason: string): never
  /** Warns, with the place and path, that some programs will read this otherwise. */
  warn(reason: string): void
}

/** Makes the flat key of a nested value from that of its parent, and its name or index there. */
export type KeyJoiner = (key: string, step: string | number) => string

/** A format of keys and values, one on each line, perhaps in sections. */
export interface LineFormatDefinition<Options extends object = object>
  extends Omit<FormatDescription, 'vocabulary'> {
  /** Reads one line, which has no line end and is not blank. */
  scan(line: string, context: ScanContext<Options>): Line
  /** The text of a key. Default: the key. Text that `scan` would read otherwise is refused. */
  spellKey?: ((key: string, context: SpellContext<Options>) => string) | undefined
  /** The text of a value, with `\n` between its lines. Default: the value. It is checked too. */
  spellValue?: ((value: string, context: SpellContext<Options>) => string) | undefined
  /** The text of a section header. Without this, the format has no sections. */
  spellSection?: ((names: readonly string[], context: SpellContext<Options>) => string) | undefined
  /** How deeply sections nest. Default: 1. */
  sectionDepth?: number | undefined
  /** Whether every key has to be in a section. */
  needsSection?: boolean | undefined
  /** Whether a repeated key is a `list`, or its `last` value counts, with a warning (the default). */
  repeatedKeys?: 'list' | 'last' | undefined
  /** Whether some programs refuse a repeated key, so that the first list in a text warns. */
  repeatsAreDoubtful?: boolean | undefined
  /** Whether keys and the names of outermost sections are the same in upper and lower case. */
  ignoreCase?: boolean | undefined
  /** Makes the keys of values that are nested too deeply. Default: as in `a.b[0]`. */
  joinKey?: KeyJoiner | undefined
  /** What stands between a key and its value, where the text has no example. Default: `=`. */
  assignment?: string | undefined
  /** What stands before a key in a section, where the text has no example. Default: nothing. */
  keyIndent?: string | undefined
  /** What starts a comment, where the text has no example. Default: `#`. */
  commentMark?: string | undefined
}
