import type {Context, Place, ReadOptions} from '@redata/core'
import type {Task} from '@redata/kit'

const freeRereads = 20
const freeCharacters = 10_000_000

/** Stands for an error inside an attempt, which nobody will see and so has to be cheap. */
class Refusal {
  readonly reached: number

  constructor(reached: number) {
    this.reached = reached
  }
}

/**
 * Tries whether the content of an element is JSON. A failed attempt leaves no message, is never
 * made again, and draws on a budget that keeps the whole reading linear.
 */
export class Attempts {
  /** The context that all parts are read in. */
  readonly context: Context<ReadOptions>
  readonly #outer: Context
  readonly #failed = new Set<number>()
  readonly #reports: Array<() => void> = []
  #open = 0
  #budget: number

  constructor(outer: Context<ReadOptions>, length: number) {
    this.#outer = outer
    this.#budget = freeCharacters + freeRereads * length
    this.context = {
      ...outer,
      fail: (ruleId, reason, place, related) => {
        if (!this.isOpen) outer.fail(ruleId, reason, place, related)
        throw new Refusal(ruleId === 'unexpected-end' ? length : offsetOf(place))
      },
      warn: (...loss) => this.#report(() => outer.warn(...loss)),
      note: (...loss) => this.#report(() => outer.note(...loss))
    }
  }

  get isOpen(): boolean {
    return this.#open > 0
  }

  /** Runs a task that reads from `start`. Gives nothing if it fails. */
  *make<Result>(start: number, task: Task<Result>): Task<Result | undefined> {
    if (this.#failed.has(start)) return undefined
    const earlierReports = this.#reports.length
    this.#open++
    try {
      return yield* task
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      this.#reports.length = earlierReports
      this.#charge(start, error.reached)
      return undefined
    } finally {
      if (--this.#open === 0) for (const report of this.#reports.splice(0)) report()
    }
  }

  #report(report: () => void): void {
    if (this.isOpen) this.#reports.push(report)
    else report()
  }

  #charge(start: number, reached: number): void {
    this.#failed.add(start)
    this.#budget -= Math.max(0, reached - start)
    if (this.#budget >= 0) return
    const reason =
      'Too much text in elements looks like JSON and is not; put such text in CDATA sections'
    this.#outer.fail('too-ambiguous', reason, start)
  }
}

function offsetOf(place: Place | undefined): number {
  return typeof place === 'number' ? place : (place?.end ?? 0)
}
