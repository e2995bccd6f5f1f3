/** The way from a value to a part of it. */
export class Trail {
  readonly #outer: Trail | undefined
  readonly #key: unknown

  constructor(outer?: Trail, key?: unknown) {
    this.#outer = outer
    this.#key = key
  }

  /** As JavaScript spells it: `value.lines[0]`. */
  get path(): string {
    return `value${this.keys.map(stepOf).join('')}`
  }

  /** The keys, from the outermost on. */
  get keys(): unknown[] {
    const keys: unknown[] = []
    for (let trail: Trail = this; trail.#outer; trail = trail.#outer) keys.push(trail.#key)
    return keys.reverse()
  }

  to(key: unknown): Trail {
    return new Trail(this, key)
  }
}

function stepOf(key: unknown): string {
  if (typeof key !== 'string') return `[${String(key)}]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
}
