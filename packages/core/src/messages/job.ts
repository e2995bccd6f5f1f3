import type {VFileMessage} from 'vfile-message'
import type {Context, Place} from '../contracts/context.ts'
import type {Nodes, Origin} from '../contracts/nodes.ts'
import type {JobOptions, Limits} from '../contracts/options.ts'
import {
  coreSource,
  defaultExpansion,
  defaultLimits,
  describeLimit,
  type LimitName,
  readLimit
} from './limits.ts'
import {createMessage, type MessageFields} from './message.ts'
import {SourceText} from './source-text.ts'
import {grouped} from './text.ts'

const originTexts = new WeakMap<Origin, SourceText>()

/** The text that a tree was read from, if any. Its lines are counted at most once. */
export function sourceOf(tree: Nodes): SourceText | undefined {
  const origin = tree?.type === 'root' ? tree.origin : undefined
  if (!origin) return undefined
  const text = originTexts.get(origin) ?? new SourceText(origin.text)
  originTexts.set(origin, text)
  return text
}

/** Has later messages about a tree count their places as those of its reading did. */
export function keepSource(origin: Origin, text: SourceText): void {
  originTexts.set(origin, text)
}

/** A job on a tree. One that was read under raised limits is handled under the same. */
export function jobOn<Options extends JobOptions>(tree: Nodes, options: Options): Job<Options> {
  const {maxDepth, maxNodes, maxExpansion}: Limits =
    (tree?.type === 'root' && tree.origin?.options) || {}
  return new Job({maxDepth, maxNodes, maxExpansion, ...options}, sourceOf(tree))
}

/** A context of its own, for reading a text outside any format. `source` names the package. */
export function contextFor(text: string, source: string, limits: Limits = {}): Context {
  return new Job(limits, new SourceText(text)).context(source)
}

/** One call of the library: its source text, its limits and the losses that it has to report. */
export class Job<Options extends JobOptions = JobOptions> {
  readonly options: Options
  readonly text: SourceText | undefined
  /** The context that core's own steps speak through. */
  readonly core: Context<Options>
  readonly #limits: Context['limits']
  readonly #maxExpansion: number | undefined
  readonly #losses = new Map<string, {message: VFileMessage; start: number; count: number}>()
  #expanded = 0

  constructor(options: Options, text?: SourceText) {
    this.options = options
    this.text = text
    this.#limits = {
      maxDepth: readLimit(options, 'maxDepth') ?? defaultLimits.maxDepth,
      maxSize: readLimit(options, 'maxSize') ?? defaultLimits.maxSize,
      maxNodes: readLimit(options, 'maxNodes') ?? defaultLimits.maxNodes
    }
    this.#maxExpansion = readLimit(options, 'maxExpansion')
    this.core = this.context(coreSource)
  }

  /** A context whose messages carry the name of a package. */
  context(source: string): Context<Options> {
    const failLimit = (name: LimitName, value: number, place?: Place): never => {
      throw this.#message({source: coreSource, ...describeLimit(name, value), place})
    }
    return {
      options: this.options,
      limits: this.#limits,
      fail: (ruleId, reason, place, related) => {
        throw this.#message({source, ruleId, reason, place, related})
      },
      failLimit: (name, place) => failLimit(name, this.#limits[name], place),
      warn: (ruleId, reason, place) => this.#lose('warning', source, ruleId, reason, place),
      note: (ruleId, reason, place) => this.#lose('note', source, ruleId, reason, place),
      expand: (size, place) => {
        this.#expanded += size
        const limit = this.#maxExpansion ?? defaultExpansion(this.text?.length ?? 0)
        if (this.#expanded > limit) failLimit('maxExpansion', limit, place)
      },
      locate: (offset) => this.text?.point(offset)
    }
  }

  /** A job on the same text that reports nothing, for a step whose losses are not the user's. */
  quiet<More = object>(more?: More): Job<Options & More> {
    return new Job({...this.options, ...(more as More), onMessage: undefined}, this.text)
  }

  /** Hands over the warnings and notes so far: one of each kind, with its count. */
  report(): void {
    const losses = [...this.#losses.values()]
    this.#losses.clear()
    for (const {message, count} of losses) {
      if (count > 1) message.reason += ` (${grouped(count)} times)`
      message.message = message.reason
      this.options.onMessage?.(message)
    }
  }

  #lose(
    level: 'warning' | 'note',
    source: string,
    ruleId: string,
    reason: string,
    place: Place | undefined
  ): void {
    if (!this.options.onMessage) return
    const loss = this.#losses.get(ruleId)
    const count = (loss?.count ?? 0) + 1
    const start = (typeof place === 'number' ? place : place?.start) ?? Infinity
    // Steps do not all meet losses in the order of the text.
    const isFirst = !loss || (start < loss.start && this.text?.point(start) !== undefined)
    if (isFirst)
      this.#losses.set(ruleId, {
        message: this.#message({level, source, ruleId, reason, place}),
        start,
        count
      })
    else loss.count = count
  }

  #message(fields: MessageFields): VFileMessage {
    return createMessage({...fields, text: this.text, filename: this.options.filename})
  }
}
