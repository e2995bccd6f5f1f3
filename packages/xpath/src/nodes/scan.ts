import type {Attribute, Nodes} from '@redata/core'
import {entryName} from '@redata/core/internal'
import type {Descent, NodeKind, NodeTest} from '../model/node.ts'
import {confirm, mayPass, passes, passesAsAttribute, takesKind} from './filter.ts'
import {keyOf, type Tree} from './tree.ts'
import type {NodeView} from './view.ts'

/** Which way a scan goes. */
interface Course {
  readonly descent: Descent
  /** Whether it takes that step from every element below too. */
  readonly isDeep?: boolean
  /** The slot beside which it starts. Default: it starts at the first. */
  readonly after?: number
  readonly step?: 1 | -1
}

const noAttributes: readonly Attribute[] = []

/** The slots of one node that a scan is inside. Each depth has one, which is used again and again. */
class Level {
  readonly outer: Level | undefined
  inner: Level | undefined
  /** Absent until something in it matches. */
  view: NodeView | undefined
  slots: readonly Nodes[] = noAttributes
  attributes = noAttributes
  index = 0
  keyOfEntries = entryName
  /** Whether it is a list that matched as a whole, so that its entries do not match again. */
  isTaken = false

  constructor(outer?: Level) {
    this.outer = outer
  }
}

/** Runs through the slots of a view, and makes views only of its matches and of what holds them. */
export class Scan implements IterableIterator<NodeView> {
  readonly #tree: Tree
  readonly #test: NodeTest
  readonly #descent: Descent
  readonly #isDeep: boolean
  readonly #step: 1 | -1
  readonly #takesElements: boolean
  readonly #takesText: boolean
  readonly #takesAttributes: boolean
  #level: Level | undefined

  constructor(view: NodeView, test: NodeTest, {descent, isDeep = false, after, step = 1}: Course) {
    this.#tree = view.tree
    this.#test = test
    this.#descent = descent
    this.#isDeep = isDeep
    this.#step = step
    this.#takesElements = descent !== 'attribute' && takesKind(test, 'element')
    this.#takesText = descent !== 'attribute' && takesKind(test, 'text')
    this.#takesAttributes =
      descent === 'attribute' ||
      (test.key !== undefined && after === undefined && takesKind(test, 'attribute'))
    const level = this.#enter(new Level(), view.content, view.slots, view)
    if (view.isList) level.keyOfEntries = view.key
    if (after !== undefined) level.index = after
  }

  [Symbol.iterator](): this {
    return this
  }

  next(): IteratorResult<NodeView> {
    const value = this.take()
    return value ? {done: false, value} : {done: true, value}
  }

  /** The next match. */
  take(): NodeView | undefined {
    for (let level = this.#level; level; level = this.#level) {
      level.index += this.#step
      const {index, slots, attributes} = level
      if (index >= slots.length || index < -attributes.length) {
        this.#level = level.outer
        continue
      }
      const slot = (index < 0 ? attributes.at(index) : slots[index]) as Nodes
      const kind = this.#tree.kindOf(slot)
      const match =
        kind === 'element' ? this.#visitElement(level, slot) : this.#visitLeaf(level, slot, kind)
      if (match) return match
    }
    return undefined
  }

  #visitElement(level: Level, slot: Nodes): NodeView | undefined {
    const name = keyOf(slot, level.keyOfEntries)
    const isCandidate = this.#takesElements && !level.isTaken && mayPass(this.#test, name)
    if (!isCandidate && !this.#isDeep) return undefined

    const content = this.#tree.contentOf(slot)
    const isList = content.type === 'array' && slot.type === 'member'
    const isSeen = isCandidate && (!isList || this.#descent === 'member')
    const view = isSeen ? this.#viewOf(level).at(level.index, slot) : undefined
    const isMatch = view !== undefined && confirm(view, this.#test, name)
    if ((isList && !isMatch) || (this.#isDeep && this.#mayHoldMatch(content))) {
      const inner = this.#descend(level, content, view)
      if (isList) inner.keyOfEntries = name
      inner.isTaken = isList && isMatch
    }
    return isMatch ? view : undefined
  }

  #mayHoldMatch(content: Nodes): boolean {
    if (this.#takesText) return true
    if (content.type !== 'element' || this.#takesAttributes) return 'children' in content
    return content.children.length !== 1 || content.children[0]?.type !== 'text'
  }

  #visitText(level: Level, slot: Nodes): NodeView | undefined {
    const {slots, index} = level
    const isAskedByKey = this.#test.key !== undefined && slot.type === 'member'
    if (!isAskedByKey && !this.#tree.startsText(slots, index)) return undefined
    return this.#viewOf(level).at(index, slot, 'text')
  }

  #visitLeaf(level: Level, slot: Nodes, kind: NodeKind | undefined): NodeView | undefined {
    const test = this.#test
    if (kind === 'text') return this.#takesText ? this.#visitText(level, slot) : undefined
    if (!kind || (kind === 'attribute' && !this.#takesAttributes)) return undefined
    const key = keyOf(slot, '')
    const isAttributeAxis = this.#descent === 'attribute'
    const isCandidate = isAttributeAxis
      ? kind === 'attribute' && mayPass(test, key.slice(1))
      : takesKind(test, kind) && mayPass(test, key)
    if (!isCandidate) return undefined
    const view = this.#viewOf(level).at(level.index, slot, kind)
    return (isAttributeAxis ? passesAsAttribute : passes)(view, test) ? view : undefined
  }

  #descend(level: Level, content: Nodes, view: NodeView | undefined): Level {
    level.inner ??= new Level(level)
    return this.#enter(level.inner, content, view?.slots ?? this.#tree.slotsOf(content), view)
  }

  #enter(level: Level, content: Nodes, slots: readonly Nodes[], view: NodeView | undefined): Level {
    level.view = view
    level.slots = slots
    level.attributes =
      this.#takesAttributes && content.type === 'element' ? content.attributes : noAttributes
    level.index = this.#step === 1 ? -1 - level.attributes.length : slots.length
    level.keyOfEntries = entryName
    this.#level = level
    return level
  }

  /** The view of a level, and with it those of all the levels around it. */
  #viewOf(level: Level): NodeView {
    let known = level
    while (!known.view) known = known.outer as Level
    let {view} = known
    while (known !== level) {
      view = view.at(known.index, known.slots[known.index] as Nodes)
      known = known.inner as Level
      known.view = view
    }
    return view
  }
}
