import type {
  ArrayNode,
  Change,
  Commented,
  EditContext,
  Member,
  Nodes,
  ObjectNode,
  Splice
} from '@redata/core'
import {labelsBelow} from '../nodes.ts'
import {Printer} from '../write/printer.ts'
import {endsInHeredoc, spellKey} from '../write/spell.ts'
import {SplicedText} from '../write/spliced-text.ts'
import {write} from '../write/write.ts'
import {realign} from './align.ts'
import {CommentEdit} from './comments.ts'
import {type EntryChange, editLiteral, replaceValue} from './literal.ts'
import {placeBelow} from './places.ts'
import {Source} from './source.ts'
import {StatementEdit} from './statements.ts'
import {SourceStyle} from './style.ts'

/** Makes the changes, and then aligns the result. As that needs the new text, one splice holds both. */
export function edit(changes: readonly Change[], context: EditContext): Splice[] {
  const whole = {start: 0, end: context.text.length}
  if (changes.some(({type, ancestors}) => type !== 'comments' && ancestors.length <= 2))
    return [{...whole, text: write(context.tree, context).replaceAll(/\r?\n/g, context.eol)}]
  const edited = new SplicedText(context.text, splicesFor(changes, new Source(context)))
  const text = realign(context.text, edited, context)
  return [{...whole, text: endsInHeredoc(text) ? text + context.eol : text}]
}

function splicesFor(changes: readonly Change[], source: Source): Splice[] {
  const style = new SourceStyle(source)
  const printer = new Printer(source.context, style)
  const statements = new StatementEdit(source, printer, changes)
  const comments = new CommentEdit(source, printer)
  const literals = new Map<Nodes, EntryChange[]>()
  const replaced = new Set<Nodes>()
  const commented = new Set<Nodes>()
  const splices: Splice[][] = []

  const inLiterals = changes.filter((change) => {
    if (change.type === 'comments') {
      commented.add(change.old)
      return true
    }
    const place = placeBelow(change.ancestors)
    if (change.type === 'replace') replaced.add(change.old)
    if (place) statements.take(change, place)
    else if (change.type === 'insert' || change.type === 'remove') {
      if (!literals.get(change.parent)?.push(change)) literals.set(change.parent, [change])
    }
    return !place
  })

  for (const change of inLiterals) {
    const {parent, ancestors} = change
    const isCrowded = literals.has(parent.type === 'member' ? (ancestors.at(-2) as Nodes) : parent)
    if (change.type === 'rename')
      splices.push([renameKey(source, change.old as Member, change.name)])
    if (change.type === 'replace') {
      const hasCompany = isCrowded || commented.has(parent) || commented.has(change.old)
      splices.push([replaceValue(source, printer, change, parent.type === 'member' && !hasCompany)])
    }
    if (change.type === 'comments' && !isGroup(change) && !statements.removed.has(change.old)) {
      const inside = replaced.has(change.old) ? [] : (['inside'] as const)
      comments.change(change, ['before', ...inside, 'after'], isCrowded)
    }
  }
  for (const [literal, own] of literals)
    splices.push(editLiteral(source, printer, literal as ArrayNode | ObjectNode, own))
  splices.push(statements.splices(style.movedComments))

  // A comment that a blank line sets apart outlives the node below it, unless it has moved with that.
  const entries = changes.flatMap((change) => (change.type === 'remove' ? [change.old] : []))
  for (const node of new Set([...statements.removed, ...entries])) {
    for (const comment of (node as Commented).comments?.before ?? [])
      if (style.movedComments.has(comment)) comments.cut(comment)
  }
  return [comments.early, ...splices, comments.late].flat()
}

/** Whether a change is to a type, a label or a list of blocks, none of which has text of its own. */
function isGroup({old, parent}: Change & {type: 'comments'}): boolean {
  return labelsBelow(old) !== undefined || labelsBelow(parent) !== undefined
}

function renameKey(source: Source, member: Member, name: string): Splice {
  const key = source.keyOf(member)
  const isQuoted = source.text[key.start] === '"'
  return {...key, text: spellKey({...member, name}, isQuoted, source.context)}
}
