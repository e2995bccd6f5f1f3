import type {WriteContext} from '../plugin/context.ts'
import type {Comment, Leaf, Nodes, Parent} from '../tree/nodes.ts'
import type {Original} from './original.ts'

/** New text for a range of the original. */
export interface Splice {
  start: number
  end: number
  text: string
}

/** A node of the original, and where it stands there. */
export interface Seat {
  node: Nodes
  parent: Parent
  index: number
}

/** A node of the original whose style new text should follow. */
export interface Model {
  node: Nodes
  /** Whether the new node replaces it or is it, rather than being its neighbour. */
  isSelf: boolean
}

/** How the children of one parent are laid out. `Site` is what a format needs to know of a place. */
export interface Layout<Site> {
  /** The site of each child. */
  inner: Site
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
  /** What else has to stand between two children that were not neighbours before. */
  link?(previous: string, next: string): string
}

/** The layout of a parent whose text is kept. */
export interface KeptLayout<Site> extends Layout<Site> {
  /** Changes to the parent's own text, such as its name. */
  relabel?: Splice[] | undefined
}

/** The layout of a parent that is written anew. */
export interface NewLayout<Site> extends Layout<Site> {
  open: string
  close: string
  trailingComma?: boolean
}

/** The text that makes way for a new node, and the site that this leaves. */
export interface Room<Site> {
  start: number
  end?: number
  site: Site
}

/** The site at which to edit the text of a node that moves, and its old and new indent. */
export interface Move<Site> {
  site: Site
  from: string
  to: string
}

/** A format's part in reprinting. It answers for one node at a time, and core does the rest. */
export interface Reprinter<Site> {
  /** The site of the root. */
  readonly top: Site
  /** How comments among values are written, if the format has them. */
  readonly comments?: {
    /** What starts one that runs to the end of its line. */
    opener: string
    spell(comment: Comment, mayEndLine: boolean, indent: string): string
    /** The offset of the next token, past space and comments. */
    skip(offset: number): number
  }
  /** The layout of `old`, if its text can be kept for `node`. Both have the same type. */
  keep(old: Parent, node: Parent, site: Site): KeptLayout<Site> | undefined
  create(node: Parent, site: Site, model: Model | undefined): NewLayout<Site>
  spell(node: Leaf, site: Site, model: Model | undefined): string
  /** Where the text of a child starts, if that is before `start`: at its dash. */
  startOf?(seat: Seat, start: number): number | undefined
  /** How much text has to go for `node` to take a seat, if that is more than the old node's own. */
  clear?(seat: Seat, node: Nodes, site: Site): Room<Site> | undefined
  /** How a child's text can be taken from its seat to `site`, if it can. */
  move(seat: Seat, node: Nodes, site: Site): Move<Site> | undefined
}

/** What core gives to a reprinter. */
export interface ReprintContext extends WriteContext {
  readonly original: Original
  /** Whether a node says just what one of the original does. */
  isSame(old: Nodes, node: Nodes): boolean
  /** Whether a string has to be spelt in a way that does not depend on the text after it. */
  needsCare(node: Nodes): boolean
}
