/** A Markdown table. Its cells are Markdown too. */
export function table(head: readonly string[], rows: ReadonlyArray<readonly string[]>): string {
  const escaped = (cell: string): string => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map(escaped).join(' | ')} |\n`)
    .join('')
}
