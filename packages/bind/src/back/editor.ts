import type {Nodes, Root} from '@redata/core'
import type {NodeView} from '@redata/xpath/internal'
import type {Source} from '../read/content.ts'
import type {Draft, Part} from '../write/draft.ts'
import type {Gap} from './changes.ts'

/** What differs between changing values and changing markup. It gets drafts in the tree's spelling. */
export interface Editor {
  /** The tree that its views must be of. */
  readonly tree: Root
  /** Gives a place new content. If a part cannot stay there, it does nothing and says so. */
  replace(source: Source, draft: Draft, part?: Part): boolean
  /** Takes away what a part was read from. */
  remove(source: Source): void
  /** Adds a part to an object or an element. */
  add(owner: NodeView, part: Part, gap: Gap): void
  /** A new entry for a list, to stand beside a model. With `isNamed`, its `root` names it. */
  entry(draft: Draft, model: NodeView, isNamed: boolean): Nodes
  /** Makes a list of a value that stood for a list of one, if that can be done in its place. */
  widen(view: NodeView, entries: ReadonlyArray<Draft | undefined>): boolean
  /** Follows a move to another option of a union, with its `xsi:type` and its root. */
  retype(view: NodeView, old: Draft, wanted: Draft): void
  /** Makes the changes. */
  finish(): void
}
