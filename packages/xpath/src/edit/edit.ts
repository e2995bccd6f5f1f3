import type {Nodes, Root} from '@redata/core'
import {badOption, createMessage, messagesTo} from '@redata/core/internal'
import type {Plugin} from 'unified'
import {source} from '../api/messages.ts'
import type {XpathOptions} from '../api/options.ts'
import {EditRun} from './edit-run.ts'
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
  const counts = workspace.atomically(() =>
    edits.map((each) => new EditRun(each, workspace, options ?? {}).apply())
  )
  workspace.wide.catchUp()
  return counts
}

function checkEdits(edits: unknown): void {
  if (!Array.isArray(edits)) throw badOption(source, 'edits', edits, 'a list of edits')
  for (const [index, each] of edits.entries()) checkEdit(each ?? {}, `edits[${index}]`)
}

function checkEdit(fields: Record<string, unknown>, label: string): void {
  const {op} = fields
  if (op !== 'set' && op !== 'add' && op !== 'delete' && op !== 'rename')
    throw badOption(source, `${label}.op`, op, '`set`, `add`, `delete` or `rename`')
  for (const name of ['path', 'name', 'expr', 'before']) {
    const isNeeded = name === 'path' || (name === 'name' && op === 'rename')
    if (typeof fields[name] !== 'string' && (isNeeded || fields[name] !== undefined))
      throw badOption(source, `${label}.${name}`, fields[name], 'a string')
  }
  if (op !== 'add' && fields.before !== undefined)
    throw badOption(source, `${label}.before`, fields.before, 'nothing, as only `add` takes it')
  const given = ['value', 'expr', 'text'].filter((name) => fields[name] !== undefined)
  if ((op === 'set' || op === 'add') && given.length !== 1) {
    const reason = `Expected either \`value\` or \`expr\` in \`${label}\`, found ${given.length > 0 ? 'both' : 'neither'}`
    throw createMessage({source, ruleId: 'invalid-option', reason})
  }
}
