import type {Labelled} from '@redata/core'
import {sameNumber} from '@redata/core/internal'
import {align, alignInAnyOrder} from '../align/align.ts'
import {type Partners, unmatched} from '../align/alignment.ts'
import {alignByKey} from '../align/by-key.ts'
import {groupBy} from '../group.ts'
import type {Keys} from '../options.ts'
import {textOutline} from '../outline/markup.ts'
import type {Outline} from '../outline/outline.ts'

/** What corresponds in the two trees. One side is missing where a node is added or removed. */
export interface Pair {
  parent: Pair | undefined
  before: Outline | undefined
  after: Outline | undefined
  /** Where each side stands in its list. */
  beforeIndex: number
  afterIndex: number
  /** Where it stands once all differences before it are patched. */
  patchedIndex: number
}

/** How two trees are compared. */
export interface Rules {
  keys?: Keys | undefined
  /** Whether lists are sets. Their outlines must have been made for that. */
  unordered?: boolean | undefined
  /** Brings the two sides of a pair into one shape, where their difference in shape means nothing. */
  reshape?: ((before: Outline, after: Outline) => [Outline, Outline]) | undefined
}

/** The innermost pairs that differ, in the order in which a patch can apply them. */
export function differences(before: Outline, after: Outline, rules: Rules = {}): Pair[] {
  const found: Pair[] = []
  const splitter = new Splitter(rules)
  const pending = splitter.start(before, after)
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const inner = splitter.split(pair)
    if (!inner) found.push(pair)
    else for (let last = inner.pop(); last; last = inner.pop()) pending.push(last)
  }
  return found
}

/** Splits a pair of containers into the pairs of their children that may differ. */
class Splitter {
  readonly #rules: Rules
  readonly #pairs: Pair[] = []
  #parent: Pair | undefined

  constructor(rules: Rules) {
    this.#rules = rules
  }

  start(before: Outline, after: Outline): Pair[] {
    this.#add(before, after)
    return this.#pairs.splice(0)
  }

  /** Gives nothing if the pair differs as a whole. The caller must empty the list that it gets. */
  split(pair: Pair): Pair[] | undefined {
    const {before, after} = pair
    if (!before || !after || !areAlikeContainers(before, after)) return undefined
    this.#parent = pair
    if (before.node.type === 'object') {
      this.#addByName(before.children, after.children, before.hash === after.hash)
    } else {
      this.#addByName(before.attributes, after.attributes, before.hash === after.hash)
      this.#addInOrder(pair, contentOf(before, after), contentOf(after, before))
    }
    return this.#pairs
  }

