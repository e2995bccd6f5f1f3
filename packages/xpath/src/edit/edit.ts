import type {Nodes, Root} from '@redata/core'
import {badOption, messagesTo} from '@redata/core/internal'
import type {Plugin} from 'unified'
import {source} from '../api/messages.ts'
import type {XpathOptions} from '../api/options.ts'
import {withTimeout} from '../api/time-limit.ts'
import {checkEdits} from './check-edits.ts'
import {EditRun} from './edit-run.ts'
import {editInside} from './inside.ts'
import type {AnyEdit, Edit} from './types.ts'
import {Workspace} from './workspace.ts'

/** What `xpathEdit` takes, where a list of edits alone is not enough. */
export interface XpathEditOptions extends XpathOptions {
  /** The edits, in order. */
  edits: readonly Edit[]
}

/** Changes a tree in place, and returns it. The edits apply in order, and all or none of them. */
export function edit<Tree extends Nodes>(
  tree: Tree,
  edits: readonly Edit[],
  options?: XpathOptions | null
): Tree {
  applyEdits(tree, edits, options)
  return tree
}

/** The unified transformer that runs `edit`. */
export const xpathEdit: Plugin<[readonly Edit[] | XpathEditOptions], Root> = (given) => {
  const own = (Array.isArray(given) ? {edits: given} : given) as XpathEditOptions
  checkEdits(own?.edits)
  return (tree, file) => messagesTo(file, own, (options) => edit(tree, own.edits, options))
}

/** Like `edit`, but gives the number of places that each edit changed. */
export function applyEdits(
  tree: Nodes,
  edits: readonly AnyEdit[],
  options?: XpathOptions | null
): number[] {
  if (typeof tree?.type !== 'string')
    throw badOption(source, 'tree', tree, 'a node; parse text first')
  checkEdits(edits)
  const workspace = new Workspace(tree, options ?? {})
  const apply = (): number[] =>
    edits.map((each) =>
      each.inside === undefined
        ? new EditRun(each, workspace, options ?? {}).apply()
        : editInside(each, workspace, options ?? {})
    )
  const counts = withTimeout(options ?? {}, () => workspace.atomically(apply))
  workspace.wide.catchUp()
  return counts
}
