import type {Context} from '@redata/core'
import {quote} from '@redata/kit'
import type {Columns} from './columns.ts'

/** Columns whose names start alike. Each entry is the index of a column, or a deeper group. */
export type Group = Map<string, number | Group>

/** Groups the columns by the parts of their dotted names. */
export function groupColumns(columns: Columns, context: Context): Group {
  const top: Group = new Map()
  for (let index = 0; index < columns.required; index++) {
    const name = columns.nameAt(index)
    let parts = name.split('.')
    if (parts.length > context.limits.maxDepth) context.failLimit('maxDepth')
    if (parts.includes('')) parts = [name]
    const rival = prefixesOf(parts).find((prefix) => columns.indexOf(prefix) !== undefined)
    if (rival !== undefined) {
      const reason = `The column ${quote(name)} is not nested, since ${quote(rival)} is a column too`
      context.warn('column-not-nested', reason)
      parts = [name]
    }
    let group = top
    for (const part of parts.slice(0, -1)) {
      if (!group.has(part)) group.set(part, new Map())
      group = group.get(part) as Group
    }
    group.set(parts.at(-1) as string, index)
  }
  return top
}

/** Whether the entries of a group are numbered from 1, as the items of a list are. */
export function isList(group: Group): boolean {
  let expected = 1
  for (const key of group.keys()) if (key !== String(expected++)) return false
  return true
}

function prefixesOf(parts: readonly string[]): string[] {
  return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('.'))
}
