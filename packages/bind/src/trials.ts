import type {Task} from '@redata/core/internal'
import type {UnionShape} from './plan/types.ts'

/**
 * Each option of a union meets the same unions further in. Remembering how those came out, for as
 * long as an outer one is undecided, keeps the time from doubling with each level.
 */
export class Trials<Outcome> {
  readonly #outcomes = new Map<UnionShape, Map<unknown, Outcome>>()
  #isOpen = false;

  /** Runs a trial, unless this union has been tried on the same subject. */
  *once(union: UnionShape, subjectOf: () => unknown, trial: Task<Outcome>): Task<Outcome> {
    if (!this.#isOpen) {
      this.#isOpen = true
      const outcome = yield* trial
      this.#isOpen = false
      this.#outcomes.clear()
      return outcome
    }
    const subject = subjectOf()
    const known = this.#outcomes.get(union) ?? new Map<unknown, Outcome>()
    this.#outcomes.set(union, known)
    if (!known.has(subject)) known.set(subject, yield* trial)
    return known.get(subject) as Outcome
  }
}
