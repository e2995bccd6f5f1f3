import type {Context, Place} from '@redata/core'
import {isNothing, textOf} from './embedded.ts'
import type {Template} from './template.ts'

/** Hands out the values of one call in the order of their holes, and tracks where errors belong. */
export class Holes {
  /** The part of the template that is being filled. */
  place: Place | undefined
  /** Reports at `place`, as the nodes that are made stand in no source. */
  readonly context: Context
  readonly #template: Template
  readonly #values: readonly unknown[]
  #next = 0

  constructor(template: Template, values: readonly unknown[]) {
    const {context} = template
    this.#template = template
    this.#values = values
    this.context = {
      ...context,
      fail: (ruleId, reason) => context.fail(ruleId, reason, this.place),
      failLimit: (limit) => context.failLimit(limit, this.place)
    }
  }

  /** The value of the next hole. */
  take(): unknown {
    const start = this.#template.holeOffsets[this.#next] ?? 0
    this.place = {start, end: start + this.#template.hole.length}
    return this.#values[this.#next++]
  }

  /** Fills the holes in a name or a value with text. */
  fill(pattern: string): string {
    return pattern.replaceAll(this.#template.hole, () => textOf(this.take(), this.context))
  }

  /** Fills like `fill`, but gives nothing for a lone hole whose value is nothing. */
  fillOrOmit(pattern: string): string | undefined {
    const isOmitted = pattern === this.#template.hole && isNothing(this.#values[this.#next])
    const text = this.fill(pattern)
    return isOmitted ? undefined : text
  }
}
