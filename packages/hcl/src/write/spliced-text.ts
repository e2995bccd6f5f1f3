import type {Range, Splice} from '@redata/core'

/** A text with splices made in it, which knows where the parts that it kept came from. */
export class SplicedText {
  readonly text: string
  /** The parts that were kept, in order. */
  readonly #kept: Array<{start: number; end: number; shift: number}> = []

  /** A removal may overlap other splices. */
  constructor(original: string, splices: readonly Splice[]) {
    const sorted = splices.toSorted(
      (left, right) => left.start - right.start || left.end - right.end
    )
    let text = ''
    let done = 0
    for (const splice of [...sorted, {start: original.length, end: original.length, text: ''}]) {
      const start = text.length
      text += original.slice(done, splice.start)
      if (text.length > start) this.#kept.push({start, end: text.length, shift: done - start})
      text += splice.text
      done = Math.max(done, splice.end)
    }
    this.text = text
  }

  /** Where the character at an offset stood in the original. Nothing if it is new. */
  originalOffset(offset: number): number | undefined {
    const part = rangeAt(this.#kept, offset)
    return part && offset + part.shift
  }
}

/** The one of some ordered ranges that holds an offset. */
export function rangeAt<Each extends Range>(
  ranges: readonly Each[],
  offset: number
): Each | undefined {
  for (let low = 0, high = ranges.length - 1; low <= high; ) {
    const middle = (low + high) >> 1
    const range = ranges[middle] as Each
    if (offset < range.start) high = middle - 1
    else if (offset >= range.end) low = middle + 1
    else return range
  }
  return undefined
}
