import type {Context} from '../contracts/context.ts'
import type {Nodes, Root} from '../contracts/nodes.ts'

/** A root that holds a node, so that whatever takes a tree also takes a part of one. */
export function asRoot(node: Nodes, context: Context): Root {
  if (typeof node?.type !== 'string') {
    context.fail('invalid-tree', 'Expected a node; make one from plain data with `fromJs`')
  }
  switch (node.type) {
    case 'root':
      return node
    case 'document':
      return {type: 'root', children: [node]}
    case 'member':
      return asRoot({type: 'object', children: [node]}, context)
    case 'attribute':
    case 'text':
      return asRoot({type: 'string', value: node.value}, context)
    default:
      return {type: 'root', children: [{type: 'document', children: [node]}]}
  }
}
