import type {ArrayNode, Spelling, StringNode} from '@redata/core'

const syntax = 'csv'

/** Marks a cell that was a formula in its table already, so that no writer has to guard it. */
export function markedAsFormula(cell: StringNode): StringNode {
  return {...cell, spelling: {syntax, text: cell.value}}
}

export function wasFormula({value, spelling}: StringNode): boolean {
  return spelling?.syntax === syntax && spelling.text === value
}

/** Keeps the names of a table that has no rows to carry them: each in quotes, with commas between. */
export function headerSpelling(names: readonly string[]): Spelling {
  return {syntax, text: names.map(inQuotes).join(',')}
}

export function namesOfEmptyTable({children, spelling}: ArrayNode): string[] {
  if (children.length > 0 || spelling?.syntax !== syntax) return []
  const names = spelling.text.match(/(?:"[^"]*")+/g) ?? []
  return names.map((name) => name.slice(1, -1).replaceAll('""', '"'))
}

export function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`
}