  #addByName(list: readonly Outline[], other: readonly Outline[], seemEqual: boolean): void {
    if (list === other) return
    if (seemEqual && haveSameNames(list, other)) {
      this.#addByPosition(list, other)
      return
    }
    // Of a repeated key the last counts, as in `toJs`.
    const named = new Map(list.map((each) => [each.name, each]))
    const otherNamed = new Map(other.map((each) => [each.name, each]))
    for (const [name, before] of named) this.#add(before, otherNamed.get(name))
    for (const [name, after] of otherNamed) if (!named.has(name)) this.#add(undefined, after)
  }

  #addInOrder(pair: Pair, list: readonly Outline[], other: readonly Outline[]): void {
    const {keys = [], unordered} = this.#rules
    const aligner = unordered ? alignInAnyOrder : align
    const isEven = list.length === other.length
    const isOnlyDocument = !pair.parent && list.length === 1
    if (isEven && (isOnlyDocument || haveSameHashes(list, other))) this.#addByPosition(list, other)
    else
      this.#addAligned(
        list,
        other,
        keys.length > 0 ? alignByKey(list, other, keys, aligner) : aligner(list, other)
      )
  }

  #addByPosition(list: readonly Outline[], other: readonly Outline[]): void {
    for (let index = 0; index < list.length; index++) {
      this.#add(list[index], other[index], index, index, index)
    }
  }

  #addAligned(list: readonly Outline[], other: readonly Outline[], partners: Partners): void {
    const repeats = this.#repeatsOf(list, other, partners)
    const isMatched = new Uint8Array(other.length)
    for (const partner of partners) if (partner !== unmatched) isMatched[partner] = 1
    let next = 0
    let patched = 0
    const addUpTo = (end: number, index: number): void => {
      for (; next < end; next++) {
        if (!isMatched[next] && !repeats?.has(other[next] as Outline))
          this.#add(undefined, other[next], index, next, patched++)
      }
    }
    partners.forEach((partner, index) => {
      if (repeats?.has(list[index] as Outline)) {
        patched++
      } else if (partner === unmatched) {
        this.#add(list[index], undefined, index, next, patched)
      } else {
        addUpTo(partner, index)
        this.#add(list[index], other[partner], index, partner, patched++)
      }
    })
    addUpTo(other.length, list.length)
  }

  /** In sets, the entries that are there more often than on the other side. It takes their partners away. */
  #repeatsOf(
    list: readonly Outline[],
    other: readonly Outline[],
    partners: Partners
  ): Set<Outline> | undefined {
    if (!this.#rules.unordered) return undefined
    const paired = new Set<Outline | undefined>()
    for (const [index, entry] of list.entries()) {
      const partner = other[partners[index] as number]
      if (partner?.hash === entry.hash) paired.add(entry).add(partner)
    }
    const isSame = (before?: Outline, after?: Outline): boolean =>
      !!before && !!after && differences(before, after, this.#rules).length === 0
    const [byHash, otherByHash] = [list, other].map((each) => groupBy(each, ({hash}) => hash))
    const repeats = new Set([
      ...list.filter((each) => !paired.has(each) && isSame(each, otherByHash?.get(each.hash)?.[0])),
      ...other.filter((each) => !paired.has(each) && isSame(byHash?.get(each.hash)?.[0], each))
    ])
    for (const [index, entry] of list.entries()) {
      if (repeats.has(entry) || repeats.has(other[partners[index] as number] as Outline))
        partners[index] = unmatched
    }
    return repeats
  }

  #add(one?: Outline, other?: Outline, beforeIndex = 0, afterIndex = 0, patchedIndex = 0): void {
    let before = one
    let after = other
    if (before && after) {
      if (this.#rules.reshape) [before, after] = this.#rules.reshape(before, after)
      if (areEqualLeaves(before, after) || areEqualTwigs(before, after)) return
    }
    this.#pairs.push({parent: this.#parent, before, after, beforeIndex, afterIndex, patchedIndex})
  }
}

function haveSameNames(list: readonly Outline[], other: readonly Outline[]): boolean {
  return list.length === other.length && list.every(({name}, index) => name === other[index]?.name)
}

function haveSameHashes(list: readonly Outline[], other: readonly Outline[]): boolean {
  return list.every(({hash}, index) => hash === other[index]?.hash)
}

/** The children of an outline. Against text, an empty element holds empty text. */
function contentOf({node, children}: Outline, other: Outline): readonly Outline[] {
  if (children.length > 0 || !holdsOnlyText(other)) return children
  return [textOutline({type: 'text', value: '', start: node.start, end: node.end})]
}

function holdsOnlyText({children}: Outline): boolean {
  return children.length === 1 && children[0]?.node.type === 'text'
}

function areAlike(one: Outline, other: Outline): boolean {
  const {node} = one
  return (
    node.type === other.node.type &&
    one.name === other.name &&
    (node as Labelled).tag === (other.node as Labelled).tag
  )
}

function areAlikeContainers(one: Outline, other: Outline): boolean {
  return 'children' in one.node && areAlike(one, other)
}

/** Most elements hold only text, and need no pair to show that they are equal. */
function areEqualTwigs(one: Outline, other: Outline): boolean {
  return (
    one.attributes === other.attributes &&
    holdsOnlyText(one) &&
    holdsOnlyText(other) &&
    one.name === other.name &&
    areEqualLeaves(one.children[0] as Outline, other.children[0] as Outline)
  )
}

function areEqualLeaves(one: Outline, other: Outline): boolean {
  const {node} = one
  const otherNode = other.node
  if (!('value' in node && 'value' in otherNode) || !areAlike(one, other)) return false
  if (node.value === otherNode.value) return true
  return (
    node.type === 'number' && otherNode.type === 'number' && sameNumber(node.value, otherNode.value)
  )
}
