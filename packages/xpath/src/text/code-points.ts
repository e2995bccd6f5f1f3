const surrogate = /[\ud800-\udfff]/

/** The fastest total order on strings, for when any will do. */
export function compareUnits(left: string, right: string): number {
  if (left === right) return 0
  return left < right ? -1 : 1
}

/** Unlike `<`, puts the characters past U+FFFF after all others. */
export function compareCodePoints(left: string, right: string): number {
  const shared = Math.min(left.length, right.length)
  for (let index = 0; index < shared; index++) {
    if (left.charCodeAt(index) === right.charCodeAt(index)) continue
    return (left.codePointAt(index) ?? 0) < (right.codePointAt(index) ?? 0) ? -1 : 1
  }
  return Math.sign(left.length - right.length)
}

export function countCodePoints(text: string): number {
  if (!surrogate.test(text)) return text.length
  let count = 0
  for (let offset = 0; offset < text.length; offset += widthAt(text, offset)) count++
  return count
}

/** Like `String#slice` for bounds that are not negative, but counting in code points. */
export function sliceCodePoints(text: string, start: number, end: number): string {
  if (!surrogate.test(text)) return text.slice(start, end)
  const offset = advance(text, 0, start)
  return text.slice(offset, advance(text, offset, end - start))
}

function advance(text: string, from: number, count: number): number {
  let offset = from
  for (let left = count; left > 0 && offset < text.length; left--) offset += widthAt(text, offset)
  return offset
}

function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1
}
