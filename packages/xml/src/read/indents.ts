const widestShared = 128

const byWidth: readonly string[] = /* @__PURE__ */ Array.from({length: widestShared}, (_, width) =>
  ['\n', ' '.repeat(width)].join('')
)

/** A line feed with so many spaces after it. Half of all text nodes share these strings. */
export function indentOf(width: number): string {
  return width < widestShared ? (byWidth[width] as string) : `\n${' '.repeat(width)}`
}
