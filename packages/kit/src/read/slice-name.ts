import {detach} from '@redata/core/internal'

const slots = 1024
const longestName = 64

// All readers share it: small files would spend more on a table of their own than it saves.
const recentNames: string[] = /* @__PURE__ */ new Array<string>(slots).fill('')

/**
 * The same as `text.slice(start, end)`, but gives one string for all occurrences of a name, which
 * spares an allocation for each key and tag. Any number of distinct names costs no more memory.
 */
export function sliceName(text: string, start: number, end: number): string {
  const length = end - start
  if (length > longestName || length === 0) return text.slice(start, end)
  const middle = text.charCodeAt(start + (length >> 1))
  const slot = slotOf(length, text.charCodeAt(start), middle, text.charCodeAt(end - 1))
  const known = recentNames[slot] as string
  let index = known.length === length ? 0 : length + 1
  while (index < length && known.charCodeAt(index) === text.charCodeAt(start + index)) index++
  return index === length ? known : remember(text.slice(start, end), slot)
}

/** Like `sliceName`, but faster, for a scan that has the `codes` of its text. */
export function sliceNameByCodes(
  text: string,
  codes: Uint16Array,
  start: number,
  end: number
): string {
  const length = end - start
  if (length > longestName || length === 0) return text.slice(start, end)
  const middle = codes[start + (length >> 1)] as number
  const slot = slotOf(length, codes[start] as number, middle, codes[end - 1] as number)
  const known = recentNames[slot] as string
  let index = known.length === length ? 0 : length + 1
  while (index < length && known.charCodeAt(index) === codes[start + index]) index++
  return index === length ? known : remember(text.slice(start, end), slot)
}

function slotOf(length: number, first: number, middle: number, last: number): number {
  return (length * 131 + first * 31 + middle * 7 + last) & (slots - 1)
}

function remember(name: string, slot: number): string {
  recentNames[slot] = detach(name)
  return recentNames[slot]
}
