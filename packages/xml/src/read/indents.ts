const space = 0x20
const widestShared = 128

const byWidth: readonly string[] = /* @__PURE__ */ Array.from({length: widestShared}, (_, width) =>
  ['\n', ' '.repeat(width)].join('')
)

/** The line feed at `start`, with the spaces after it. Half of all text nodes share these strings. */
export function indentAt(text: string, start: number): string {
  const limit = Math.min(text.length, start + widestShared)
  let end = start + 1
  while (end < limit && text.charCodeAt(end) === space) end++
  return byWidth[end - start - 1] as string
}
