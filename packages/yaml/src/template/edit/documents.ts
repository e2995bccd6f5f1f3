import type {Document, Nodes, Splice} from '@redata/core'
import {rangeOf} from '@redata/kit'
import type {Tools} from './tools.ts'

/** Removes a document with its `---`. The conditions and loops around it stay. */
export function removeDocument({template, guard, lines}: Tools, document: Document): Splice[] {
  const entry = template.masked.of(document, 0)
  const {start} = rangeOf(document)
  const first = template.asidesAfter(start).find(({role}) => role === 'output')
  const from = start < entry.start ? start : (first?.start ?? entry.start)
  const {end} = template.extentOf({...entry, start: from, column: 0})
  const range = {start: from, end: lines.endOfComments(end, 0)}
  guard.checkRemovable(range)
  return [lines.remove(range)]
}

/** Adds a document before or after all others, where no condition or loop is open. */
export function addDocument(
  tools: Tools,
  node: Nodes,
  printed: Document,
  side: 'first' | 'last' | 'between'
): Splice {
  const {template, guard, lines, eol} = tools
  const {text} = template.source
  if (side === 'between') guard.refuse('A new document can only be the first or the last', 0)
  guard.checkMovable(node, template.branches.top)
  const content = tools.textOf(tools.printed.entries.of(printed, 0))
  if (side === 'first') return lines.insert(0, `${content}${eol}---`)
  if (guard.trimsAfter(text.trimEnd().length))
    guard.refuse('The last action would join a new document to the line before it', text.length)
  return lines.insert(text.length, text.trim() === '' ? content : `---${eol}${content}`)
}
