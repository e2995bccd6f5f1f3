import type {Document, Root} from '@redata/core'
import {badOption, messagesTo} from '@redata/core/internal'
import type {Plugin} from 'unified'
import type {XItem} from '../model/sequence.ts'
import {itemToNode, reportLosses} from '../output/to-node.ts'
import {source, withMessages} from './messages.ts'
import type {XpathOptions} from './options.ts'
import {Program} from './program.ts'

/** What `xpathSelect` takes, where an expression alone is not enough. */
export interface XpathSelectOptions extends XpathOptions {
  /** The expression. */
  path: string
}

/** A unified transformer: the matches of an expression become the documents of a new root. */
export const xpathSelect: Plugin<[string | XpathSelectOptions], Root> = (given) => {
  const own = typeof given === 'string' ? {path: given} : given
  if (typeof own?.path !== 'string') throw badOption(source, 'path', own?.path, 'an expression')
  return (tree, file) =>
    messagesTo(file, own, (options): Root => {
      const program = new Program(own.path, {...options, whole: true})
      const documents = program.view(tree)
      const items = program.run(documents)
      const children = withMessages(own.path, () => items.map(documentOf))
      reportLosses(documents)
      return {type: 'root', children}
    })
}

function documentOf(item: XItem): Document {
  const node = itemToNode(item)
  return node.type === 'document' ? node : {type: 'document', children: [node]}
}
