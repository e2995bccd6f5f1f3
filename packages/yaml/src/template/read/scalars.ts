import type {Range} from '@redata/core'
import {rangeOf} from '@redata/kit'
import type {Entry} from '../entries.ts'
import {type Template, within} from '../template.ts'

// The mask blanks lines of actions before it is known that they stand inside a scalar. Such a scalar
// is read again by itself, from the texts that are made here.

/** A scalar as the only item of a list, with words for its actions, and where it ends. */
export interface LoneScalar {
  yaml: string
  end: number
}

const onlyWords = /^[ \t]*(?:\ufdd0+[^\ufdd0]{2}[ \t]*)+$/
const remark = /[ \t]+#[^{\r\n]*(?![^\r\n])/y
const blankLines = /[ \t]*(?:(?:\r\n?|\n)[ \t]*(?=[\r\n]))*/y

/** A plain or quoted scalar, if it goes on across a line of actions. */
export function loneFlowScalar(template: Template, range: Range): LoneScalar | undefined {
  if (!template.hasAsides(range)) return undefined
  const {placeholders, pieces} = template
  const text = placeholders.hide(template.textOf(range), within(pieces, range), range.start)
  return {yaml: `- ${text.replace(/\r\n?|\n/g, '\n ')}`, end: range.end}
}

/** A block scalar, with the actions in and below it that write its text. */
export function loneBlockScalar(template: Template, entry: Entry): LoneScalar | undefined {
  const {masked, source, placeholders, actions} = template
  const start = masked.syntax.startOfContent(entry.value)
  const written = masked.text.slice(start, rangeOf(entry.value).end)
  const header = /^.[-+\d]*/.exec(written)?.[0] ?? ''
  let {end} = template.extentOf({...entry, end: start + written.trimEnd().length})
  if (within(actions, {start, end: Math.max(end, entry.end)}).length === 0) return undefined
  end = Math.max(end, masked.lineEnd(start + written.trimEnd().length))
  // What the mask took for a comment behind an action is text here.
  end = source.skip(remark, end)
  if (header.includes('+')) end = source.skip(blankLines, end)

  const body = {start: start + header.length, end}
  const hidden = placeholders.hide(template.textOf(body), within(actions, body), body.start)
  const [first = '', ...lines] = hidden.split(/\r\n?|\n/)
  if (/^\s*[^\s#]/.test(first)) lines.unshift(first.trim())
  const step = /\d/.exec(header)?.[0]
  const model = lines.find(
    (line) => line.trim() !== '' && !onlyWords.test(line) && indentOf(line) > entry.column
  )
  const indent = step ? Math.max(0, entry.column) + Number(step) : indentOf(model ?? '')
  const text = lines.map(
    (line) => ` ${line.slice(Math.min(model ? indent : Infinity, indentOf(line)))}\n`
  )
  return {yaml: `- ${header.replace(/\d/, '')}1\n${text.join('')}`, end}
}

function indentOf(line: string): number {
  return line.search(/[^ ]|$/)
}
