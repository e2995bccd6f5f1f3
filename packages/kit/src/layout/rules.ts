import type {
  Comment,
  Leaf,
  Nodes,
  Parent,
  ReadOptions,
  Root,
  Splice,
  WriteContext
} from '@redata/core'
import type {Original} from './original.ts'

/** A node of the original, and where it stands there. */
export interface OldChild {
  /** The node, with its offsets in the original. */
  node: Nodes
  /** The node that holds it. */
  parent: Parent
  /** Its position among the parent's children, from 0. */
  index: number
}

/** A node of the original whose style new text should follow. */
export interface Precedent {
  /** The node to imitate. */
  node: Nodes
  /** Whether the new node replaces it or is it, rather than being its neighbour. */
  isSelf: boolean
}

/** How the children of one parent are laid out. `Placement` is the format's own record of where a node stands, such as its indent. */
export interface Layout<Placement> {
  /** The placement of each child. */
  inner: Placement
  /** What stands before a child that starts a line. */
  indent: string
  /** What separates children where the original has no example: a line end, a space or nothing. */
  gap: string
  /** Whether commas separate children too. */
  commas?: boolean
  /** Whether all that stands between the children is a child, so that no space may be added. */
  isVerbatim?: boolean
  /** What starts each new child, such as a dash. */
  marker?: string
  /** Which children count. The others are layout, and are written as gaps. */
  counts?: ((child: Nodes) => boolean) | undefined
  /** Whether a new child goes on the line of the one before it, as a comment on that may. */
  sharesLine?: ((child: Nodes) => boolean) | undefined
  /** What else has to stand between two children that were not neighbours before. */
  link?(previous: string, next: string): string
  /** Whether a comma or closing bracket must not touch the end of a child's text. */
  needsSpaceAfter?(child: string): boolean
}

/** The layout of a parent whose text is kept. */
export interface KeptLayout<Placement> extends Layout<Placement> {
  /** Changes to the parent's own text, such as its name. */
  relabel?: Splice[] | undefined
}

/** The layout of a parent that is written anew. */
export interface NewLayout<Placement> extends Layout<Placement> {
  /** The text before the first child, such as `[`. */
  open: string
  /** The text after the last child. */
  close: string
  /** Whether a comma follows the last child too. */
  trailingComma?: boolean
}

/** The range to replace, and the placement for what goes there. */
export interface Replacement<Placement> {
  /** The offset at which the range starts. */
  start: number
  /** The offset just past the range. Default: the end of the old node. */
  end?: number
  /** Where the old node's text stops being taken along, as the comment in its header may be. */
  keptUpTo?: number
  /** Where the new node stands. */
  placement: Placement
}

/** The placement at which to edit the text of a node that moves, and its old and new indent. */
export interface Move<Placement> {
  /** Where the node stands while its text is edited. */
  placement: Placement
  /** The indent that its lines have. */
  from: string
  /** The indent that they get. */
  to: string
}

/** What the printer has to know of a format. It answers for one node at a time. */
export interface LayoutRules<Placement> {
  /** The placement of the root. */
  readonly top: Placement
  /** How comments among values are written, if the format has them. */
  readonly comments?: {
    /** What starts one that runs to the end of its line. */
    opener: string
    spell(comment: Comment, mayEndLine: boolean, indent: string): string
    /** The offset of the next token, past space and comments. */
    skip(offset: number): number
  }
  /** The layout of `old`, if its text can be kept for `node`. Both have the same type. */
  keep(old: Parent, node: Parent, placement: Placement): KeptLayout<Placement> | undefined
  /** The layout of a parent that is written anew. */
  create(node: Parent, placement: Placement, precedent: Precedent | undefined): NewLayout<Placement>
  /** The text of a leaf that is written anew. */
  spell(node: Leaf, placement: Placement, precedent: Precedent | undefined): string
  /** Where the text of a child starts, if that is before `start`: at its dash. */
  startOf?(oldChild: OldChild, start: number): number | undefined
  /** How much text has to go when `node` replaces a child, if that is more than the child's own. */
  clear?(oldChild: OldChild, node: Nodes, placement: Placement): Replacement<Placement> | undefined
  /** How a child's text can be moved to `placement`, if it can. */
  move(oldChild: OldChild, node: Nodes, placement: Placement): Move<Placement> | undefined
  /** Last changes to the whole text that was printed for `tree`. */
  finish?(text: string, tree: Root): string
}

/** What the printer gives to a format's rules. */
export interface LayoutContext extends WriteContext<ReadOptions> {
  /** The text that is being edited, and its tree. */
  readonly original: Original
  /** Whether a node says just what one of the original does. */
  isSame(old: Nodes, node: Nodes): boolean
  /** Whether a string has to be spelt in a way that does not depend on the text after it. */
  needsCare(node: Nodes): boolean
}
