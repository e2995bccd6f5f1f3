import {call, longestRising, type Task} from '@redata/core/internal'
import type {NodeView} from '@redata/xpath/internal'
import type {Shape} from '../plan/types.ts'
import {childrenOf, hasNames, isElement, isNil, type Source} from '../read/content.ts'
import {isCalled} from '../read/matching.ts'
import {type Draft, type Part, stepsOf} from '../write/draft.ts'
import {isLeftOut} from '../write/markup.ts'
import type {Changes, Gap} from './changes.ts'
import {differenceOf, pairDrafts} from './compare.ts'
import type {Editor} from './editor.ts'
import {type Habits, isComputed} from './habits.ts'
import {childOf, sourcesOfEntries, sourcesOfParts} from './places.ts'

type Of<Kind> = Extract<Draft, {kind: Kind}>

/** Follows the old and the new value through the tree, and asks for a change wherever they differ. */
export class Patcher {
  readonly #editor: Editor
  readonly #changes: Changes
  readonly #habits: Habits
  readonly #ignoresCase: boolean

  constructor(editor: Editor, changes: Changes, habits: Habits, ignoresCase: boolean) {
    this.#editor = editor
    this.#changes = changes
    this.#habits = habits
    this.#ignoresCase = ignoresCase
  }

  /** Gives `false` if a part has to be taken away and written anew. `owner` is its object's shape. */
  *patch(
    old: Draft | undefined,
    wanted: Draft,
    source: Source,
    part?: Part,
    owner?: Shape
  ): Task<boolean> {
    const {view} = source
    let isDone = false
    if (old?.kind === 'object' && wanted.kind === 'object')
      isDone = yield* call(this.#object(old, wanted, source))
    else if (old?.kind === 'list' && wanted.kind === 'list')
      isDone = yield* call(this.#list(old, wanted, source))
    if (!isDone && old && !differenceOf(old, wanted)) return true
    if (!isDone) {
      if (old) this.#habits.learn(old, source)
      const spelt = part && this.#habits.part(part, owner)
      if (part && wanted.kind === 'absent') return false
      if (!this.#editor.replace(source, spelt?.draft ?? this.#habits.draft(wanted), spelt))
        return false
      if (old?.kind === 'object' && isElement(source))
        for (const inner of this.#sourcesOf(old, source).values())
          if (inner.view.slot.type === 'attribute') this.#editor.remove(inner)
    }
    if (old) this.#editor.retype(view, old, wanted)
    return true
  }

  *#object(old: Of<'object'>, wanted: Of<'object'>, source: Source): Task<boolean> {
    if (!hasNames(source) || isNil(source) || (source.run?.length ?? 0) > 1) return false
    const {view} = source
    const sources = this.#sourcesOf(old, source)
    // An element that is left empty needs a mark, so as not to be read as null.
    const isEmptied = wanted.mayBeNothing && isElement(source) && isEmpty(wanted)
    if (isEmptied && !this.#holdsMore(old, source)) return false
    this.#habits.learnNames(old, source, sources)

    const olds = new Map(old.parts.map((part) => [placeOf(part), part]))
    // Another option of a union may have a field that the old one passed over.
    const others = old.shape === wanted.shape ? undefined : this.#sourcesOf(wanted, source)
    if (others) this.#habits.learnNames(wanted, source, others)
    const waiting: Part[] = []
    let gap: Gap = {}
    const addWaiting = (before?: NodeView): void => {
      for (const part of waiting.splice(0)) this.#add(view, part, wanted.shape, {...gap, before})
    }
    for (const part of this.#habits.ordered(wanted.parts, wanted.shape)) {
      const was = olds.get(placeOf(part))
      olds.delete(placeOf(part))
      const found = was ? sources.get(was) : others?.get(part)
      if (!found) {
        // A default that is still the default stays out of the tree.
        if (differenceOf(was?.draft, part.draft)) waiting.push(part)
      } else if (!(found.scalar && part.field?.query)) {
        addWaiting(childOf(view, found.view))
        if (yield* this.patch(was?.draft, part.draft, found, part, wanted.shape)) {
          gap = {after: childOf(view, found.run?.at(-1)?.view) ?? gap.after}
        } else {
          this.#editor.remove(found)
          this.#add(view, part, wanted.shape, {before: childOf(view, found.view)})
        }
      }
    }
    addWaiting()
    for (const part of olds.values()) {
      const found = sources.get(part)
      if (found && !(found.scalar && part.field?.query)) this.#editor.remove(found)
    }
    return true
  }

  /** The path of a field goes through what is there already. */
  #add(start: NodeView, given: Part, shape: Shape | undefined, gap: Gap): void {
    if (given.draft.kind === 'absent' || isComputed(given)) return
    const part = this.#habits.part(given, shape)
    const steps = part.field?.query && stepsOf(part.field.plan.annotation)
    let owner = start
    for (const {key, namespace} of steps?.slice(0, -1) ?? []) {
      const isStep = (view: NodeView): boolean =>
        namespace === undefined
          ? isCalled(view, key)
          : view.qName?.namespace === namespace && isCalled(view, key.replace(/.*:/, ''))
      const next = childrenOf(owner).find((view) => hasNames({view}) && isStep(view))
      if (!next) break
      owner = next
      steps?.shift()
    }
    this.#editor.add(owner, steps ? {...part, steps} : part, gap)
  }

  *#list(old: Of<'list'>, wanted: Of<'list'>, source: Source): Task<boolean> {
    const entries = sourcesOfEntries(old, source, this.#ignoresCase) ?? []
    const [first] = entries
    if (!first) return false
    const isRun = first.view.slot === source.view.slot
    const [only, second] = wanted.entries
    // Without a wrapper, markup needs a mark for a list that is empty or has one empty entry.
    const isBare = (entry: Source, at: number): boolean => !this.#holdsMore(old.entries[at], entry)
    const needsMark = !only || (!second && isEmpty(only) && entries.every(isBare))
    if (isRun && isElement(source) && needsMark) return false

    // A set drops repeats, and then nothing tells which entry was which.
    const olds = entries.length === old.entries.length ? old.entries : []
    if (olds.length === 0 && !differenceOf(old, wanted)) return true
    const pairs = pairDrafts(olds, wanted.entries)
    const isLone = !entries.every(isInSequence)
    const staysLone =
      only && !second && only.kind !== 'list' && pairs[0] === 0 && entries.length === 1
    if (isLone && !staysLone && (entries.length > 1 || !isValue(first))) return false
    for (const [index, draft] of wanted.entries.entries()) {
      const at = pairs[index] as number
      const entry = olds[at] && entries[at]
      if (entry && !(yield* this.patch(olds[at], draft, entry))) return false
    }

    const spelt = (index: number, model: number): Draft => {
      const like = olds[model]
      if (like) this.#habits.learn(like, entries[model] as Source)
      return this.#habits.draft(wanted.entries[index] as Draft)
    }
    if (isLone)
      return (
        staysLone ||
        this.#editor.widen(
          first.view,
          pairs.map((at, index) => (olds[at] ? undefined : spelt(index, 0)))
        )
      )

    const paired = pairs.filter((at) => olds[at])
    const staying = new Set(longestRising(paired).map((index) => paired[index]))
    for (const [at, {view}] of entries.entries()) if (!staying.has(at)) this.#changes.remove(view)
    // The entries of the root element may be told apart by their names.
    const isNamed = (index: number): boolean => {
      const {root} = wanted.entries[index]?.annotation ?? {}
      return !source.run && root !== undefined && olds.some((each) => each.annotation.root !== root)
    }
    let previous: number | undefined
    for (const [index, at] of pairs.entries()) {
      if (staying.has(at)) {
        previous = at
        continue
      }
      const {view} = entries[previous ?? 0] as Source
      const moved = olds[at] && entries[at]?.view.slot
      const node = moved ?? this.#editor.entry(spelt(index, previous ?? 0), view, isNamed(index))
      const gap = previous === undefined ? {before: view} : {after: view}
      this.#changes.insert((view.outer as NodeView).content, node, gap)
    }
    return true
  }

  /** Whether an element has children or attributes that its draft does not mention. */
  #holdsMore(draft: Draft | undefined, source: Source): boolean {
    const children = childrenOf(source.view)
    if (draft?.kind === 'list') return children.some(({nodeKind}) => nodeKind === 'attribute')
    const sources = draft?.kind === 'object' ? [...this.#sourcesOf(draft, source).values()] : []
    const direct = sources
      .flatMap(({run = []}) => run)
      .filter(({view}) => view.outer === source.view)
    return children.length > direct.length
  }

  #sourcesOf({parts}: Of<'object'>, source: Source): Map<Part, Source> {
    return sourcesOfParts(parts, source, this.#ignoresCase)
  }
}

/** What the parts of two options of a union share if they stand in one place. */
function placeOf({name, field}: Part): string {
  return field?.plan.annotation.xpath ?? name
}

/** Whether more entries can stand beside this one. */
function isInSequence({view: {slot, outer}, scalar}: Source): boolean {
  const holder = outer?.content.type
  return !scalar && (holder === 'array' || holder === 'root' || slot.type === 'element')
}

function isValue(source: Source): boolean {
  const {type} = source.view.slot
  return !source.scalar && (type === 'member' || type === 'document')
}

/** Whether a draft would be an element with nothing in it. */
function isEmpty(draft: Draft): boolean {
  if (draft.kind === 'scalar') return String(draft.node.value).trim() === ''
  if (draft.kind !== 'object') return draft.size <= 1
  return draft.parts.every(
    (part) => isLeftOut(part) || (part.draft.kind === 'list' && part.draft.entries.length === 0)
  )
}
