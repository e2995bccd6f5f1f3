import type {Attribute, Nodes} from '@redata/core'
import type {NodeKind, NodeTest} from '../model/node.ts'
import {confirm, mayPass, takesKind} from './filter.ts'
import {entryName, keyOf, type Tree} from './tree.ts'
import type {NodeView} from './view.ts'

/** How far a scan goes: into every element, into lists only, or not even into those. */
export type Reach = 'descendants' | 'children' | 'members'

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

  constructor(outer?: Level) {
    this.outer = outer
  }
}

/** Runs through the slots of a view, and makes views only of its matches and of what holds them. */
export class Scan implements IterableIterator<NodeView> {
  readonly #tree: Tree
  readonly #test: NodeTest
  readonly #reach: Reach
  readonly #step: 1 | -1
  readonly #takesElements: boolean
  readonly #takesText: boolean
  readonly #takesAttributes: boolean
  #level: Level | undefined

  /** Starts beside the slot `after`, or else at the first. */
  constructor(view: NodeView, test: NodeTest, reach: Reach, after?: number, step: 1 | -1 = 1) {
    this.#tree = view.tree
    this.#test = test
    this.#reach = reach
    this.#step = step
    this.#takesElements = takesKind(test, 'element')
    this.#takesText = takesKind(test, 'text')
    this.#takesAttributes =
      test.key !== undefined && after === undefined && takesKind(test, 'attribute')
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
    const isCandidate = this.#takesElements && mayPass(this.#test, name)
    const isDeep = this.#reach === 'descendants'
    if (!isCandidate && !isDeep) return undefined

    const content = this.#tree.contentOf(slot)
    if (content.type === 'array' && slot.type === 'member' && this.#reach !== 'members') {
      this.#descend(level, content, undefined).keyOfEntries = name
      return undefined
    }
    const view = isCandidate ? this.#viewOf(level).at(level.index, slot) : undefined
    if (isDeep && (this.#takesText || 'children' in content)) this.#descend(level, content, view)
    return view && confirm(view, this.#test, name) ? view : undefined
  }

  #visitLeaf(level: Level, slot: Nodes, kind: NodeKind | undefined): NodeView | undefined {
    const test = this.#test
    const {slots, index} = level
    if (kind === 'text') {
      if (!this.#takesText) return undefined
      const isAskedByKey = test.key !== undefined && slot.type === 'member'
      if (!isAskedByKey && !this.#tree.startsText(slots, index)) return undefined
      return this.#viewOf(level).at(index, slot, kind)
    }
    if (!kind || !(kind === 'attribute' ? this.#takesAttributes : takesKind(test, kind)))
      return undefined
    const key = keyOf(slot, '')
    if (!mayPass(test, key)) return undefined
    const view = this.#viewOf(level).at(index, slot, kind)
    return confirm(view, test, key) ? view : undefined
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
