import {build, type Nodes} from '@redata/core'
import {quote} from '@redata/core/internal'
import {unwrap} from '../api/items.ts'
import {withMessages} from '../api/messages.ts'
import type {XpathOptions} from '../api/options.ts'
import {Program} from '../api/program.ts'
import type {XItem} from '../model/sequence.ts'
import type {NodeView} from '../nodes/view.ts'
import {itemToValue} from '../output/to-node.ts'
import {type Content, contentOf, copyOf} from './content.ts'
import {holdsMarkup} from './markup-edits.ts'
import {typedText} from './typed-text.ts'
import type {WritingEdit} from './types.ts'
import {failAt, type Workspace, workspaceOf} from './workspace.ts'

/** Gives what an edit writes at a match. */
export type Supply = (match: NodeView) => Content

export function supplyOf(edit: WritingEdit, workspace: Workspace, options: XpathOptions): Supply {
  if ('text' in edit && edit.text !== undefined) return (match) => typedText(edit.text, match)
  const {expr, value} = edit
  if (expr !== undefined) {
    const program = new Program(expr, {...options, whole: true})
    return (match) => withMessages(expr, () => resultOf(program.run([match]), match))
  }
  const item = unwrap(value)
  if (item) return (match) => withMessages('', () => resultOf([item], match))
  const content = contentOf(value, workspace)
  return () => content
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
  const snapshot = (given: Nodes): Content => copyOf(contentOf(given, workspace), workspace)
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
