import type {Attribute, Element, Labelled, Leaf, Parent, Sink, Value} from '@redata/core'
import {type Aliases, eachNode, walk, xmlnsNamespace} from '@redata/core/internal'
import type {NodeView} from '../nodes/view.ts'

/** An element that declares the namespaces that it inherits. Its children are shared. */
export function standaloneElement({parent}: NodeView, element: Element): Element {
  const own = new Set(element.attributes.map(({name}) => name))
  const inherited: Attribute[] = []
  for (const [prefix, value] of parent?.namespaces() ?? []) {
    const name = prefix === '' ? 'xmlns' : `xmlns:${prefix}`
    if (prefix !== 'xml' && !own.has(name))
      inherited.push({type: 'attribute', name, namespace: xmlnsNamespace, value})
  }
  if (inherited.length === 0) return element
  return {...element, attributes: [...inherited, ...element.attributes]}
}

/** The value itself, or if an alias in it points outside, a copy without aliases and anchors. */
export function standaloneValue(value: Value, aliases: Aliases): Value {
  const check = new AliasCheck()
  walk(value, check)
  if (!check.pointsOutside) return value
  // Expanding shares scalars with the original, and their anchors would repeat.
  const copy = aliases.expand(value)
  eachNode(copy, (node) => {
    if (node.type === 'member' && node.key) node.key = unanchored(aliases.expand(node.key))
    if (node.type === 'member' || node.type === 'array')
      node.children = node.children.map(unanchored)
  })
  return unanchored(copy)
}

function unanchored(value: Value): Value {
  if (value.anchor === undefined) return value
  const {anchor: _, ...rest} = value
  return rest
}

class AliasCheck implements Sink {
  pointsOutside = false
  readonly #anchors = new Set<string>()

  open(node: Parent): void {
    this.#see(node)
    if (node.type === 'member' && node.key) walk(node.key, this)
  }

  leaf(node: Leaf): void {
    if (node.type === 'alias' && !this.#anchors.has(node.name)) this.pointsOutside = true
    this.#see(node)
  }

  close(): void {}

  #see(node: Parent | Leaf): void {
    const {anchor} = node as Labelled
    if (anchor !== undefined) this.#anchors.add(anchor)
  }
}
