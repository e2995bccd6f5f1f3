import {effectCount} from '../model/effects.ts'
import {canHold, type LazySequence, type Sequence, type XItem} from '../model/sequence.ts'
import {window} from './slices.ts'

/**
 * Whether an item may stand in for the one that evaluating again would give. A map or an array that
 * was made after `serial` may not: each serves as a tree of its own.
 */
export function isReusable(item: XItem, serial: number): boolean {
  return (item.kind !== 'map' && item.kind !== 'array') || item.serial < serial
}

/** A lazy sequence that works out each item once, and none before it is asked for. */
export class Replay implements LazySequence {
  items: readonly XItem[] | undefined
  readonly #source: Sequence
  readonly #serial: number
  readonly #kept: XItem[] = []
  /** Absent for good after an error or an item that cannot be kept. The source then takes over. */
  #rest: Iterator<XItem> | undefined

  constructor(source: Sequence, serial: number) {
    this.#source = source
    this.#serial = serial
    this.#rest = source[Symbol.iterator]()
  }

  /** How many items have been asked for so far. */
  get keptCount(): number {
    return this.#kept.length
  }

  slice(start: number, end = Number.POSITIVE_INFINITY): Sequence {
    return end <= this.#kept.length ? this.#kept.slice(start, end) : window(this, start, end)
  }

  *[Symbol.iterator](): Iterator<XItem> {
    const kept = this.#kept
    for (let index = 0; ; index++) {
      while (index < kept.length) yield kept[index++] as XItem
      const rest = this.#rest
      if (!rest) return this.items ? undefined : yield* this.#sourceFrom(index)
      this.#rest = undefined
      const effects = effectCount()
      const {done, value} = rest.next()
      const isSame = effectCount() === effects
      if (done) {
        if (isSame) this.items = kept
        return
      }
      if (!isSame || !isReusable(value, this.#serial) || !canHold(index + 1)) {
        yield value
        return yield* {[Symbol.iterator]: () => rest}
      }
      kept.push(value)
      this.#rest = rest
      yield value
    }
  }

  *#sourceFrom(start: number): Generator<XItem, undefined> {
    let index = 0
    for (const item of this.#source) if (index++ >= start) yield item
  }
}
