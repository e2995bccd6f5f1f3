import type {Sequence, XItem} from '../model/sequence.ts'
import {isHeld} from '../model/sequence-helpers.ts'

/** One is too few: in a nested document, the parent of the context item comes and goes. */
const mostRecent = 8

/** What the parts of an expression have worked out. It holds for as long as no tree changes. */
export class Memos {
  readonly #byOwner = new Map<object, Recent<unknown>>()

  of<Value>(owner: object): Recent<Value> {
    let recent = this.#byOwner.get(owner)
    if (!recent) {
      recent = new Recent()
      this.#byOwner.set(owner, recent)
    }
    return recent as Recent<Value>
  }
}

/** The values that were used last, each under the sequences that it was worked out from. */
class Recent<Value> {
  readonly #entries: Array<{key: readonly Sequence[]; value: Value}> = []

  find(key: readonly Sequence[]): Value | undefined {
    const entries = this.#entries
    const index = entries.findIndex(
      (entry) =>
        entry.key.length === key.length &&
        entry.key.every((part, at) => isSameSequence(part, key[at] as Sequence))
    )
    if (index > 0) entries.unshift(...entries.splice(index, 1))
    return index === -1 ? undefined : entries[0]?.value
  }

  add(key: readonly Sequence[], value: Value): void {
    if (this.#entries.unshift({key, value}) > mostRecent) this.#entries.pop()
  }
}

function isSameSequence(left: Sequence, right: Sequence): boolean {
  if (left === right) return true
  if (!isHeld(left) || !isHeld(right) || left.length !== right.length) return false
  return left.every((item, index) => isSameItem(item, right[index] as XItem))
}

function isSameItem(left: XItem, right: XItem): boolean {
  if (left === right) return true
  if (left.kind === 'node') return right.kind === 'node' && left.isSame(right)
  if (left.kind !== 'atomic' || right.kind !== 'atomic') return false
  return (
    Object.is(left.value, right.value) &&
    left.type === right.type &&
    left.spelling === right.spelling
  )
}
