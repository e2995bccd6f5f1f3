import {
  build,
  type Context,
  defineMapping,
  type Element,
  type Member,
  type Parent
} from '@redata/core'
import {rowsOf} from './rows.ts'

export const tableMapping = defineMapping({
  name: 'table',
  joinsDocuments: true,
  write(tree, context) {
    const rows = rowsOf(tree, context).map((row) => {
      const cells = [...row].map(([name, text]) => build.element('cell', {name}, [text]))
      return build.element('row', {}, cells)
    })
    return build.element('table', {}, rows)
  },
  read(tree, context) {
    const rows = tree.children
      .flatMap((document) => elementsIn(document, 'table', context))
      .flatMap((table) => elementsIn(table, 'row', context))
      .map((row) => elementsIn(row, 'cell', context).map((cell) => memberOf(cell, context)))
    return build.array(rows.map((members) => build.object(members)))
  }
})

function elementsIn(parent: Parent, name: string, context: Context): Element[] {
  return parent.children.flatMap((child) => {
    if (child.type === 'element' && child.name === name) return [child]
    if (child.type === 'element' || (child.type === 'text' && child.value.trim() !== '')) {
      context.fail('not-a-table', `Expected \`<${name}>\``, child)
    }
    if (child.type !== 'text') context.note('markup-dropped', `A ${child.type} is dropped`, child)
    return []
  })
}

function memberOf(cell: Element, context: Context): Member {
  const name = cell.attributes.find((attribute) => attribute.name === 'name')
  if (!name) context.fail('not-a-table', 'Expected the attribute `name`', cell)
  const texts = cell.children.map((child) =>
    child.type === 'text' ? child.value : context.fail('not-a-table', 'Expected text', child)
  )
  return build.member(name.value, build.string(texts.join('')))
}
