/** The names of the cells of a row. No two are the same, so that no cell can hide another. */
export class Columns {
  /** How many the header has. */
  readonly count: number
  /** How many each row has. A later one has no name, and counts only in rows that fill it. */
  readonly required: number
  readonly #names: string[] = []
  readonly #indices = new Map<string, number>()
  readonly #written: ReadonlySet<string>
  readonly #lastSuffixes = new Map<string, number>()

  /** `written` is what the header says, with nothing for a blank cell. */
  constructor(written: ReadonlyArray<string | undefined>) {
    this.count = written.length
    this.required = written.findLastIndex((name) => name !== undefined) + 1
    this.#written = new Set(written.map((name) => name ?? ''))
    for (const name of written) this.#add(name ?? '')
  }

  /** Beyond the header, a cell is named by its number. */
  nameAt(index: number): string {
    while (this.#names.length <= index) this.#add(String(this.#names.length + 1))
    return this.#names[index] as string
  }

  /** The names that each row has. */
  requiredNames(): string[] {
    return this.#names.slice(0, this.required)
  }

  /** The index of a name that has been given out. */
  indexOf(name: string): number | undefined {
    return this.#indices.get(name)
  }

  #add(wanted: string): void {
    let name = wanted
    if (this.#indices.has(wanted)) {
      let suffix = this.#lastSuffixes.get(wanted) ?? 1
      do name = `${wanted}_${++suffix}`
      while (this.#written.has(name))
      this.#lastSuffixes.set(wanted, suffix)
    }
    this.#indices.set(name, this.#names.length)
    this.#names.push(name)
  }
}
