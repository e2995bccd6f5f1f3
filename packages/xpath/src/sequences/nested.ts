import type {Atomic} from '../model/atomic.ts'
import {checkLength, type Sequence, type XItem} from '../model/sequence.ts'

/** The items of a sequence, with each array replaced by its members, however deep. */
export function flatten(sequence: Sequence): XItem[] {
  const items: XItem[] = []
  function* visit(values: readonly Sequence[]): Descent {
    for (const value of values) {
      for (const item of value) {
        if (item.kind === 'array') yield visit(item.members)
        else checkLength(items.push(item))
      }
    }
  }
  descend(visit([sequence]))
  return items
}

/** The values of a key in all the maps of a sequence, however deep. */
export function findValues(sequence: Sequence, key: Atomic): Sequence[] {
  const found: Sequence[] = []
  function* visit(values: readonly Sequence[]): Descent {
    for (const value of values) {
      for (const item of value) {
        if (item.kind === 'array') yield visit(item.members)
        if (item.kind !== 'map') continue
        const own = item.get(key)
        if (own) checkLength(found.push(own))
        yield visit(item.entries().map((entry) => entry[1]))
      }
    }
  }
  descend(visit([sequence]))
  return found
}

/** A recursive function that yields its calls to itself, so that they take no stack. */
interface Descent extends Generator<Descent, void> {}

function descend(start: Descent): void {
  const stack = [start]
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next()
    if (step.done) stack.pop()
    else stack.push(step.value)
  }
}
