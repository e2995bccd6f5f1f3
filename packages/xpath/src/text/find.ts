/** Where in a text a part has to stand. */
export type Anchor = 'anywhere' | 'start' | 'end'

export interface Span {
  readonly start: number
  readonly end: number
}

/** The first place where a text holds exactly a part. */
export function findExactly(text: string, part: string, anchor: Anchor): Span | undefined {
  const start = offsetOf(text, part, anchor)
  return start < 0 ? undefined : {start, end: start + part.length}
}

function offsetOf(text: string, part: string, anchor: Anchor): number {
  if (anchor === 'start') return text.startsWith(part) ? 0 : -1
  if (anchor === 'end') return text.endsWith(part) ? text.length - part.length : -1
  return text.indexOf(part)
}
