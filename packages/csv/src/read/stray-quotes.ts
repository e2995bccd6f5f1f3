/**
 * Where a quoted cell ends whose writer did not double the quotes inside: `"a "b", c"`, `"9" tin"`
 * or `"a \"b\""`. `stray` is the index of the first of those. Gives nothing if the rest of its line
 * does not look like that, as in `"a" or "b"`.
 */
export function closeAfterStrayQuote(
  text: string,
  stray: number,
  delimiter: string
): number | undefined {
  const isEscaped = (at: number): boolean => text[at - 1] === '\\'
  const before = text.charAt(stray - 1)
  if (before === delimiter || isLineEnd(before)) return undefined
  const opensQuotation = /[ \\([{]/.test(before)
  let isBalanced = isEscaped(stray)
  let startsCell = false
  for (let at = stray + 1; at < text.length && !isLineEnd(text.charAt(at)); at++) {
    const character = text[at]
    if (character === delimiter && !opensQuotation) return undefined
    if (character === '"' && !isEscaped(at)) {
      if (startsCell) return undefined
      const next = text.charAt(at + 1)
      if (isBalanced === opensQuotation && (next === delimiter || isLineEnd(next))) return at
      isBalanced = !isBalanced
    }
    startsCell = character === delimiter || (startsCell && character === ' ')
  }
  return undefined
}

function isLineEnd(character: string): boolean {
  return character === '' || character === '\n' || character === '\r'
}
