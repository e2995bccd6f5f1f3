import {build, type FormatDefinition, isScalar, type Root, type Scalar} from '@redata/core'
import {
  call,
  escapeName,
  isQName,
  respeller,
  run,
  scalarText,
  type Task
} from '@redata/core/internal'
import type {Field, Shape} from '../plan/types.ts'
import {childrenOf, kindOf, type Source, textOf} from '../read/content.ts'
import {type Draft, type Part, type Step, stepsOf} from '../write/draft.ts'
import {childOf, sourcesOfEntries, sourcesOfParts, stepOf} from './places.ts'
import {speltLike} from './spelling.ts'

/** How a tree spells what a schema leaves open. What was learnt last counts. */
export class Habits {
  readonly #steps = new Map<Field, Step>()
  /** The name of the entries of a list that has a wrapper. */
  readonly #entries = new Map<Field, Step>()
  readonly #scalars = new Map<Shape, Scalar>()
  readonly #orders = new Map<Shape | undefined, Field[]>()
  /** Whether an object has its scalars as attributes. */
  readonly #attributes = new Map<Shape | undefined, boolean>()
  readonly #format: FormatDefinition | undefined
  readonly #respell: ReturnType<typeof respeller>
  readonly #ignoresCase: boolean

  constructor(tree: Root, format: FormatDefinition | undefined, ignoresCase: boolean) {
    this.#format = format
    this.#respell = respeller(tree, format)
    this.#ignoresCase = ignoresCase
  }

  /** Learns from all that a draft was read from. */
  learn(draft: Draft, source: Source): void {
    const pending: Array<[Draft, Source]> = [[draft, source]]
    for (const [each, from] of pending) {
      if (each.kind === 'scalar' && each.node.type !== 'null' && each.shape) {
        const {content} = from.view
        if (isScalar(content)) this.#scalars.set(each.shape, content)
        else if (kindOf(from) !== 'object')
          this.#scalars.set(each.shape, build.string(textOf(from)))
      } else if (each.kind === 'object') {
        const sources = sourcesOfParts(each.parts, from, this.#ignoresCase)
        this.learnNames(each, from, sources)
        for (const [part, inner] of sources) pending.push([part.draft, inner])
      } else if (each.kind === 'list') {
        for (const [index, inner] of sourcesOfEntries(each, from, this.#ignoresCase)?.entries() ??
          []) {
          const entry = each.entries[index]
          if (entry) pending.push([entry, inner])
        }
      }
    }
  }

  /** Learns the names and the order of the parts of one object. */
  learnNames(draft: Draft, owner: Source, sources: ReadonlyMap<Part, Source>): void {
    if (draft.kind !== 'object') return
    const seen: Array<{field: Field; index: number}> = []
    for (const [{field, draft: inner}, source] of sources) {
      const child = source.scalar ? undefined : childOf(owner.view, source.view)
      if (!field || !child) continue
      seen.push({field, index: child.index})
      if (field.query) continue
      this.#steps.set(field, stepOf(child))
      const [entry] =
        (inner.kind === 'list' && sourcesOfEntries(inner, source, this.#ignoresCase)) || []
      if (entry && entry.view.parent?.slot === child.slot)
        this.#entries.set(field, stepOf(entry.view))
      else if (entry) this.#entries.delete(field)
    }
    // The fields that are here trade places, and the others keep theirs.
    const fields = seen.sort((left, right) => left.index - right.index).map(({field}) => field)
    const present = new Set(fields)
    const order = this.#orders.get(draft.shape) ?? draft.parts.flatMap(({field}) => field ?? [])
    this.#orders.set(
      draft.shape,
      order.map((each) => (present.has(each) && fields.shift()) || each)
    )
    if ([...sources.keys()].some(isOpen))
      this.#attributes.set(
        draft.shape,
        childrenOf(owner.view).every(({nodeKind}) => nodeKind !== 'element')
      )
  }

  /** The parts of an object, with its fields in the order that the tree has them in. */
  ordered(parts: readonly Part[], shape: Shape | undefined): readonly Part[] {
    const order = this.#orders.get(shape) ?? []
    const rank = ({field}: Part): number => (field ? order.indexOf(field) : order.length)
    return parts.toSorted((left, right) => rank(left) - rank(right))
  }

  /** A draft as the tree would spell it. */
  draft(draft: Draft): Draft {
    return run(this.#draft(draft))
  }

  /** A part of an object of some shape, as the tree would spell it. */
  part(part: Part, owner: Shape | undefined): Part {
    return run(this.#part(part, owner))
  }

  *#draft(draft: Draft): Task<Draft> {
    if (draft.kind === 'scalar') return {...draft, node: this.#scalar(draft.node, draft.shape)}
    if (draft.kind === 'absent') return draft
    if (draft.kind === 'list') {
      const entries: Draft[] = []
      for (const entry of draft.entries) entries.push(yield* call(this.#draft(entry)))
      return {...draft, entries}
    }
    const parts: Part[] = []
    for (const part of this.ordered(draft.parts, draft.shape))
      if (!isComputed(part)) parts.push(yield* this.#part(part, draft.shape))
    return {...draft, parts}
  }

  *#part(part: Part, owner: Shape | undefined): Task<Part> {
    const {name, field} = part
    let draft = yield* call(this.#draft(part.draft))
    const isNull = draft.kind === 'scalar' && draft.node.type === 'null'
    // Left out of markup, this null would come back as undefined.
    if (isNull && field?.plan.isOptional)
      draft = {...draft, annotation: {...draft.annotation, nil: true}}
    const fitsAttribute = draft.kind === 'scalar' && !isNull
    let step = field && this.#steps.get(field)
    if (!step && isOpen(part) && this.#attributes.get(owner)) step = {key: `@${escapeName(name)}`}
    if (!owner && name.startsWith('@') && isQName(name.slice(1))) step = {key: name}
    if (step?.key.startsWith('@') && !fitsAttribute) step = undefined
    const hasEntries = draft.kind === 'list' && draft.entries.length > 0
    const entry = field && step && hasEntries ? this.#entries.get(field) : undefined
    return {...part, draft, steps: step && [step], entry}
  }

  #scalar(node: Scalar, shape: Shape | undefined): Scalar {
    const model = shape && this.#scalars.get(shape)
    const spelt = model ? speltLike(node, shape, model) : node
    const format = this.#format
    if (format?.typed === false) return build.string(scalarText(spelt))
    if (model) return this.#respell?.(spelt, model) ?? spelt
    // A format that has dates writes this as one.
    const isDate = format && shape?.kind === 'date' && node.type === 'string'
    return isDate ? {...node, spelling: {syntax: format.name, text: node.value}} : node
  }
}

/** Whether a part may be an attribute as well as an element. */
function isOpen({name, field}: Part): boolean {
  if (name.startsWith('@') || field?.query || field?.isText) return false
  const {attribute, namespace} = field?.plan.annotation ?? {}
  return attribute === undefined && namespace === undefined
}

/** Whether a field has an `xpath` that does not say where a new value would go. */
export function isComputed({field}: Part): boolean {
  try {
    if (field?.query) stepsOf(field.plan.annotation)
    return false
  } catch {
    return true
  }
}
