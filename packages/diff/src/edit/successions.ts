import type {Value} from '@redata/core'

/** Which values have taken the places of which. */
export class Successions {
  readonly #firsts = new Map<Value, Value>()
  readonly #lasts = new Map<Value, Value>()

  add(old: Value, value: Value): void {
    this.#firsts.set(value, this.firstOf(old))
    this.#lasts.set(this.firstOf(old), value)
  }

  /** The value that first stood in the place which this one took, or else this one. */
  firstOf(value: Value): Value {
    return this.#firsts.get(value) ?? value
  }

  /** The value that now stands where this one stood. */
  lastOf(value: Value): Value {
    return this.#lasts.get(this.firstOf(value)) ?? value
  }
}
