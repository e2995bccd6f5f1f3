import {build, fromJs, isScalar, type Scalar, type Value} from '@redata/core'
import {call, type Job, quote, scalarText, type Task} from '@redata/core/internal'
import {anything, isContainer} from '../plan/plan.ts'
import {codecsOf, encode} from '../plan/stages.ts'
import type {
  Container,
  ListShape,
  ObjectShape,
  Plan,
  RecordShape,
  Shape,
  UnionShape
} from '../plan/types.ts'
import {Failure, failure, mildest, type Site} from '../problems.ts'
import {getProperty, isObject, type Properties, pairsOf} from '../properties.ts'
import type {Trail} from '../trail.ts'
import {Trials} from '../trials.ts'
import type {Content, Draft, Part} from './draft.ts'

type Outcome = Draft | Failure

/** Checks one value against its plan, and takes from it what the plan names. */
export class Writer {
  readonly #job: Job
  readonly #trials = new Trials<Outcome>()
  /** The objects that are being written. One may recur under a narrower schema, which ends. */
  readonly #open = new Map<Shape, Set<unknown>>()
  #depth = 0

  constructor(job: Job) {
    this.#job = job
  }

  *write(plan: Plan, given: unknown, trail: Trail): Task<Outcome> {
    const {shape, annotation} = plan
    const siteAt = (path: readonly PropertyKey[]): Site =>
      path.reduce((at, key) => at.to(key), trail)
    // The checks of a container expect one, so they are not shown anything else.
    const isMisfit = isContainer(shape) && shape.kind !== 'union' && !isObject(given)
    const value = encode(isMisfit ? codecsOf(plan) : plan.stages, given, siteAt)
    if (value instanceof Failure) return value
    if (value === undefined && (plan.isOptional || shape.kind === 'any'))
      return this.#draft({kind: 'absent'}, plan)
    if (value === null && plan.isNullable) return this.#draft(scalarOf(null), plan)
    if (shape.kind === 'any') {
      const draft = yield* call(this.#plain(fromJs(value, this.#job.options)))
      return {...draft, annotation, mayBeNothing: mayBeNothing(plan)}
    }
    if (!isContainer(shape)) return this.#draft(scalarOf(value), plan)

    const open = this.#open.get(shape) ?? new Set()
    if (isObject(given) && open.has(given)) {
      const reason =
        'Cannot write a value that contains itself; leave the way back out of the schema'
      return failure('cyclic-value', reason, trail)
    }
    this.#open.set(shape, open.add(given))
    const outcome = yield* call(this.#container(shape, value, trail))
    open.delete(given)
    if (outcome instanceof Failure) return outcome
    if (!('size' in outcome)) return this.#draft(outcome, plan)
    const both = {...outcome.annotation, ...annotation}
    return {...outcome, annotation: both, mayBeNothing: mayBeNothing(plan)}
  }

  *#container(shape: Container, value: unknown, trail: Trail): Task<Content | Outcome> {
    if (shape.kind === 'union') {
      const trial = this.#union(shape, value, trail)
      return yield* isObject(value) ? this.#trials.once(shape, () => value, trial) : trial
    }
    const [expected, found] = [classFor(shape), classOf(value)]
    if (expected !== found)
      return failure('invalid-type', `Expected ${expected}, found ${found}`, trail)
    if (shape.kind === 'list') return yield* this.#list(shape, [...(value as unknown[])], trail)
    if (++this.#depth > this.#job.core.limits.maxDepth) this.#job.core.failLimit('maxDepth')
    const parts = yield* shape.kind === 'object'
      ? this.#fields(shape, value as Properties, trail)
      : this.#pairs(shape, value as object, trail)
    this.#depth--
    return failuresIn(parts) ?? {kind: 'object', parts: parts as Part[]}
  }

  /** Of the options that fit, takes the one that writes most, so that a subtype loses nothing. */
  *#union({options}: UnionShape, value: unknown, trail: Trail): Task<Outcome> {
    const failures: Failure[] = []
    let best: Draft | undefined
    for (const option of options) {
      const outcome = yield* this.write(option, value, trail)
      if (outcome instanceof Failure) failures.push(outcome)
      else if (!isObject(value) && !outcome.unwritable) return outcome
      else if (!best || outcome.size > best.size) best = outcome
    }
    const near = failures.filter((_, index) => isContainer((options[index] as Plan).shape))
    const reason = `No option of the union fits ${classOf(value)}`
    return best ?? ((isObject(value) && mildest(near)) || failure('invalid-type', reason, trail))
  }

  *#list(shape: ListShape, values: unknown[], trail: Trail): Task<Content | Failure> {
    const first = shape.first()
    const length = Math.max(values.length, first.findLastIndex((plan) => !plan.isOptional) + 1)
    const entries: Outcome[] = []
    for (let index = 0; index < length; index++) {
      const plan = first[index] ?? shape.rest?.()
      if (!plan)
        return failure('invalid-value', `Expected at most ${index} entries, found ${length}`, trail)
      entries.push(yield* this.write(plan, values[index], trail.to(index)))
    }
    return failuresIn(entries) ?? {kind: 'list', entries: entries as Draft[]}
  }

