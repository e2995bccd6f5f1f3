import {isSameValue} from '../atomic/compare.ts'
import type {CallContext} from '../model/context.ts'
import {fail} from '../model/error.ts'
import type {XMap} from '../model/map.ts'
import type {XNode} from '../model/node.ts'
import {empty, type Sequence, toArray, type XItem} from '../model/sequence.ts'
import type {Collation} from '../text/collation.ts'

export function deepEqual(
  left: Sequence,
  right: Sequence,
  collation: Collation,
  context: CallContext
): boolean {
  return new Comparison(collation, context).run(left, right)
}

/** Compares one level at a time and defers what lies below, so that depth costs no stack. */
class Comparison {
  readonly #deferred: [Sequence, Sequence][] = []
  readonly #collation: Collation
  readonly #context: CallContext

  constructor(collation: Collation, context: CallContext) {
    this.#collation = collation
    this.#context = context
  }

  run(left: Sequence, right: Sequence): boolean {
    this.#defer(left, right)
    for (let pair = this.#deferred.pop(); pair; pair = this.#deferred.pop()) {
      if (!this.#sequences(...pair)) return false
    }
    return true
  }

  #defer(left: Sequence, right: Sequence): true {
    this.#deferred.push([left, right])
    return true
  }

  #sequences(left: Sequence, right: Sequence): boolean {
    const others = right[Symbol.iterator]()
    for (const item of left) {
      const other = others.next()
      if (other.done || !this.#items(item, other.value)) return false
    }
    return others.next().done === true
  }

  #items(left: XItem, right: XItem): boolean {
    if (left.kind === 'function' || right.kind === 'function') {
      fail('FOTY0015', 'Functions cannot be compared: give `deep-equal` only data')
    }
    switch (left.kind) {
      case 'atomic':
        return right.kind === 'atomic' && isSameValue(left, right, this.#context, this.#collation)
      case 'node':
        return right.kind === 'node' && this.#nodes(left, right)
      case 'map':
        return right.kind === 'map' && this.#maps(left, right)
      case 'array':
        return (
          right.kind === 'array' &&
          left.size === right.size &&
          left.members.every((member, index) => this.#defer(member, right.members[index] ?? empty))
        )
    }
  }

  #maps(left: XMap, right: XMap): boolean {
    if (left.size !== right.size) return false
    return left.entries().every(([key, value]) => {
      const other = right.get(key)
      return other !== undefined && this.#defer(value, other)
    })
  }

  #nodes(left: XNode, right: XNode): boolean {
    if (left.nodeKind !== right.nodeKind || expandedName(left) !== expandedName(right)) return false
    switch (left.nodeKind) {
      case 'document':
      case 'element':
        return this.#attributes(left, right) && this.#defer(contentOf(left), contentOf(right))
      case 'namespace':
        return left.stringValue() === right.stringValue()
      default:
        return this.#collation.compare(left.stringValue(), right.stringValue()) === 0
    }
  }

  #attributes(left: XNode, right: XNode): boolean {
    const own = toArray(left.axis('attribute', {}))
    const others = toArray(right.axis('attribute', {}))
    if (own.length !== others.length) return false
    if (own.length === 0) return true
    const byName = new Map(others.map((attribute) => [expandedName(attribute), attribute]))
    return own.every((attribute) => {
      const other = byName.get(expandedName(attribute))
      return other !== undefined && this.#nodes(attribute, other)
    })
  }
}

function expandedName({qName}: XNode): string | undefined {
  return qName && `{${qName.namespace}}${qName.local}`
}

function contentOf(node: XNode): XNode[] {
  return toArray(node.axis('child', {})).filter(
    ({nodeKind}) => nodeKind === 'element' || nodeKind === 'text'
  )
}
