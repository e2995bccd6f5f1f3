/** A text that starts with a marker needs none, and directives need the document before them ended. */
export function separator(head: string): string {
  const firstLine = /^[ \t]*[^\s#].*/m.exec(head)?.[0]
  if (firstLine === undefined || /^---(?:\s|$)/.test(firstLine)) return ''
  return firstLine.startsWith('%') ? '...\n' : '---\n'
}