  *#fields(shape: ObjectShape, object: Properties, trail: Trail): Task<Array<Part | Failure>> {
    const parts = new Map<string, Part | Failure>()
    for (const field of shape.fields()) {
      const {key, name, plan} = field
      const draft = yield* this.write(plan, getProperty(object, key), trail.to(key))
      parts.set(key, draft instanceof Failure ? draft : {name, field, draft})
    }
    if (typeof shape.rest !== 'function') return [...parts.values()]
    for (const [name, value] of Object.entries(object)) {
      if (parts.has(name)) continue
      const draft = yield* this.write(shape.rest(), value, trail.to(name))
      parts.set(name, draft instanceof Failure ? draft : {name, draft})
    }
    return [...parts.values()]
  }

  *#pairs(shape: RecordShape, collection: object, trail: Trail): Task<Array<Part | Failure>> {
    const parts: Array<Part | Failure> = []
    for (const [key, value] of pairsOf(collection)) {
      const at = trail.to(key)
      let name = yield* this.write(shape.key, key, at)
      // An object holds its number keys as strings.
      if (name instanceof Failure && !shape.isMap && String(Number(key)) === key)
        name = yield* this.write(shape.key, Number(key), at)
      const isStranger = name instanceof Failure && shape.isLoose
      if (isStranger) name = this.#draft(scalarOf(key))
      const draft = yield* this.write(isStranger ? anything : shape.value(), value, at)
      if (name instanceof Failure) parts.push(name)
      else if (name.kind !== 'scalar')
        parts.push(failure('invalid-type', `Expected a scalar key, found ${classOf(key)}`, at))
      else parts.push(draft instanceof Failure ? draft : {name: scalarText(name.node), draft})
    }
    return parts
  }

  /** A value that no schema describes. */
  *#plain(node: Value): Task<Draft> {
    if (isScalar(node)) return this.#draft({kind: 'scalar', node})
    const parts: Part[] = []
    for (const child of 'children' in node ? node.children : []) {
      const [name, value] = child.type === 'member' ? [child.name, child.children[0]] : ['', child]
      parts.push({name, draft: yield* call(this.#plain(value as Value))})
    }
    if (node.type === 'object') return this.#draft({kind: 'object', parts})
    return this.#draft({kind: 'list', entries: parts.map(({draft}) => draft)})
  }

  #draft(content: Content, plan?: Plan): Draft {
    let size = content.kind === 'absent' ? 0 : 1
    if (content.kind === 'list') for (const entry of content.entries) size += entry.size
    if (content.kind === 'object') for (const {draft} of content.parts) size += draft.size
    if (size > this.#job.core.limits.maxNodes) this.#job.core.failLimit('maxNodes')
    const annotation = plan?.annotation ?? {}
    return Object.assign(content, {
      annotation,
      mayBeNothing: mayBeNothing(plan),
      size,
      shape: plan?.shape
    })
  }
}

function mayBeNothing(plan: Plan | undefined): boolean {
  return plan !== undefined && (plan.isNullable || plan.isOptional)
}

function scalarOf(value: unknown): Content {
  // In plain digits, the nearest spelling of a large number would pass for an exact integer.
  const isLarge = Number.isInteger(value) && !Number.isSafeInteger(value)
  return {
    kind: 'scalar',
    node: isLarge ? build.number((value as number).toExponential()) : nodeOf(value)
  }
}

function nodeOf(value: unknown): Scalar {
  if (value === null) return build.null()
  if (typeof value === 'number' || typeof value === 'bigint') return build.number(value)
  if (typeof value === 'boolean') return build.boolean(value)
  return build.string(value instanceof Date ? value.toISOString() : String(value))
}

function failuresIn(outcomes: readonly unknown[]): Failure | undefined {
  const failures = outcomes.filter((outcome) => outcome instanceof Failure)
  return failures.length > 0 ? new Failure(failures) : undefined
}

function classFor(shape: ListShape | ObjectShape | RecordShape): string {
  if (shape.kind === 'list') return shape.isSet ? 'a set' : 'an array'
  return shape.kind === 'record' && shape.isMap ? 'a map' : 'an object'
}

function classOf(value: unknown): string {
  if (!isObject(value)) return quote(String(value))
  if (Array.isArray(value)) return 'an array'
  if (value instanceof Date) return 'a date'
  if (value instanceof Set) return 'a set'
  return value instanceof Map ? 'a map' : 'an object'
}
