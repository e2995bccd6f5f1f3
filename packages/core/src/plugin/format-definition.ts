import type {ReprintContext, Reprinter} from '../reprint/reprinter.ts'
import type {Nodes, Origin, Root, Scalar, Vocabulary} from '../tree/nodes.ts'
import type {Context, WriteContext} from './context.ts'
import type {ReadOptions, WriteOptions} from './options.ts'
import type {Reader, Sink} from './sink.ts'

/** What values can carry that plain JSON cannot. `keys` are those that are not strings. */
export type Feature = 'anchors' | 'tags' | 'keys' | 'comments'

/**
 * How a format is read and written. Give each direction either as a sink, which streams, or as a
 * function of the whole text or tree. Core supplies decoding, limits, positions, mappings and
 * messages.
 */
export interface FormatDefinition<Read extends object = object, Write extends object = object> {
  /** The name that `from`, `to` and the `-f` and `-t` flags know it by. */
  name: string
  /** Its file extensions, the usual one first, such as `['.yaml', '.yml']`. */
  extensions: readonly string[]
  /** The nodes that it is made of. A tree of the other kind reaches the writer through a mapping. */
  vocabulary: Vocabulary
  /** The `source` of its messages. Default: `name`. */
  source?: string | undefined
  /**
   * What it holds beyond plain values. Core reports the rest as lost, and without `anchors` it
   * resolves aliases and merges before the writer sees them.
   */
  keeps?: readonly Feature[] | undefined
  /** Whether a text is by nature a sequence of documents, as JSON Lines is. */
  sequence?: boolean | undefined
  /** Whether the start of a text looks like this format. */
  detect?: ((head: string) => boolean) | undefined
  /** The encoding that the start of a text declares for itself, before its first `>`. */
  declaredEncoding?: ((head: string) => string | undefined) | undefined
  /** Reads chunks, and sends documents to `out`. A comment outside them all goes to the root. */
  reader?: ((out: Sink, context: Context<Read & ReadOptions>) => Reader) | undefined
  /** Reads a whole text into a root, a document or the content of one, in place of `reader`. */
  read?: ((text: string, context: Context<Read & ReadOptions>) => Nodes) | undefined
  /** Takes a root, and hands its text to `out`. A root of markup holds at most one document. */
  writer?:
    | ((out: (text: string) => void, context: WriteContext<Write & WriteOptions>) => Sink)
    | undefined
  /** Writes a whole tree, in place of `writer`. */
  write?: ((tree: Root, context: WriteContext<Write & WriteOptions>) => string) | undefined
  /**
   * The scalar that untyped text stands for when it replaces or joins `old`, as the VALUE of
   * `redata set` does. Give nothing to leave it to the usual rules.
   */
  readScalar?: ((text: string, old: Scalar, origin: Origin) => Scalar | undefined) | undefined
  /**
   * Lets a changed tree keep its layout. Without it only an untouched one does. For redata's own
   * formats: its shape may change in any release.
   *
   * @internal
   */
  reprinter?: ((context: ReprintContext) => Reprinter<unknown>) | undefined
}
