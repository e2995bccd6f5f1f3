import {call, isBlank, type Job, quote, type Task} from '@redata/core/internal'
import {textKey} from '@redata/xpath/internal'
import {alternativesOf, isContainer} from '../plan/plan.ts'
import {codecsOf, decode, decodeMissing, encode, validate} from '../plan/stages.ts'
import type {Container, Plan, ScalarShape, Shape} from '../plan/types.ts'
import {Failure, failure, findingsOf, type Site} from '../problems.ts'
import {readList, readObject, readRecord} from './containers.ts'
import {
  isElement,
  isEmptyElement,
  isNil,
  kindOf,
  plainOf,
  type Source,
  textOf,
  xsiOf
} from './content.ts'
import {withCustomText} from './custom-texts.ts'
import {repeated} from './entries.ts'
import {choiceOfType, coerced, convert, typed} from './scalars.ts'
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
    if (
      !isRun &&
      (plan.isNullable || plan.isOptional) &&
      isNothing(plan, source, this.#hasOnlyText)
    )
      return plan.isNullable ? validate(plan.schema, null, siteAt) : decodeMissing(plan, siteAt)

    let {stages} = plan
    let value: unknown
    if (isRun && !takesRun(shape, source)) {
      value = repeated(run)
    } else if (!isRun && isNil(source) && !passesNil(shape, source)) {
      value = failure('invalid-type', `Expected ${expectation(shape)}, found null`, view)
    } else if (isContainer(shape)) {
      value = yield* call(this.#container(shape, source, inside(plan, before, view)))
    } else if (shape.kind !== 'any') {
      value = readScalar(shape, source)
    } else if (plan.target && this.#isUntyped(source)) {
      // What `z.preprocess` makes of text is still text, which has yet to get its type.
      value = typed(plan.target(), decode(stages.slice(0, 1), plainOf(source), siteAt), view)
      stages = stages.slice(1)
    } else {
      value = plainOf(source)
    }
    if (value instanceof Failure) value = coerced(shape, value, source, this.#isUntyped(source))
    if (value instanceof Failure) value = withCustomText(shape, value, source)
    return decode(stages, value, siteAt, () => plainOf(source))
  }

  *#container(shape: Container, source: Source, prior: Prior | undefined): Task<unknown> {
    if (shape.kind === 'union') return yield* this.#unions.read(shape, source, prior)
    if (shape.kind === 'list') return yield* readList(this, shape, source, prior)
    if (shape.kind === 'record') return yield* readRecord(this, shape, source, prior)
    // An expression may lead back up the tree, which is then no bound on the depth.
    if (++this.#depth > this.#job.core.limits.maxDepth)
      this.#job.core.failLimit('maxDepth', source.view.node)
    const object = yield* readObject(this, shape, source, prior)
    this.#depth--
    return object
  }

  #isUntyped(source: Source): boolean {
    return this.#hasOnlyText || kindOf(source) === 'text'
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
    if (plan.hasDefault || plan.isOptional) return decodeMissing(plan, siteAt)
    if (isElement(owner) || plan.annotation.xpath !== undefined) {
      if (plan.isNullable) return validate(plan.schema, null, siteAt)
      if ((plan.annotation.text || name === textKey) && plan.shape.kind === 'string')
        return decode(plan.stages, '', siteAt)
      const list = alternativesOf(plan).find(({shape}) => shape.kind === 'list' && shape.rest)
      if (list?.shape.kind === 'list')
        return validate(plan.schema, list.shape.isSet ? new Set() : [], siteAt)
    }
    const missing = (more: string): Failure =>
      failure('missing-field', `Missing ${quote(name)}${more}`, owner.view)
    if (!plan.schema._zod.optin)
      return withCustomText(plan.shape, missing(`, expected ${expectation(plan.shape)}`))
    // A `.catch()`, a `z.preprocess` or an option of a union may have a value to give.
    const supplied = decodeMissing(plan, siteAt)
    if (!(supplied instanceof Failure)) return supplied
    return new Failure(findingsOf(supplied).map(({reason}) => missing(`: ${reason}`)))
  }
}

function readScalar(shape: ScalarShape, source: Source): unknown {
  const kind = kindOf(source)
  if (kind === 'object' || kind === 'list') return mismatch(shape, source)
  // `1` and `'1'` have one spelling, so the type in the data picks between them.
  const exact = shape.kind === 'choice' ? choiceOfType(shape, textOf(source), kind) : undefined
  return exact ?? convert(shape, textOf(source), source.view)
}

/** Whether a shape takes all that bears one name. */
function takesRun({kind}: Shape, source: Source): boolean {
  return kind === 'list' || kind === 'union' || (kind === 'any' && isElement(source))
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
