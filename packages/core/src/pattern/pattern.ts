import {parsePattern, type Step} from './parse-pattern.ts'

/**
 * The XPath subset `/a/b`, `//b` and `*`, matched from the top down so that it suits a stream. A
 * state is a set of bits, one for each number of steps that may have matched so far; 0 is a dead end.
 */
export class Pattern {
  /** The state at a document. */
  static readonly start = 1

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

  /** The state at a child. A step without a prefix matches its local name, in any namespace. */
  enter(state: number, name: string, localName: string = name, isAttribute = false): number {
    let next = 0
    for (let index = 0; index < this.#steps.length; index++) {
      if ((state & (1 << index)) === 0) continue
      const step = this.#steps[index] as Step
      if (step.anyDepth) next |= 1 << index
      const isNamed = step.name === undefined || step.name === name || step.name === localName
      if (isNamed && step.isAttribute === isAttribute) next |= 2 << index
    }
    return next
  }

  /** Whether the node at a state is a match. */
  matches(state: number): boolean {
    return (state & (1 << this.#steps.length)) !== 0
  }
}
