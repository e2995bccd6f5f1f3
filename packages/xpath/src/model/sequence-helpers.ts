import {quote} from '@redata/core/internal'
import {type Atomic, xsBoolean} from './atomic.ts'
import {atomize} from './atomize.ts'
import {fail} from './error.ts'
import {
  checkCount,
  checkLength,
  count,
  first,
  lazy,
  type Sequence,
  toArray,
  type XItem
} from './sequence.ts'

// An array in gives an array out, which is the fast way; only what came lazily goes on lazily.

const trueSequence = [xsBoolean(true)]
const falseSequence = [xsBoolean(false)]

export function booleanSequence(value: boolean): Sequence {
  return value ? trueSequence : falseSequence
}

export function isHeld<T extends XItem>(sequence: Sequence<T>): sequence is readonly T[] {
  return Array.isArray(sequence)
}

/** Makes a sequence cheap and safe to read many times. A range already is. */
export function settle(sequence: Sequence): Sequence {
  return sequence.length === undefined ? toArray(sequence) : sequence
}

/** Counts a sequence when that is first asked for. */
export function sizer(sequence: Sequence): () => number {
  let size: number | undefined
  return () => {
    size ??= count(sequence)
    return size
  }
}

export function append<T extends XItem>(items: T[], more: Sequence<T>): void {
  for (const item of toArray(more)) items.push(item)
  checkLength(items.length)
}

export function flatMap(
  input: Sequence,
  each: (item: XItem, position: number) => Sequence
): Sequence {
  if (!isHeld(input)) {
    return lazy(function* () {
      let position = 0
      let length = 0
      for (const item of input) {
        for (const result of each(item, ++position)) {
          checkCount(++length)
          yield result
        }
      }
    })
  }
  if (input.length === 1) return each(input[0] as XItem, 1)
  const items: XItem[] = []
  let position = 0
  for (const item of input) append(items, each(item, ++position))
  return items
}

export function concatenate(parts: readonly Sequence[]): Sequence {
  if (!parts.every(isHeld)) {
    return lazy(function* () {
      for (const part of parts) yield* part
    })
  }
  const items: XItem[] = []
  for (const part of parts) append(items, part)
  return items
}

/** The only item of an operand, if it has one. `role` names the operand in an error. */
export function optionalItem<T extends XItem>(sequence: Sequence<T>, role: string): T | undefined {
  if (sequence.length !== undefined && sequence.length < 2) return first(sequence)
  const [head, second] = sequence
  if (second === undefined) return head
  return fail('XPTY0004', `Expected one item as ${role}, found several; pick one, as with \`[1]\``)
}

export function optionalAtomic(sequence: Sequence, role: string): Atomic | undefined {
  return optionalItem(atomize(sequence), role)
}

export function operandRole(operator: string): string {
  return `an operand of ${quote(operator)}`
}
