/** Lines that are shorter than this were broken for their sense, and say nothing of a margin. */
const leastWidth = 40

/** Wraps the one line of a folded scalar's body as the scalar that it replaces was wrapped. */
export function foldLike(body: string, replaced: string): string {
  const lines = replaced
    .trimEnd()
    .split(/\r\n?|\n/)
    .slice(1)
  const [, indent = '', text = '', rest = ''] = /^\n( +)([^\n]*)(\n*)$/.exec(body) ?? []
  if (lines.length < 2 || text === '') return body
  const width = lines.reduce((most, {length}) => Math.max(most, length), leastWidth)
  let folded = ''
  let line = ''
  // Only a lone space reads back from a line break.
  for (const word of text.split(/(?<=\S) (?=\S)/)) {
    if (line === '') line = indent + word
    else if (line.length + 1 + word.length <= width) line += ` ${word}`
    else [folded, line] = [`${folded}\n${line}`, indent + word]
  }
  return `${folded}\n${line}${rest}`
}
