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
  const hash = length * 131 + text.charCodeAt(start) * 31 + middle * 7 + text.charCodeAt(end - 1)
  const slot = hash & (slots - 1)
  const known = recentNames[slot] as string
  let index = known.length === length ? 0 : length + 1
  while (index < length && known.charCodeAt(index) === text.charCodeAt(start + index)) index++
  if (index !== length) recentNames[slot] = detach(text.slice(start, end))
  return recentNames[slot] as string
}
