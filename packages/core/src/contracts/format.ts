import type {Plugin} from 'unified'
import type {VFileMessage} from 'vfile-message'
import type {Context, Range, WriteContext} from './context.ts'
import type {Change, EditContext, Splice} from './edit.ts'
import type {Member, Nodes, Origin, Root, Scalar, Value, Vocabulary} from './nodes.ts'
import type {Input, ReadOptions, WriteOptions} from './options.ts'
import type {Reader, Sink} from './sink.ts'

/** What values can carry that plain JSON cannot. `keys` are those that are not strings. */
export type Feature = 'anchors' | 'tags' | 'keys' | 'comments'

/** An option of a format, as the command offers it: `skipRows` becomes `--skip-rows`. */
export interface OptionDescription {
  /** What the flag takes. A `list` is separated by commas. */
  type: 'boolean' | 'string' | 'number' | 'list'
  /** What it does, as a phrase for the help. */
  description: string
  /** The only values that it takes. */
  choices?: readonly string[] | undefined
  /** Whether a boolean is on unless turned off, which makes its flag `--no-…`. */
  isOn?: boolean | undefined
  /** Whether only the writer takes it, so that commands which write nothing leave it out. */
  isForWriting?: boolean | undefined
}

/** What core gives to a reader. */
export interface ReadContext<Options = object> extends Context<Options> {
  /** Another format on a part of this text. Offsets and messages are those of the whole. */
  embed(format: Format, range: Range): {read(): Root}
}

/** What core gives to a format that tidies a text. */
export interface TidyContext<Options = object> extends WriteContext<Options & WriteOptions> {
  /** The line end that the text uses. */
  readonly eol: string
  /** The tree of a text in this format: of the given one, or of a step on the way to the result. */
  parse(text: string): Root
}

/** How a format is known, and what it can hold. Nothing else has to know it by name. */
export interface FormatDescription {
  /** The name that `from`, `to` and the `-f` and `-t` flags know it by. */
  name: string
  /** Its file extensions, the usual one first, such as `['.yaml', '.yml']`. */
  extensions: readonly string[]
  /**
   * Other names of its files, such as `Cargo.lock`, `.env.*` or `.git/config`. They count for less
   * than any format's extension, and less than content that another format `detect`s.
   */
  filenames?: readonly string[] | undefined
  /** The nodes that it is made of. A tree of the other kind reaches the writer through a mapping. */
  vocabulary: Vocabulary
  /** The `source` of its messages. Default: `name`. */
  source?: string | undefined
  /** Its own options by name, for the command's flags, help and completions. */
  options?: Readonly<Record<string, OptionDescription>> | undefined
  /**
   * What it holds beyond plain values. Core reports the rest as lost, and without `anchors` it
   * resolves aliases and merges before the writer sees them.
   */
  keeps?: readonly Feature[] | undefined
  /** `false` if all its scalars are text, so that the number 5 reads back as `"5"`. */
  typed?: boolean | undefined
  /** `false` if its syntax may force members into another order, as sections and tables do. */
  ordered?: boolean | undefined
  /** `false` if a comment cannot follow a value on its line. An edit then puts one above it. */
  trailingComments?: boolean | undefined
  /** Whether a member's place has a meaning, so that `sortKeys` moves no other past it. */
  keepsPlace?: ((member: Member) => boolean) | undefined
  /** Whether a member's list only gathers the blocks of its name. `merge` combines two lone ones. */
  holdsBlocks?: ((member: Member) => boolean) | undefined
  /** Whether its tree leaves out text that matters, such as the body below front matter. */
  partial?: boolean | undefined
  /** Whether its writer takes `indent: 'tab'`, and so indents with `context.indentText`. */
  allowsTabs?: boolean | undefined
  /** Whether a text is by nature a sequence of documents, as JSON Lines is. */
  sequence?: boolean | undefined
  /** Whether each line is a document, so that those before a fault can still be used. */
  recordPerLine?: boolean | undefined
  /**
   * Whether its one document is a list whose items are records, as the rows of a table are.
   * `readRecords` then gives the items, and a `recordPerLine` format writes a line for each.
   */
  itemsAreRecords?: boolean | undefined
  /** Whether two of its texts cannot follow each other. All documents then go to one writer. */
  oneDocument?: boolean | undefined
  /** What has to stand between two texts for them to read as a sequence, given the second's start. */
  separator?: ((head: string) => string) | undefined
  /** Whether a query's result can be written on its own. The command prints others as JSON. */
  canHold?: ((node: Nodes) => boolean) | undefined
  /** Whether the start of a text looks like this format. */
  detect?: ((head: string) => boolean) | undefined
  /** The names of formats whose every text it reads too. */
  supersetOf?: readonly string[] | undefined
  /** Whether it may read a text that another format refused. The command then tries, and says so. */
  rescues?: ((error: VFileMessage, text: string) => boolean) | undefined
  /**
   * The name of a format that it takes over from in queries and edits, for each text at whose error
   * or warning `rescues` says yes. The command says so in a note.
   */
  standsInFor?: string | undefined
  /** How `redata check` reads a file. `path` has forward slashes, and is absent under `-f`. */
  checkAs?: ((path: string | undefined) => {format?: Format; strict?: boolean}) | undefined
  /** Whether its standard allows only UTF-8, so that `strict` refuses UTF-16 and UTF-32. */
  utf8Only?: boolean | undefined
  /** The encoding that the start of a text declares for itself, before its first `>`. */
  declaredEncoding?: ((head: string) => string | undefined) | undefined
  /**
   * The encoding of bytes that name none and turn out not to be UTF-8, such as `windows-1252`. With
   * `warns`, the guess is reported. A stream can only change over while all so far was ASCII.
   */
  fallbackEncoding?: {name: string; warns: boolean} | undefined
}

