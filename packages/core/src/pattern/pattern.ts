import {parsePattern, type Step} from './parse-pattern.ts'

/**
 * The XPath subset `/a/b`, `//b` and `*`, matched from the top down so that it suits a stream. A
 * state is a set of bits, one for each number of steps that may have matched so far; 0 is a dead end.
 */
export class Pattern {
  /** The state at a document. */
  static readonly start = 1

  /** The namespaces that the prefixes of its steps stand for. Any other prefix matches as written. */
  readonly #prefixes = new Map<string, string>()
  readonly #steps: Step[]

  /** A pattern that does not start with `/` starts at the document, or anywhere if `floating`. */
  constructor(text: string, floating = false) {
    this.#steps = parsePattern(text)
    const [first] = this.#steps
    if (first && floating && !text.trimStart().startsWith('/')) first.anyDepth = true
  }

  /** Whether its matches are attributes. */
  get endsInAttribute(): boolean {
    return this.#steps.at(-1)?.isAttribute === true
  }

  /** Binds these prefixes, and no others. */
  resetPrefixes(namespaces: Readonly<Record<string, string>>): void {
    if (this.#prefixes.size > 0) this.#prefixes.clear()
    for (const [prefix, uri] of Object.entries(namespaces)) this.#prefixes.set(prefix, uri)
  }

  /** Binds a prefix, if a step has it and it is not bound yet. */
  offerPrefix(prefix: string, uri: string): void {
    const isWanted =
      !this.#prefixes.has(prefix) && this.#steps.some((step) => step.prefix === prefix)
    if (isWanted) this.#prefixes.set(prefix, uri)
  }

  /**
   * The state at a child. A step without a prefix matches its local name, in any namespace unless
   * `''` is bound. The child's `namespace` is `''` for none, and absent if it is not known.
   */
  enter(
    state: number,
    name: string,
    localName: string = name,
    isAttribute = false,
    namespace?: string
  ): number {
    let next = 0
    for (let index = 0; index < this.#steps.length; index++) {
      if ((state & (1 << index)) === 0) continue
      const step = this.#steps[index] as Step
      if (step.anyDepth) next |= 1 << index
      if (step.isAttribute === isAttribute && this.#fits(step, name, localName, namespace))
        next |= 2 << index
    }
    return next
  }

  /** Whether the node at a state is a match. */
  matches(state: number): boolean {
    return (state & (1 << this.#steps.length)) !== 0
  }

  #fits(step: Step, name: string, localName: string, namespace: string | undefined): boolean {
    const {prefix} = step
    const hasLocalName = step.localName === undefined || step.localName === localName
    if (prefix === '*') return hasLocalName
    // The default namespace does not apply to attributes.
    const isFree = prefix === undefined || (prefix === '' && step.isAttribute)
    const wanted = isFree || namespace === undefined ? undefined : this.#prefixes.get(prefix)
    if (wanted !== undefined) return hasLocalName && namespace === wanted
    if (step.name === name) return true
    return prefix ? step.localName === undefined && name.startsWith(`${prefix}:`) : hasLocalName
  }
}
