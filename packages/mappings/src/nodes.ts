import type {Attribute, Context, Element, Leaf, Node, Nodes, Scalar, Text} from '@redata/core'
import {isScalar} from '@redata/core'
import {isNonFinite, quote, scalarText} from '@redata/kit'
import {declaredPrefix, xmlnsNamespace} from '@redata/kit/markup'

// Each node that a mapping makes stands where its source stood, so that later errors have a place.

export function createElement(
  name: string,
  namespace: string | null,
  attributes: Attribute[],
  {start, end}: Node
): Element {
  return {type: 'element', name, namespace, attributes, children: [], start, end}
}

export function createAttribute(name: string, value: string, {start, end}: Node): Attribute {
  const namespace = declaredPrefix(name) === undefined ? null : xmlnsNamespace
  return {type: 'attribute', name, namespace, value, start, end}
}

export function createText(value: string, {start, end}: Node): Text {
  return {type: 'text', value, start, end}
}

export function asScalar(node: Leaf, context: Context): Scalar {
  return isScalar(node) ? node : failUnknown(node, context)
}

/** The text of a scalar that JSON can hold. */
export function textOf(node: Scalar, context: Context): string {
  if (node.type === 'number' && isNonFinite(node.value)) {
    const reason = `The mapping has no number for ${quote(node.value)}; put it in quotes to make it a string`
    context.fail('non-finite-number', reason, node)
  }
  return scalarText(node)
}

/** Reports markup that values have no place for. */
export function drop(node: Leaf, context: Context): void {
  if (node.type === 'comment') context.note('comment-dropped', 'A comment is dropped', node)
  else if (node.type === 'doctype') context.note('doctype-dropped', 'The doctype is dropped', node)
  else if (node.type === 'instruction') {
    context.note('instruction-dropped', 'A processing instruction is dropped', node)
  } else if (node.type !== 'declaration') failUnknown(node, context)
}

export function failUnknown(node: Nodes, context: Context): never {
  context.fail('unknown-node', `Cannot map a node of type ${quote(node.type)}`, node)
}