/**
 * How a format is read, written and edited. Give each direction either as a sink, which streams, or
 * as a function of the whole text or tree. Core supplies decoding, limits, positions, mappings and
 * messages.
 */
export interface FormatDefinition<Read extends object = object, Write extends object = object>
  extends FormatDescription {
  /** Reads chunks, and sends documents to `out`. A comment outside them all goes to the root. */
  reader?: ((out: Sink, context: ReadContext<Read & ReadOptions>) => Reader) | undefined
  /** Reads a whole text into a root, a document or the content of one, in place of `reader`. */
  read?: ((text: string, context: ReadContext<Read & ReadOptions>) => Nodes) | undefined
  /** Reads the VALUE of `--as`, where a value on its own is not a text of this format. */
  readValue?: ((text: string, context: Context<Read & ReadOptions>) => Value) | undefined
  /**
   * The scalar that untyped text stands for when it replaces or joins `old`, as the VALUE of
   * `redata set` does. Give nothing to leave it to the usual rules.
   */
  readScalar?: ((text: string, old: Scalar, origin: Origin) => Scalar | undefined) | undefined
  /** Takes a root, and hands its text to `out`. A root of markup holds at most one document. */
  writer?:
    | ((out: (text: string) => void, context: WriteContext<Write & WriteOptions>) => Sink)
    | undefined
  /** Writes a whole tree, in place of `writer`. */
  write?: ((tree: Root, context: WriteContext<Write & WriteOptions>) => string) | undefined
  /**
   * The text of a scalar that takes the place of `old`, from its `start` to its `end`. This alone
   * lets a value change without touching the rest. Give nothing to leave the change to `edit`.
   */
  spellScalar?:
    | ((node: Scalar, old: Scalar, context: EditContext<Read & Write>) => string | undefined)
    | undefined
  /** Turns the changes of a tree into changes of the text that it was read from. */
  edit?:
    | ((changes: readonly Change[], context: EditContext<Read & Write>) => Iterable<Splice>)
    | undefined
  /**
   * A changed tree as it will read back, where the format cannot hold it as it is: with nested
   * values flattened, say. It runs before the changes are found, and must leave `tree` alone.
   */
  normalize?: ((tree: Root, context: EditContext<Read & Write>) => Root) | undefined
  /**
   * A valid text with even indentation and spacing, and under `sortKeys` with its keys sorted, for
   * `redata fmt`. Core refuses a result that has other data or lacks a comment.
   */
  tidy?: ((text: string, context: TidyContext<Read & Write>) => string) | undefined
}

/**
 * What a stringify plugin gives. Without `NoInfer`, unified's types would make a processor for each
 * member of the union, and `use` cannot be called on a union of processors.
 */
export type FileValue = NoInfer<string | Uint8Array>

/** A file format, made by `defineFormat`, with the functions and plugins that core derives for it. */
export interface Format<Read extends object = object, Write extends object = object> {
  /** The name that `from`, `to` and the `-f` and `-t` flags know it by. */
  readonly name: string
  /** Its file extensions, in lower case and with their dots. */
  readonly extensions: readonly string[]
  /** The nodes that it is made of. */
  readonly vocabulary: Vocabulary
  /** The unified plugin that reads it. */
  readonly parsePlugin: Plugin<[((Read & ReadOptions) | null)?], string, Root>
  /** The unified plugin that writes it: to bytes if the encoding is not UTF-8. */
  readonly stringifyPlugin: Plugin<[((Write & WriteOptions) | null)?], Root, FileValue>
  /** What it was made of, for a format that builds on it. */
  readonly definition: FormatDefinition
  /** @internal Serves `embed`. It is a method, so that a reader alone bundles no tree builder. */
  readPart(range: Range, job: object): Root
  /** @internal Serves the `embed` of an edit, in the same way. */
  editPart(range: Range, tree: Root, task: object): string
  /** Reads text or bytes into a tree. */
  parse(input: Input, options?: (Read & ReadOptions) | null): Root
  /** Writes any tree, or part of one. What was read in this format keeps its layout. */
  stringify(tree: Nodes, options?: (Write & WriteOptions) | null): string
  /** Writes like `stringify`, in the encoding that the text was read in or declares. */
  toBytes(tree: Nodes, options?: (Write & WriteOptions) | null): Uint8Array
}
