import type {ArrayNode, Document, Format, Root} from '@redata/core'

/** The documents that `readRecords` has to give for the text of a tree. */
export function recordsIn({children}: Root, format: Format): Document[] {
  if (!format.definition.itemsAreRecords) return children
  const list = children[0]?.children[0] as ArrayNode
  return list.children.map((item) => ({
    type: 'document',
    children: [item],
    start: item.start,
    end: item.end
  }))
}
