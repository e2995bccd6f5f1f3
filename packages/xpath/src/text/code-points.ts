const surrogate = /[\ud800-\udfff]/
let lastNarrow = ''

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
  if (isNarrow(text)) return text.length
  let count = 0
  for (let offset = 0; offset < text.length; offset += widthAt(text, offset)) count++
  return count
}

/** Like `String#slice` for bounds that are not negative, but counting in code points. */
export function sliceCodePoints(text: string, start: number, end: number): string {
  if (isNarrow(text)) return text.slice(start, end)
  const offset = advance(text, 0, start)
  return text.slice(offset, advance(text, offset, end - start))
}

/** Whether each character is one code unit. A loop over one long text scans it only once. */
function isNarrow(text: string): boolean {
  if (text !== lastNarrow && surrogate.test(text)) return false
  lastNarrow = text
  return true
}

function advance(text: string, from: number, count: number): number {
  let offset = from
  for (let left = count; left > 0 && offset < text.length; left--) offset += widthAt(text, offset)
  return offset
}

function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1
}
