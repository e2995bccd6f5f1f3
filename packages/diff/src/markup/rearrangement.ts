import type {Element, ElementContent} from '@redata/core'
import {longestRising} from '@redata/core/internal'
import {isLineBreak} from './text.ts'

/** Removes and inserts the child elements of one element. Their layout is the writer's business. */
export class Rearrangement {
  readonly #staying = new Set<Element>()
  /** The elements to insert, by the old one that they precede or follow. */
  readonly #before = new Map<Element, Element[]>()
  readonly #after = new Map<Element, Element[]>()
  /** Those of a name that is new. */
  readonly #appended: Element[] = []

  /** Plans the elements of one name: as many as possible stay, and the rest go next to those. */
  plan(old: readonly Element[], wanted: readonly Element[]): void {
    const positions = new Map(old.map((element, position) => [element, position]))
    const known = wanted.filter((element) => positions.has(element))
    const rising = longestRising(known.map((element) => positions.get(element) as number))
    for (const index of rising) this.#staying.add(known[index] as Element)

    const first = known[rising[0] as number] ?? old[0]
    let inserted = this.#appended
    if (first) {
      inserted = []
      this.#before.set(first, inserted)
    }
    for (const element of wanted) {
      if (this.#staying.has(element)) {
        inserted = []
        this.#after.set(element, inserted)
      } else {
        inserted.push(element)
      }
    }
  }

  /** The children without the elements that do not stay, and with the new ones. */
  applyTo(children: readonly ElementContent[]): ElementContent[] {
    const pieces: Array<ElementContent | ElementContent[]> = []
    let waiting: Element[] = []
    for (const child of children) {
      // A comment on the line of an element stays with it.
      if (child.type === 'element' || isLineBreak(child)) {
        pieces.push(waiting)
        waiting = []
      }
      if (child.type !== 'element') {
        pieces.push(child)
        continue
      }
      pieces.push(this.#before.get(child) ?? [])
      if (this.#staying.has(child)) pieces.push(child)
      waiting = this.#after.get(child) ?? []
    }
    pieces.push(waiting, this.#appended)
    return pieces.flat()
  }
}
