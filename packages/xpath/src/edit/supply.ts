import {build, type Nodes} from '@redata/core'
import {quote} from '@redata/core/internal'
import {unwrap} from '../api/items.ts'
import {withMessages} from '../api/messages.ts'
import type {XpathOptions} from '../api/options.ts'
import {Program} from '../api/program.ts'
import {withNodeLimit, type XItem} from '../model/sequence.ts'
import type {NodeView} from '../nodes/view.ts'
import {itemToValue} from '../output/to-node.ts'
import {type Content, contentOf, contentOfNode, copyOf} from './content.ts'
import {holdsMarkup} from './markup-edits.ts'
import {warnOfMissingFlag} from './missing-flag.ts'
import {failOnText, TextGuard, TextOfMatch} from './text-guard.ts'
import {typedText} from './typed-text.ts'
import type {WritingEdit} from './types.ts'
import {failAt, type Workspace, workspaceOf} from './workspace.ts'

/** Gives what an edit writes at a match, or nothing for a list that must be changed entry by entry. */
export type Supply = (match: NodeView) => Content | undefined

export function supplyOf(edit: WritingEdit, workspace: Workspace, options: XpathOptions): Supply {
  if ('text' in edit && edit.text !== undefined) {
    return (match) => {
      warnOfMissingFlag(edit, match)
      return typedText(edit.text, match)
    }
  }
  const {expr, value} = edit
  if (expr !== undefined) return evaluating(expr, options)
  const item = unwrap(value)
  if (item) return (match) => withMessages('', () => resultOf([item], match))
  const content = contentOf(value, workspace)
  return () => content
}

function evaluating(expr: string, options: XpathOptions): Supply {
  const guard = new TextGuard(expr)
  const program = new Program(expr, {
    ...options,
    whole: true,
    wrapPredicate: guard.wrapPredicate,
    isRepeated: true
  })
  // Many matches may get the same large node, and one snapshot of it serves them all.
  let last: {items: readonly XItem[]; key: string; content: Content} | undefined
  const contentAt = (match: NodeView): Content => {
    const items = guard.watch(match, () => program.run([match]))
    const {key} = match
    if (last?.key !== key || !areSameNodes(last.items, items))
      last = {items, key, content: resultOf(items, match)}
    return last.content
  }
  return (match) => {
    try {
      return withMessages(expr, () => withNodeLimit(match.tree.job.core, () => contentAt(match)))
    } catch (error) {
      if (!(error instanceof TextOfMatch)) throw error
      return match.content.type === 'array' ? undefined : failOnText(match)
    }
  }
}

function areSameNodes(items: readonly XItem[], others: readonly XItem[]): boolean {
  return (
    items.length === others.length &&
    items.every((item, index) => {
      const other = others[index]
      return item.kind === 'node' && other?.kind === 'node' && item.node === other.node
    })
  )
}

function resultOf(items: readonly XItem[], match: NodeView): Content {
  if (items.length > 0) return contentOfItems(items, match.key, workspaceOf(match))
  const reason = `The expression gives nothing at ${quote(match.path)}; leave such places out with a predicate`
  return failAt(match, 'empty-value', reason)
}

/**
 * Items as what to write under a key: a node gives what it holds, not its name, and several give a
 * list. It is a snapshot, as their tree may be about to change.
 */
export function contentOfItems(
  items: readonly XItem[],
  key: string,
  workspace: Workspace
): Content {
  const snapshot = (given: Nodes): Content => copyOf(contentOfNode(given, workspace), workspace)
  const [item] = items
  if (!item || items.length > 1)
    return snapshot(build.array(items.map((each) => itemToValue(each))))
  if (item.kind === 'node' && item.node.type === 'document' && holdsMarkup(item as NodeView))
    return snapshot(item.node)
  if (item.kind !== 'node' || item.node.type !== 'element') return snapshot(itemToValue(item))
  const hasElements = item.node.children.some(({type}) => type === 'element')
  if (!hasElements) return build.string(item.stringValue())
  return snapshot({...item.node, name: key, namespace: undefined})
}
