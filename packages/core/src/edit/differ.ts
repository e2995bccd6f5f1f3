import type {Comment, Comments, Labelled, Named, Nodes, Spelt} from '../contracts/nodes.ts'
import {isParent} from '../tree/guards.ts'
import {sealOf} from '../tree/seal.ts'

/** Tells whether a node still says what one of the original does, in linear time over a whole tree. */
export class Differ {
  /** The ancestors of each difference found so far, with what they were compared to. */
  readonly #changed = new Map<Nodes, Nodes>()
  readonly #distrusted: ReadonlySet<Nodes>

  /** `distrusted` nodes count as changed whatever they say. */
  constructor(distrusted: ReadonlySet<Nodes> = new Set()) {
    this.#distrusted = distrusted
  }

  same(old: Nodes, node: Nodes): boolean {
    // A packed tree shares with its original the entries that nobody has touched.
    return (old === node && this.#distrusted.size === 0) || this.#compare(old, node)
  }

  #compare(old: Nodes, node: Nodes): boolean {
    if (this.#changed.get(node) === old) return false
    const path: Array<{old: Nodes; node: Nodes; olds: Nodes[]; nodes: Nodes[]; index: number}> = []
    let left: Nodes | undefined = old
    let right = node
    while (left) {
      const isUnopened = haveSameSeal(left, right)
      if (
        !this.sameItself(left, right) ||
        !sameComments(left, right) ||
        !(isUnopened || sameCount(left, right))
      ) {
        for (const level of path) this.#changed.set(level.node, level.old)
        return false
      }
      if (!isUnopened && isParent(left) && isParent(right)) {
        path.push({old: left, node: right, olds: left.children, nodes: right.children, index: 0})
      }
      left = undefined
      for (let level = path.at(-1); level && !left; level = path.at(-1)) {
        left = level.olds[level.index]
        right = level.nodes[level.index++] as Nodes
        if (!left) path.pop()
      }
    }
    return true
  }

  /** How many children stay as they were at the start of a list, and how many more at its end. */
  stayingEnds(olds: readonly Nodes[], nodes: readonly Nodes[]): [head: number, tail: number] {
    const shorter = Math.min(olds.length, nodes.length)
    const head = this.#countStaying(olds, nodes, shorter)
    return [head, this.#countStaying(olds.toReversed(), nodes.toReversed(), shorter - head)]
  }

  #countStaying(olds: readonly Nodes[], nodes: readonly Nodes[], most: number): number {
    let count = 0
    for (; count < most; count++) {
      const old = olds[count] as Nodes
      const node = nodes[count] as Nodes
      // Equal content is not enough: of two equal children, the one that was removed has to go.
      if ((node.start ?? old.start) !== old.start || !this.same(old, node)) break
    }
    return count
  }

  /** Compares all but children and comments. */
  sameItself(old: Nodes, node: Nodes): boolean {
    if (old.type !== node?.type) return false
    if (this.#distrusted.size > 0 && this.#distrusted.has(node)) return false
    switch (old.type) {
      case 'member': {
        const {name, merge = false, key} = node as typeof old
        const sameKey = key
          ? old.key !== undefined && this.same(old.key, key)
          : isOnlySpelt(old.key)
        return old.name === name && (old.merge ?? false) === merge && sameKey
      }
      case 'element': {
        const {attributes} = node as typeof old
        return (
          sameName(old, node as Named) &&
          old.attributes.length === attributes?.length &&
          old.attributes.every((each, index) => this.sameItself(each, attributes[index] as Nodes))
        )
      }
      case 'attribute':
        return sameName(old, node as Named) && old.value === (node as typeof old).value
      case 'text':
        return (
          old.value === (node as typeof old).value && !old.cdata === !(node as typeof old).cdata
        )
      case 'string':
      case 'number':
      case 'boolean':
        return (
          old.value === (node as typeof old).value &&
          sameLabels(old, node) &&
          keepsSpelling(old, node as Spelt)
        )
      case 'object':
      case 'array':
      case 'null':
        return sameLabels(old, node)
      default:
        return sameOtherFields(old, node)
    }
  }
}

function haveSameSeal(old: Nodes, node: Nodes): boolean {
  const own = sealOf(old)
  const other = own && sealOf(node)
  return !!other && own.row === other.row && own.rows === other.rows
}

function sameName(old: Named, {name, namespace}: Named): boolean {
  return old.name === name && (namespace === undefined || old.namespace === namespace)
}

function sameLabels(old: Labelled, node: Labelled): boolean {
  return old.anchor === node.anchor && old.tag === node.tag
}

/** A node without a spelling asks for none, so any will do. */
function keepsSpelling(old: Spelt, {spelling}: Spelt): boolean {
  return spelling === undefined || spelling.text === old.spelling?.text
}

/** A key that only tells how a name was spelt, as for YAML's `on`, is as good as none. */
function isOnlySpelt(key: Nodes | undefined): boolean {
  return !key || (key.type === 'string' && key.anchor === undefined && key.tag === undefined)
}

function sameCount(old: Nodes, node: Nodes): boolean {
  return !isParent(old) || (isParent(node) && old.children.length === node.children.length)
}

const placeFields = ['start', 'end', 'position', 'origin', 'data', 'children', 'comments']

function sameOtherFields(old: object, node: object): boolean {
  const left = old as Record<string, unknown>
  const right = node as Record<string, unknown>
  return Object.keys({...old, ...node}).every(
    (field) => placeFields.includes(field) || left[field] === right[field]
  )
}

export function sameComments(old: Labelled, node: Labelled): boolean {
  if (old.comments === node.comments) return true
  const same = (where: keyof Comments): boolean =>
    sameTexts(old.comments?.[where], node.comments?.[where])
  return same('before') && same('inside') && same('after')
}

function sameTexts(old: Comment[] = [], comments: Comment[] = []): boolean {
  return (
    old.length === comments.length &&
    old.every(({value}, index) => value === comments[index]?.value)
  )
}
