/** Makes changes, and remembers how to take them back. */
export class Journal {
  readonly #undos: Array<() => void> = []

  /** Keeps all that `change` does, or if it throws, none of it. */
  atomically<Result>(change: () => Result): Result {
    try {
      return change()
    } catch (error) {
      for (const undo of this.#undos.reverse()) undo()
      throw error
    } finally {
      this.#undos.length = 0
    }
  }

  /** Sets a field, or for `undefined` removes it. */
  assign<Target extends object, Key extends keyof Target>(
    target: Target,
    key: Key,
    value: Target[Key]
  ): void {
    const old = target[key]
    const had = key in target
    this.#undos.push(() => {
      if (had) target[key] = old
      else delete target[key]
    })
    if (value === undefined) delete target[key]
    else target[key] = value
  }

  /** Puts `entry`, or nothing, in the place of `count` entries. */
  splice<Entry>(list: Entry[], index: number, count: number, ...entry: [Entry] | []): void {
    const removed = list.splice(index, count, ...entry)
    this.#undos.push(() => list.splice(index, entry.length, ...removed))
  }
}
