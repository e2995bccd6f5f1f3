import {type Context, isScalar, type Nodes, type Root} from '@redata/core'

/** The rows of a tree of values, each as the text of its cells by column. */
export function rowsOf(tree: Root, context: Context): Array<Map<string, string>> {
  function find(node: Nodes): Nodes[] {
    if (node.type === 'array') return node.children
    if (node.type !== 'object' || node.children.length !== 1) return [node]
    const inner = node.children[0]?.children[0]
    if (!inner || isScalar(inner)) return [node]
    context.note('wrapper-dropped', 'The name around the rows is dropped', node)
    return find(inner)
  }

  function cellsOf(row: Nodes): Map<string, string> {
    if (row.type !== 'object')
      context.fail('not-a-row', `Expected an object, not this ${row.type}`, row)
    const cells = new Map<string, string>()
    for (const member of row.children) {
      const [cell] = member.children
      if (!cell || !isScalar(cell))
        context.fail('nested-cell', 'A cell cannot hold more values', member)
      if (cells.has(member.name)) context.fail('same-column', 'Two columns have one name', member)
      if (cell.type !== 'string') context.note('cell-as-text', `A ${cell.type} becomes text`, cell)
      cells.set(member.name, String(cell.value ?? ''))
    }
    return cells
  }

  return tree.children.flatMap(({children}) => children.flatMap(find)).map(cellsOf)
}
