import type {Range, WriteContext} from './context.ts'
import type {Format} from './format.ts'
import type {Comments, Nodes, Parent, Root} from './nodes.ts'
import type {ReadOptions, WriteOptions} from './options.ts'

/** New text for a range of the original. Splices at one offset are made in the order given. */
export interface Splice extends Range {
  /** What takes the place of the range. */
  text: string
}

/** Where a change is. */
export interface ChangePlace {
  /** The names and indices that lead there within its document. An attribute's name has an `@`. */
  path: ReadonlyArray<string | number>
  /** The nodes of the original above it, from the root down to `parent`. */
  ancestors: readonly Parent[]
  /** The node of the original that holds it. For the root's own comments, that is the root. */
  parent: Parent
}

/**
 * One difference between a tree and the text that it was read from. `old`, `after` and `from` are
 * nodes of the original, so their offsets can be trusted. Those of `node` cannot.
 */
export type Change = ChangePlace &
  (
    | {
        type: 'replace'
        /** The node of the original that changes or goes. */
        old: Nodes
        /** The new node. */
        node: Nodes
      }
    | {
        type: 'rename'
        old: Nodes
        /** The new key or name. */
        name: string
      }
    | {
        type: 'insert'
        node: Nodes
        /** The sibling that stays and that it follows. Without one, it comes first. */
        after?: Nodes | undefined
        /** What it was in the original, if it has moved or been copied. */
        from?: Nodes | undefined
      }
    | {type: 'remove'; old: Nodes}
    | {
        type: 'comments'
        old: Nodes
        /** The comments that it is to have. */
        comments: Comments
      }
  )

/** How an edited text compares with the tree that it is meant to hold. */
export interface ReadBack {
  /** Whether it has the same data. */
  isEqual: boolean
  /** Whether it has as many comments. */
  hasAllComments: boolean
  /** The strings of the tree that came back as something else. */
  misread: ReadonlySet<Nodes>
  /** The first node of the tree at which anything else went wrong. */
  fault: Nodes | undefined
}

/** What core gives to a format that edits. `options` has those that the text was read with too. */
export interface EditContext<Options = object>
  extends WriteContext<Options & ReadOptions & WriteOptions> {
  /** The text that the tree was read from. */
  readonly text: string
  /** The line end that the text uses. */
  readonly eol: string
  /** The tree of `text`. */
  readonly original: Root
  /** The changed tree. */
  readonly tree: Root
  /** Whether a node says just what one of the original does, comments and all. */
  isSame(old: Nodes, node: Nodes): boolean
  /** Tries some splices. Core always checks those that `edit` gives; this is for choosing. */
  readBack(splices: Iterable<Splice>): ReadBack
  /** Gives up on a change. The whole text is then written anew, with a warning that names it. */
  decline(change: Change): never
  /** Another format on a part of the text: its tree, and the splices that make it hold another. */
  embed(format: Format, range: Range): {read(): Root; edit(tree: Root): Splice[]}
}
