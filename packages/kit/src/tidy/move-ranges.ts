import type {Range} from '@redata/core'

/** A range of a text that takes the text of another. Each `from` is itself among the moves. */
export interface Move extends Range {
  from?: Move
}

/**
 * A text with its ranges exchanged, however they nest. No blank line is put after an offset among
 * `noBlankAfter`.
 */
export function moveRanges(text: string, given: Move[], noBlankAfter: ReadonlySet<number>): string {
  const isEmpty = ({start, end}: Range): number => Number(start === end)
  const moves = given.toSorted(
    (left, right) =>
      left.start - right.start || isEmpty(right) - isEmpty(left) || right.end - left.end
  )
  const indices = new Map(moves.map((move, index) => [move, index]))
  // For each move, the first one that is not inside it.
  const following: number[] = new Array(moves.length)
  for (let index = moves.length - 1; index >= 0; index--) {
    let next = index + 1
    const {end} = moves[index] as Move
    while ((moves[next]?.start ?? end) < end) next = following[next] as number
    following[index] = next
  }

  let result = ''
  let dropsBlank = false
  function copy(start: number, end: number): void {
    if (start === end) return
    const part = text.slice(start, end)
    result += dropsBlank ? part.replace(/^(\r\n?|\n)[\r\n]+/, '$1') : part
    dropsBlank = noBlankAfter.has(end)
  }

  const open = [{at: 0, end: text.length, next: 0, last: moves.length}]
  for (let range = open.at(-1); range; range = open.at(-1)) {
    const move = range.next < range.last ? moves[range.next] : undefined
    copy(range.at, move?.start ?? range.end)
    if (!move) {
      open.pop()
      continue
    }
    range.at = move.end
    range.next = following[range.next] as number
    const {from = move} = move
    const index = indices.get(from) as number
    open.push({at: from.start, end: from.end, next: index + 1, last: following[index] as number})
  }
  return result
}
