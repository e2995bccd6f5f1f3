import type {Context} from './context.ts'
import type {Nodes, Root} from './nodes.ts'
import type {Sink} from './sink.ts'

/**
 * How values become markup and back. Give each direction either as a step between sinks, which
 * streams, or as a function of the whole tree.
 *
 * A mapping sees no aliases or merges, and core reports the comments, anchors and tags that values
 * lose on their way to it. What it sends on must be nodes of its own making.
 */
export interface MappingDefinition {
  /** The name that the `-m` flag knows it by. */
  name: string
  /** The `source` of its messages. Default: `name`. */
  source?: string | undefined
  /** Takes a root of values, and sends a root of markup to `out`. */
  toMarkup?: ((out: Sink, context: Context) => Sink) | undefined
  /** Takes a root of markup, and sends a root of values to `out`. */
  toValues?: ((out: Sink, context: Context) => Sink) | undefined
  /** Turns a whole tree of values into markup (a root, a document or an element), in place of `toMarkup`. */
  write?: ((tree: Root, context: Context) => Nodes) | undefined
  /** Turns a whole tree of markup into values (a root, a document or a value), in place of `toValues`. */
  read?: ((tree: Root, context: Context) => Nodes) | undefined
  /** Promises that any number of documents of values become one of markup. */
  joinsDocuments?: boolean | undefined
  /** Promises that no element gets both text and elements, so a writer can indent as it goes. */
  elementOnly?: boolean | undefined
}

/** A way between values and markup, made by `defineMapping`. */
export interface Mapping {
  /** The name that the `-m` flag knows it by. */
  readonly name: string
  /** @internal */
  readonly definition: MappingDefinition
}
