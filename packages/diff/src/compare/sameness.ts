import type {Context, Value} from '@redata/core'
import type {Aliases} from '@redata/core/internal'
import type {Outline} from '../outline/outline.ts'
import {ValueOutliner} from '../outline/values.ts'
import {differences, type Rules} from './differences.ts'

/** Tells whether values of one tree mean the same. They must not change while it is in use. */
export class Sameness {
  readonly #aliases: Aliases
  readonly #outliner: ValueOutliner
  readonly #outlines = new Map<Value, Outline>()

  constructor(aliases: Aliases, context: Context) {
    this.#aliases = aliases
    this.#outliner = new ValueOutliner(aliases, context)
  }

  holds(one: Value, other: Value, rules?: Rules): boolean {
    const resolved = this.#aliases.resolve(one)
    const otherResolved = this.#aliases.resolve(other)
    if (resolved === otherResolved) return true
    return differences(this.#outline(resolved), this.#outline(otherResolved), rules).length === 0
  }

  #outline(value: Value): Outline {
    const outline = this.#outlines.get(value) ?? this.#outliner.outline(value)
    this.#outlines.set(value, outline)
    return outline
  }
}
