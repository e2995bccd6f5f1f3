import {Pattern} from '@redata/core/internal'

/** The state of each pattern at one node. */
export type States = readonly number[]

/** The patterns of `ignore`, matched together from the top down. */
export class Ignored {
  /** The states at a document. */
  readonly start: States
  readonly #patterns: Pattern[]

  constructor(patterns: readonly string[] = []) {
    this.#patterns = patterns.map((text) => new Pattern(text, true))
    this.start = patterns.map(() => Pattern.start)
  }

  get isEmpty(): boolean {
    return this.#patterns.length === 0
  }

  /** The states at a child, or nothing if it is ignored. */
  enter(outer: States, name: string, localName: string, isAttribute = false): States | undefined {
    const patterns = this.#patterns
    const states = patterns.map((pattern, index) =>
      pattern.enter(outer[index] as number, name, localName, isAttribute)
    )
    const isIgnored = patterns.some((pattern, index) => pattern.matches(states[index] as number))
    return isIgnored ? undefined : states
  }
}
