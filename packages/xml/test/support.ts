import {fromXml} from '../src/index.ts'

/** The root element of a tree, or of some XML. */
export function rootElement(input, options?) {
  const tree = input.type === 'root' ? input : fromXml(input, options)
  return tree.children[0].children.find((node) => node.type === 'element')
}

/** The text that each node's offsets cover, if it has any. */
export function sourceOf(text, nodes) {
  return nodes.map(({start, end}) => (start === undefined ? undefined : text.slice(start, end)))
}

/** Where a message starts, as `line:column`. */
export function placeOf(message) {
  return `${message.line}:${message.column}`
}

export function element(name, fields = {}, ...children) {
  return {type: 'element', name, attributes: [], children, ...fields}
}

export function attribute(name, value, namespace?) {
  return {type: 'attribute', name, value, namespace}
}
