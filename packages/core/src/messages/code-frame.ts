import type {SourceText} from './source-text.ts'
import {printable} from './text.ts'

const zeroWidth = /\p{M}|[\u200b-\u200f]/u
const doubleWidth =
  /\p{Emoji_Presentation}|[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/u

/** A range of the source to point at. */
export interface Span {
  start: number
  end: number
}

/** Draws the line of each span, clipped around it, with carets below. */
export function codeFrame(source: SourceText, spans: readonly Span[]): string | undefined {
  const lines = spans.map((span) => String(source.point(span.start)?.line ?? ''))
  const gutter = Math.max(...lines.map((line) => line.length))
  const rows = spans.flatMap((span, index) => {
    const excerpt = source.excerpt(span.start)
    if (!excerpt) return []
    const show = (start: number, end?: number): string =>
      printable(excerpt.text.slice(start, end).replaceAll('\t', '  '))
    const head = (excerpt.clippedStart ? '…' : '') + show(0, excerpt.index)
    const marked = show(excerpt.index, excerpt.index + span.end - span.start)
    const tail = show(excerpt.index) + (excerpt.clippedEnd ? '…' : '')
    const carets = ' '.repeat(widthOf(head)) + '^'.repeat(Math.max(1, widthOf(marked)))
    return [
      `${lines[index]?.padStart(gutter)} | ${head}${tail}`.trimEnd(),
      `${' '.repeat(gutter)} | ${carets}`
    ]
  })
  return rows.length > 0 ? rows.join('\n') : undefined
}

/** About how many cells of a terminal some text takes. */
function widthOf(text: string): number {
  let width = 0
  for (const character of text) {
    if (!zeroWidth.test(character)) width += doubleWidth.test(character) ? 2 : 1
  }
  return width
}
