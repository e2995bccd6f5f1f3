import {
  type ArrayNode,
  type Context,
  isScalar,
  type Nodes,
  type ObjectNode,
  type Scalar,
  type Value
} from '@redata/core'
import {quote} from '@redata/kit'

/** The values of a row by the names of their columns: `to.city`, `tags.1`. */
export function flatten(row: ObjectNode, context: Context): Map<string, Scalar> {
  const cells = new Map<string, Scalar>()
  const pending: Array<[name: string, value: Value]> = []
  const addEntries = (parent: ObjectNode | ArrayNode, prefix: string): void => {
    for (let index = parent.children.length - 1; index >= 0; index--) {
      const child = parent.children[index] as (typeof parent.children)[number]
      if (child.type === 'member') pending.push([prefix + child.name, child.children[0] as Value])
      else pending.push([prefix + (index + 1), child])
    }
  }

  addEntries(row, '')
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [name, value] = next
    if ((value.type === 'object' || value.type === 'array') && value.children.length > 0) {
      addEntries(value, `${name}.`)
    } else if (cells.has(name)) {
      const reason = `Two values of one row belong in the column ${quote(name)}; rename one of them`
      context.fail('column-clash', reason, value)
    } else {
      cells.set(name, scalarOf(value, context))
    }
  }
  return cells
}

/** The values of a row whose cells have no names: a list, or a value on its own. */
export function listed(row: Value, context: Context): Scalar[] {
  return (row.type === 'array' ? row.children : [row]).map((item) => scalarOf(item, context))
}

function scalarOf(node: Nodes, context: Context): Scalar {
  if (isScalar(node)) return node
  if (node.type !== 'object' && node.type !== 'array')
    context.fail('unknown-node', `A cell cannot hold a node of type ${quote(node.type)}`, node)
  if (node.children.length > 0) {
    const reason = `A row that is a list has no names for the parts of this ${node.type}; make the row an object, or join the parts into text`
    context.fail('nested-cell', reason, node)
  }
  context.note('empty-as-text', 'An empty list or object becomes an empty cell', node)
  return {type: 'null', value: null, start: node.start, end: node.end}
}
