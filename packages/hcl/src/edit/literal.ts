import type {ArrayNode, Change, Member, Nodes, ObjectNode, Splice, Value} from '@redata/core'
import {editList, type NewListItem, rangeOf, run} from '@redata/kit'
import {isName} from '../read/scanner.ts'
import type {Position, Printer} from '../write/printer.ts'
import {endsInHeredoc, type HeredocStyle} from '../write/spell.ts'
import {comment, type Source} from './source.ts'

/** An entry that comes or goes. */
export type EntryChange = Change & {type: 'insert' | 'remove'}

/** Adds and removes the entries of a tuple or an object. */
export function editLiteral(
  source: Source,
  printer: Printer,
  literal: ArrayNode | ObjectNode,
  changes: readonly EntryChange[]
): Splice[] {
  const {start, end} = rangeOf(literal)
  const entries: Array<Value | Member> = literal.children
  const isTuple = literal.type === 'array'
  const isInline = source.isOneLine(start, end)
  const inserts = changes.filter((change) => change.type === 'insert')
  if (/^\{\s*\}$/.test(source.textOf(literal)) && /[\r\n]|^$/.test(charAfter(source, end))) {
    const children = inserts.map(({node}) => node as Member)
    const position = {path: pathOf(inserts[0]?.path.slice(0, -1)), indent: source.indentAt(start)}
    return [{start, end, text: run(printer.value({type: 'object', children}, position))}]
  }

  const indices = new Map<Nodes | undefined, number>(entries.map((entry, index) => [entry, index]))
  const keys = literal.type === 'object' ? keysLike(source, literal.children) : undefined
  const heredocs = new Set<string>()
  const added = inserts.map(({node, after, path}): NewListItem => {
    const entry = node as Value | Member
    const position = {
      path: pathOf(isTuple ? path : path.slice(0, -1)),
      isInline,
      isInTuple: isTuple,
      keys
    }
    return {
      follows: indices.get(after) ?? -1,
      ...printer.commentsOfEntry(entry),
      spell(indent) {
        const text = run(printer.bareEntry(entry, {...position, indent, hasComma: true}))
        if (endsInHeredoc(text)) heredocs.add(text)
        return text
      }
    }
  })
  const removed = new Set(
    changes.flatMap((change) => (change.type === 'remove' ? (indices.get(change.old) ?? []) : []))
  )
  // Nothing may follow the marker of a heredoc: a tuple has the comma on the next line, an object none.
  const markers = new Set(
    entries.filter((entry) => source.endsInHeredoc(entry)).map(({end}) => end)
  )
  const items = entries.map(rangeOf).map(({start, end}) => ({
    start,
    end: isTuple && markers.has(end) ? source.skipBlanks(source.nextLine(end)) : end
  }))
  const syntax = {
    comment,
    unit: printer.unit,
    padding: isTuple ? '' : ' ',
    commasOptional: !isTuple
  }
  const splices = editList(source, {start, end, items, removed, added}, syntax)
  for (const splice of splices)
    for (const heredoc of heredocs) splice.text = endLineAfter(heredoc, splice, isTuple, source)
  return splices.filter(({start, text}) => text !== ',' || !markers.has(start))
}

/** The text of a splice, with a line end after each copy of a new heredoc. */
function endLineAfter(heredoc: string, splice: Splice, isTuple: boolean, source: Source): string {
  return splice.text.split(heredoc).reduce((text, part) => {
    const rest = isTuple ? part : part.replace(/^,/, '')
    const endsLine = rest === '' ? source.endsLine(splice.end) : /^\r?\n/.test(rest)
    return text + heredoc + (endsLine ? '' : source.eol) + rest
  })
}

/** The text of a value in the place of an old one. It can be a heredoc only if it `isLast` on its line. */
export function replaceValue(
  source: Source,
  printer: Printer,
  {old, node, path, parent, ancestors}: Change & {type: 'replace'},
  isLast: boolean
): Splice {
  const {start, end} = rangeOf(old)
  const holder = rangeOf(parent.type === 'member' ? (ancestors.at(-2) as Nodes) : parent)
  const endsLine = isLast && source.endsLine(end)
  const text = run(
    printer.value(node as Value, {
      path: pathOf(path),
      indent: source.indentAt(start),
      isInline: ancestors.length > 4 && source.isOneLine(holder.start, holder.end),
      hasComma: !endsLine,
      isInTuple: parent.type === 'array',
      heredoc: heredocLike(source.textOf(old))
    })
  )
  return {start, end, text: endsInHeredoc(text) && !source.endsLine(end) ? text + source.eol : text}
}

export function pathOf(steps: Change['path'] = []): string {
  return steps.map((step) => `/${step}`).join('')
}

/** The character after an entry, its comma and its comments. */
function charAfter(source: Source, end: number): string {
  return source.text.charAt(source.skipComments(source.skip(/[ \t]*,/y, end)))
}

/** New keys are in quotes if all the old ones are, and some of them need not be. */
function keysLike(source: Source, members: readonly Member[]): Position['keys'] {
  const last = members.at(-1)
  if (!last) return undefined
  const isQuoted =
    members.every((member) => source.text[rangeOf(member).start] === '"') &&
    members.some(({name}) => isName(name))
  return {isQuoted, separator: source.separatorLike(last)}
}

function heredocLike(text: string): HeredocStyle | undefined {
  const [, dash, marker] = /^<<(-?)(\S+)\r?\n/.exec(text) ?? []
  if (marker === undefined || !endsInHeredoc(text)) return undefined
  if (!dash) return {marker}
  const indents = [...text.matchAll(/\n([ \t]*)\S/g)].map(([, indent = '']) => indent)
  const end = indents.pop() ?? ''
  const line = indents.reduce(
    (least, each) => (each.length < least.length ? each : least),
    indents[0] ?? end
  )
  return {marker, indents: {line, end}}
}
