import type {Labelled, Leaf, Parent, Sink, Value} from '@redata/core'
import {type Aliases, eachNode, expandValue, walk} from '@redata/core/internal'

/** The value itself, or if an alias in it points outside, a copy without aliases and anchors. */
export function standaloneValue(value: Value, aliases: Aliases): Value {
  const check = new AliasCheck()
  walk(value, check)
  if (!check.pointsOutside) return value
  // Expanding shares scalars with the original, and their anchors would repeat.
  const copy = expandValue(value, aliases)
  eachNode(copy, (node) => {
    if (node.type === 'member' && node.key) node.key = unanchored(expandValue(node.key, aliases))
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
