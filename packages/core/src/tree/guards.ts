import type {
  Document,
  Markup,
  Nodes,
  Parent,
  Scalar,
  Value,
  Vocabulary
} from '../contracts/nodes.ts'

const markupTypes: ReadonlySet<string> = new Set([
  'element',
  'attribute',
  'text',
  'comment',
  'instruction',
  'doctype',
  'declaration'
])

/** Whether a node can have children. */
export function isParent(node: Nodes): node is Parent {
  return (node as Partial<Parent>).children !== undefined
}

/** Whether a node is a string, number, boolean or null. */
export function isScalar(node: Nodes): node is Scalar {
  const {type} = node
  return type === 'string' || type === 'number' || type === 'boolean' || type === 'null'
}

/** Whether a node is a scalar, object, array or alias. */
export function isValue(node: Nodes): node is Value {
  return isScalar(node) || node.type === 'object' || node.type === 'array' || node.type === 'alias'
}

/** Whether a node is an element, or something that stands in or around one. */
export function isMarkup(node: Nodes): node is Markup {
  return markupTypes.has(node.type)
}

/** The vocabulary of a document's content, if it has any. */
export function vocabularyOf(document: Document): Vocabulary | undefined {
  const [first] = document.children
  return first && (isMarkup(first) ? 'markup' : 'values')
}
