import {localNameOf, quote, type Task} from '@redata/core/internal'
import {alternativesOf} from '../plan/plan.ts'
import type {Field, Plan, Shape, UnionShape} from '../plan/types.ts'
import {Failure, failure, mildest} from '../problems.ts'
import {getProperty, isObject} from '../properties.ts'
import {Trials} from '../trials.ts'
import {hasNames, isElement, type Kind, kindOf, type Source, xsiOf} from './content.ts'
import {Children} from './matching.ts'
import type {Prior, Reader} from './reader.ts'
import {isRootOf} from './root.ts'
import {either, expectation, mismatch} from './wording.ts'

/** Chooses among options: by the element's name, `xsi:type` or the discriminator, else by trying. */
export class Unions {
  readonly #reader: Reader
  readonly #trials = new Trials<unknown>()

  constructor(reader: Reader) {
    this.#reader = reader
  }

  *read(shape: UnionShape, source: Source, prior?: Prior): Task<unknown> {
    const current = prior && shape.options.find((option) => resembles(option, prior.value))
    const priorOf = (option: Plan): Prior | undefined =>
      prior && {...prior, isMerged: prior.isMerged && option === current}
    let options = byType(byName(shape.options, source, this.#reader.ignoresCase), source)
    if (shape.discriminator !== undefined && !(options instanceof Failure)) {
      if (!hasNames(source)) return mismatch(shape, source)
      const kept = prior?.isMerged ? current : undefined
      options = yield* this.#byTag(options, shape.discriminator, source, kept)
    }
    if (options instanceof Failure) return options
    const [only] = options
    if (only && options.length === 1) return yield* this.#reader.read(only, source, priorOf(only))

    const kind = (source.run?.length ?? 0) > 1 ? 'list' : kindOf(source)
    const rank = (option: Plan): number => (suits(option, kind) ? (option === current ? 0 : 1) : 2)
    const ranked = options.toSorted((left, right) => rank(left) - rank(right))
    const trial = this.#try(shape, ranked, kind, source, priorOf)
    if (!hasNames(source) && kind !== 'list') return yield* trial
    // Views are not shared, so only its path says that a place is the same.
    const place = (): string => `${source.view.path} ${source.run?.length}`
    return yield* this.#trials.once(shape, place, trial)
  }

  *#try(
    shape: UnionShape,
    options: readonly Plan[],
    kind: Kind,
    source: Source,
    priorOf: (option: Plan) => Prior | undefined
  ): Task<unknown> {
    const values: unknown[] = []
    const nearMisses: Failure[] = []
    for (const option of options) {
      const suited = suits(option, kind)
      // What has the type of an option, and fails it, must not slip through as another type.
      if (!suited && (values.length > 0 || (nearMisses.length > 0 && kind !== 'string'))) break
      const value = yield* this.#reader.read(option, source, priorOf(option))
      if (value instanceof Failure) {
        if (suited) nearMisses.push(value)
      } else if (shape.isExclusive) {
        values.push(value)
      } else {
        return value
      }
    }
    if (values.length === 1) return values[0]
    if (values.length > 1)
      return failure('invalid-value', 'More than one option of the union fits', source.view)
    const isTelling = nearMisses.length === 1 || options.some((option) => hasFields(option.shape))
    return (isTelling && mildest(nearMisses)) || mismatch(shape, source)
  }

  *#byTag(
    options: readonly Plan[],
    key: string,
    source: Source,
    kept: Plan | undefined
  ): Task<readonly Plan[] | Failure> {
    const chosen = new Set<Plan>()
    const tags = options.flatMap((option) =>
      fieldsCalled(option, key).map((tag) => ({option, tag}))
    )
    const fields = tags.map(({tag}) => tag)
    const children = new Children(source.view, fields, this.#reader.ignoresCase)
    let given: Source | undefined
    for (const {option, tag} of tags) {
      const found = children.find(tag)
      if (found instanceof Failure) return found
      given ??= found
      const value = found
        ? yield* this.#reader.read(tag.plan, found)
        : this.#reader.absent(tag.plan, key, source)
      if (!(value instanceof Failure)) chosen.add(option)
    }
    if (!given && kept) return [kept]
    if (chosen.size > 0) return [...chosen]
    const expected = either(fields.map(({plan}) => expectation(plan.shape)))
    if (!given) {
      const reason = `Missing ${quote(fields[0]?.name ?? key)}, expected ${expected}`
      return failure('missing-field', reason, source.view)
    }
    const reason = `Expected ${expected}, found ${quote(given.view.stringValue())}`
    return failure('unknown-option', reason, given.view)
  }
}

function byName(options: readonly Plan[], source: Source, ignoresCase: boolean): readonly Plan[] {
  if (!isElement(source)) return options
  const named = options.filter((option) =>
    alternativesOf(option).some((each) => isRootOf(each, source.view, ignoresCase))
  )
  if (named.length > 0) return named
  const nameless = options.filter(({annotation}) => annotation.root === undefined)
  return nameless.length > 0 && source.view.parent?.nodeKind !== 'element' ? nameless : options
}

function byType(options: readonly Plan[], source: Source): readonly Plan[] | Failure {
  const given = xsiOf(source, 'type')
  const known = options.flatMap(typesOf)
  if (given === undefined || known.length === 0 || (source.run?.length ?? 0) > 1) return options
  const typed = options.filter((option) => typesOf(option).includes(localNameOf(given)))
  if (typed.length > 0) return typed
  const untyped = options.filter((option) => typesOf(option).length === 0)
  if (untyped.length > 0) return untyped
  const reason = `Expected the \`xsi:type\` ${either(known.map(quote))}, found ${quote(given)}`
  return failure('unknown-option', reason, source.view)
}

function typesOf(option: Plan): string[] {
  return alternativesOf(option).flatMap(({annotation: {type}}) => (type ? [localNameOf(type)] : []))
}

function fieldsCalled(option: Plan, key: string): Field[] {
  return alternativesOf(option).flatMap(({shape}) =>
    shape.kind === 'object' ? shape.fields().filter((field) => field.key === key) : []
  )
}

function hasFields({kind}: Shape): boolean {
  return kind === 'object' || kind === 'record' || kind === 'list'
}

/** Whether an option takes a kind of data as it is. */
function suits(option: Plan, kind: Kind): boolean {
  if (kind === 'text') return true
  if (kind === 'null' && (option.isNullable || option.isOptional)) return true
  return alternativesOf(option).some(({shape}) => {
    if (shape.kind === 'choice') return [...shape.values].some((value) => typeof value === kind)
    const carriers: Partial<Record<Shape['kind'], Kind>> = {
      bigint: 'number',
      date: 'string',
      record: 'object',
      any: kind
    }
    return (carriers[shape.kind] ?? shape.kind) === kind
  })
}

/** Whether an object that is being updated looks to be of an option. */
export function resembles(option: Plan, value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value)) return false
  return alternativesOf(option).some(({shape}) => {
    if (shape.kind !== 'object') return shape.kind === 'record'
    return shape.fields().every(({key, plan}) => {
      const held = getProperty(value, key)
      if (held === undefined || held === null) return plan.isOptional || plan.isNullable
      return plan.shape.kind !== 'choice' || plan.shape.values.has(held)
    })
  })
}
