import {build, type Element} from '@redata/core'
import {quote} from '@redata/core/internal'
import {unwrap} from '../api/items.ts'
import {withMessages} from '../api/messages.ts'
import type {XpathOptions} from '../api/options.ts'
import {Program} from '../api/program.ts'
import type {XItem} from '../model/sequence.ts'
import type {NodeView} from '../nodes/view.ts'
import {itemToValue} from '../output/to-node.ts'
import {type Content, contentOf, copyOf} from './content.ts'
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

/** A node gives what it holds, not its name. The result is a snapshot, as the tree is about to change. */
function resultOf(items: readonly XItem[], match: NodeView): Content {
  const workspace = workspaceOf(match)
  const [item] = items
  if (!item) {
    const reason = `The expression gives nothing at ${quote(match.path)}; leave such places out with a predicate`
    return failAt(match, 'empty-value', reason)
  }
  const node = items.length === 1 && item.kind === 'node' ? item.node : undefined
  if (node?.type === 'element' && item.kind === 'node') {
    if (!node.children.some(({type}) => type === 'element')) return build.string(item.stringValue())
    const renamed: Element = {...node, name: match.key, namespace: undefined}
    return copyOf(renamed, workspace)
  }
  if (node?.type === 'document') return copyOf(contentOf(node, workspace), workspace)
  const values = items.map((each) => itemToValue(each))
  return copyOf(
    contentOf(values.length > 1 ? build.array(values) : values[0], workspace),
    workspace
  )
}
