/** Remembers how to take changes back. */
export class Journal {
  readonly #undos: Array<() => void> = []

  record(undo: () => void): void {
    this.#undos.push(undo)
  }

  /** Sets a field, or for `undefined` removes it. */
  assign<Target extends object, Key extends keyof Target>(
    target: Target,
    key: Key,
    value: Target[Key]
  ): void {
    const old = target[key]
    const had = key in target
    if (!had && value === undefined) return
    this.record(() => {
      if (had) target[key] = old
      else delete target[key]
    })
    if (value === undefined) delete target[key]
    else target[key] = value
  }

  rollBack(): void {
    for (const undo of this.#undos.reverse()) undo()
  }

  clear(): void {
    this.#undos.length = 0
  }
}
