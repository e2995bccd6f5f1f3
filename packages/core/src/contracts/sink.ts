import type {Element, Leaf, Member, Parent, Scalar, Text} from './nodes.ts'

/**
 * Takes a tree one node at a time, in document order. Readers, mappings and writers all meet here,
 * so each exists once, whether or not a tree is ever built between them.
 *
 * A reader sends documents. Mappings and writers get them inside one root, whose `close` is the end
 * of the input.
 *
 * A node's `comments.before` are complete when it is sent, and `comments.inside` when it closes (a
 * member's, when its value is sent). `comments.after` may be added to the node that ended last, up
 * to the next call, so a sink that wants them looks one call late.
 */
export interface Sink {
  /** Starts a parent. Its attributes are complete; its children follow, so ignore `children`. */
  open(node: Parent): void
  /** Adds a node without children. */
  leaf(node: Leaf): void
  /** Ends the innermost open parent, at offset `end` if it stands in the source. */
  close(end?: number): void
  /**
   * Means `open(parent)`, `leaf(leaf)` and `close(parent.end)`, and is only there for speed: most
   * nodes of most files come as a member with its scalar, or an element with its text. Both are
   * plain: no attributes, no empty text, and of the optional fields only offsets and `namespace`.
   * The member may still get `comments.after`. Call it through the kit's `pairsTo`.
   */
  plainPair?(parent: Member | Element, leaf: Scalar | Text): void
}

/** What takes plain pairs. */
export type PairSink = Required<Pick<Sink, 'plainPair'>>

/** Turns text into calls on a sink. The text may arrive in chunks that end anywhere. */
export interface Reader {
  /** Takes the next chunk, and sends all that is now complete. */
  write(text: string): void
  /** Says that there is no more text. */
  end(): void
}
