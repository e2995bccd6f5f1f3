/** The way from the value that is written to a part of it. */
export class Trail {
  readonly #outer: Trail | undefined
  readonly #key: unknown

  constructor(outer?: Trail, key?: unknown) {
    this.#outer = outer
    this.#key = key
  }

  /** As JavaScript spells it: `value.lines[0]`. */
  get path(): string {
    let path = ''
    for (let trail: Trail = this; trail.#outer; trail = trail.#outer)
      path = stepOf(trail.#key) + path
    return `value${path}`
  }

  to(key: unknown): Trail {
    return new Trail(this, key)
  }
}

function stepOf(key: unknown): string {
  if (typeof key !== 'string') return `[${String(key)}]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
}
