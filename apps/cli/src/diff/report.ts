import {isMarkup} from '@redata/core'
import {printable} from '@redata/core/internal'
import {type Change, type DiffOptions, diff, type Side} from '@redata/diff'
import {warning} from '../errors.ts'
import type {Input, InputOptions} from '../input/input.ts'
import type {Loaded} from '../input/trees.ts'
import {formatForPart} from '../output/output-format.ts'
import {type Paint, paintFor} from '../output/paint.ts'
import type {Session} from '../session.ts'
import {linesOf} from './hunks.ts'
import {describeLines, signed} from './lines.ts'

/** Texts of up to this many lines are shown whole. */
const mostLinesWhole = 3

export function diffOptions(
  {flags}: Session,
  before: Loaded,
  after: Loaded
): DiffOptions & InputOptions {
  const {key, ignore, unordered} = flags
  return {...before.input.options, secondFilename: after.input.name, key, ignore, unordered}
}

export function paintOf({io, flags}: Session): Paint {
  return paintFor(io.stdout, flags.output === undefined ? io.env : {NO_COLOR: '1'})
}

/** The line that starts the report on one of several files. */
export function heading(session: Session, text: string): string {
  return `${paintOf(session)('cyan', printable(text))}\n`
}

/** The differences of two files, for people to read. It is empty if there are none. */
export function describeChanges(session: Session, before: Loaded, after: Loaded): string {
  const paint = paintOf(session)
  const changes = diff(before.tree, after.tree, diffOptions(session, before, after))
  if (changes.length === 0) warnOfUnseenText(session, before, after)
  return changes.map((change) => describe(change, before, after, paint)).join('')
}

/** Silence would say that the files are the same. */
function warnOfUnseenText({reporter}: Session, before: Loaded, {input, tree}: Loaded): void {
  const {name, definition} = input.format
  if (!definition.partial || before.input.format.name !== name) return
  if (before.tree.origin?.text === tree.origin?.text) return
  const reason = `The data is the same, but the text differs, and ${name} has text that is not compared; use a diff of lines for that`
  reporter.onMessage(warning('text-not-compared', reason, input.name))
}

function describe(change: Change, before: Loaded, after: Loaded, paint: Paint): string {
  const sides = [
    {side: change.before, input: before.input, sign: '-'},
    {side: change.after, input: after.input, sign: '+'}
  ] as const
  const isStream = before.tree.children.length > 1 || after.tree.children.length > 1
  const places = isStream ? [`document ${change.document + 1}`] : []
  const lines = describeLongTexts(change, paint)
  let values = lines
  for (const {side, input, sign} of sides) {
    if (side?.place) places.push(`${input.name}:${side.place.line}:${side.place.column}`)
    if (!side || lines) continue
    for (const line of spell(side, input).split('\n')) values += signed(sign, line, paint)
  }
  const where = places.length > 0 ? `  ${paint('dim', printable(`(${places.join(', ')})`))}` : ''
  return `${paint('bold', printable(change.path))}${where}\n${values}`
}

/** Gives nothing unless one text replaces another, and either is long. */
function describeLongTexts({before, after}: Change, paint: Paint): string {
  const [old, text] = [before?.node, after?.node].map((node) =>
    node?.type === 'string' || node?.type === 'text'
      ? {lines: linesOf(node.value), tag: node.type === 'string' ? node.tag : undefined}
      : undefined
  )
  if (!old || !text || old.tag !== text.tag) return ''
  const isLong = Math.max(old.lines.length, text.lines.length) > mostLinesWhole
  return isLong ? describeLines(old.lines, text.lines, paint) : ''
}

/** Strings are always quoted, so that a change of type shows. */
function spell({node}: Side, {format, options}: Input): string {
  if (node.type === 'instruction') return `<?${node.name} ${node.value}?>`
  if ('value' in node) {
    const tag = 'tag' in node && node.tag !== undefined ? `${node.tag} ` : ''
    return tag + (node.type === 'number' ? node.value : JSON.stringify(node.value))
  }
  const own = formatForPart(node, isMarkup(node) ? 'markup' : 'values', format)
  return own.stringify(node, {...options, onMessage: undefined}).trimEnd()
}
