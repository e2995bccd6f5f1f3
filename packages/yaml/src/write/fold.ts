/** Wraps the body of a block scalar that has one line of text. Any other is returned as it is. */
export function foldBody(body: string, width: number): string {
  const [, indent = '', text = '', rest = ''] = /^\n( +)([^\n]*)(\n*)$/.exec(body) ?? []
  if (text === '') return body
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
