import {call, isBlank, type Job, quote, type Task} from '@redata/core/internal'
import {textKey, wrap} from '@redata/xpath/internal'
import {alternativesOf} from '../plan/plan.ts'
import {codecsOf, decode, encode, validate} from '../plan/stages.ts'
import type {Plan, ScalarShape, Shape} from '../plan/types.ts'
import {Failure, failure, type Site} from '../problems.ts'
import {readList, readObject, readRecord} from './containers.ts'
import {isElement, isEmptyElement, isNil, kindOf, type Source, textOf, xsiOf} from './content.ts'
import {repeated} from './entries.ts'
import {choiceOfType, convert} from './scalars.ts'
import {sitesIn} from './sites.ts'
import {Unions} from './unions.ts'
import {expectation, mismatch} from './wording.ts'

/** What stood in a place before an update. */
export interface Prior {
  readonly value: unknown
  /** Whether what the update leaves out is kept. Otherwise it only guards protected fields. */
  readonly isMerged: boolean
}

/** One reading of one tree. Each of its tasks gives a value or a `Failure`. */
export class Reader {
  readonly ignoresCase: boolean
  readonly #job: Job
  readonly #hasOnlyText: boolean
  readonly #unions = new Unions(this)
  /** What protected fields were given in the absence of data. A default may differ each time. */
  readonly #supplied = new Map<Plan, Set<unknown>>()
  #depth = 0

  constructor(job: Job, ignoresCase: boolean, hasOnlyText: boolean) {
    this.#hasOnlyText = hasOnlyText
    this.#job = job
    this.ignoresCase = ignoresCase
  }

  *read(plan: Plan, source: Source, before?: Prior): Task<unknown> {
    const {shape} = plan
    const {view, run} = source
    const siteAt = sitesIn(plan, source, this.ignoresCase)
    const isRun = run !== undefined && run.length > 1
    if (isRun && shape.kind !== 'list' && shape.kind !== 'union') return repeated(run)
    if (
      !isRun &&
      (plan.isNullable || plan.isOptional) &&
      isNothing(plan, source, this.#hasOnlyText)
    )
      return validate(plan.schema, plan.isNullable ? null : undefined, siteAt)
    if (!isRun && isNil(source) && !passesNil(shape, source))
      return failure('invalid-type', `Expected ${expectation(shape)}, found null`, view)

    let value: unknown
    switch (shape.kind) {
      case 'any':
        value = source.scalar ? source.scalar.value : wrap(view).toJs()
        break
      case 'union':
        value = yield* call(this.#unions.read(shape, source, inside(plan, before, view)))
        break
      case 'list':
        value = yield* call(readList(this, shape, source, inside(plan, before, view)))
        break
      case 'record':
        value = yield* call(readRecord(this, shape, source, inside(plan, before, view)))
        break
      case 'object':
        // An expression may lead back up the tree, which is then no bound on the depth.
        if (++this.#depth > this.#job.core.limits.maxDepth)
          this.#job.core.failLimit('maxDepth', view.node)
        value = yield* call(readObject(this, shape, source, inside(plan, before, view)))
        this.#depth--
        break
      default:
        value = readScalar(shape, source)
    }
    return decode(plan, value, siteAt)
  }

  /** The value of a field that the data does not have. */
  absent(plan: Plan, name: string, owner: Source): unknown {
    const value = this.#supply(plan, name, owner)
    if (plan.annotation.protected)
      this.#supplied.set(plan, (this.#supplied.get(plan) ?? new Set()).add(value))
    return value
  }

  /** Whether the value of a protected field came from its schema. */
  hasSupplied(plan: Plan, value: unknown): boolean {
    return this.#supplied.get(plan)?.has(value) === true
  }

  /** Markup cannot spell null or an empty list, so there they are spelt by absence. */
  #supply(plan: Plan, name: string, owner: Source): unknown {
    const siteAt = (): Site => owner.view
    if (plan.hasDefault || plan.isOptional) return validate(plan.schema, undefined, siteAt)
    if (isElement(owner) || plan.annotation.xpath !== undefined) {
      if (plan.isNullable) return validate(plan.schema, null, siteAt)
      if ((plan.annotation.text || name === textKey) && plan.shape.kind === 'string')
        return decode(plan, '', siteAt)
      const list = alternativesOf(plan).find(({shape}) => shape.kind === 'list' && shape.rest)
      if (list?.shape.kind === 'list')
        return validate(plan.schema, list.shape.isSet ? new Set() : [], siteAt)
    }
    const reason = `Missing ${quote(name)}, expected ${expectation(plan.shape)}`
    return failure('missing-field', reason, owner.view)
  }
}

function readScalar(shape: ScalarShape, source: Source): unknown {
  const kind = kindOf(source)
  if (kind === 'object' || kind === 'list') return mismatch(shape, source)
  // `1` and `'1'` have one spelling, so the type in the data picks between them.
  const exact = shape.kind === 'choice' ? choiceOfType(shape, textOf(source), kind) : undefined
  return exact ?? convert(shape, textOf(source), source.view)
}

/** Whether nil is for a plan further in to judge: an option, or the entry of a list of one. */
function passesNil({kind}: Shape, source: Source): boolean {
  if (kind !== 'list') return kind === 'any' || kind === 'union'
  return isElement(source) && source.run !== undefined && source.entryName === undefined
}

/** Whether a source is null, nil, or markup or untyped text with nothing in it for this plan. */
function isNothing(plan: Plan, source: Source, hasOnlyText: boolean): boolean {
  if (isNil(source)) return true
  const kind = kindOf(source)
  if (kind !== 'text' && !(kind === 'string' && hasOnlyText)) return false
  const shapes = alternativesOf(plan).map(({shape}) => shape)
  if (kind === 'string') return isBlank(textOf(source)) && !shapes.some(takesBlankText)
  // `xsi:nil="false"` says that the emptiness is the value.
  if (xsiOf(source, 'nil') !== undefined && shapes.some(canBeEmpty)) return false
  if (shapes.some(({kind}) => kind === 'list')) return false
  if (shapes.some(({kind}) => kind === 'object' || kind === 'record')) return isEmptyElement(source)
  if (shapes.some((shape) => shape.kind === 'string' && !shape.hasFormat))
    return isElement(source) && textOf(source) === ''
  return isBlank(textOf(source))
}

function takesBlankText(shape: Shape): boolean {
  if (shape.kind === 'choice') return shape.values.has('')
  return shape.kind === 'any' || (shape.kind === 'string' && !shape.hasFormat)
}

function canBeEmpty(shape: Shape): boolean {
  if (shape.kind === 'choice') return shape.values.has('')
  return ['string', 'object', 'record', 'any'].includes(shape.kind)
}

/** A prior value as the plan's shape has it: for a class, what its codec makes of it. */
function inside(plan: Plan, prior: Prior | undefined, site: Site): Prior | undefined {
  if (prior?.value === undefined || prior.value === null) return undefined
  const value = encode(codecsOf(plan), prior.value, () => site)
  return value instanceof Failure ? undefined : {...prior, value}
}
