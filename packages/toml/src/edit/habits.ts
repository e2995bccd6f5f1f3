import type {Nodes, ObjectNode, StringNode, Value} from '@redata/core'
import {eachNode, rangeOf} from '@redata/kit'
import type {KeyPart} from '../read/keys.ts'
import {withSeconds} from '../read/literals.ts'
import {type Indents, noIndents} from '../write/tables.ts'
import type {Style} from '../write/values.ts'
import {plainStyle} from '../write/writer.ts'
import {isInline, type Pair, type Section} from './outline.ts'
import type {TomlText} from './toml-text.ts'

/** How many sections are looked at to learn a habit. */
const mostSampled = 50

/** The style of a text, for what is added to it. What has only moved keeps its own. */
export function styleOf(source: TomlText): Style {
  const {text, eol, context} = source
  const plain = plainStyle(context)
  const unit = source.sample((node, parent) => {
    const {start} = rangeOf(node)
    if (parent.type !== 'array' || !isInline(parent, text) || !source.startsLine(start)) return
    return source.indentAt(start).slice(source.indentAt(rangeOf(parent).start).length) || undefined
  })
  const equals = source.sample((node, parent) => {
    if (parent.type !== 'member' || !isInline(node, text)) return
    const {start} = rangeOf(node)
    const sign = text.lastIndexOf('=', start)
    return `${source.skipBlanksBack(sign) < sign ? ' ' : ''}=${sign + 1 < start ? ' ' : ''}`
  })
  const quote = source.sample((node) =>
    // Single quotes around a backslash or a double quote are a need, not a habit.
    node.type === 'string' ? /^"|^'(?=[^\\"]*$)/.exec(source.textOf(node))?.[0] : undefined
  )
  const padding = source.sample((node) => {
    if (node.type !== 'object' || !isInline(node, text) || node.children.length === 0) return
    return text[rangeOf(node).start + 1] === ' ' ? ' ' : ''
  })
  return {
    charset: plain.charset,
    eol,
    unit: unit ?? plain.unit,
    equals: equals ?? plain.equals,
    quote: quote ?? plain.quote,
    padding: padding ?? plain.padding,
    shortTime: (node) => shortTime(source, node),
    aligns: () => source.habit('aligns', () => alignsMostly(source)),
    textOf: (node) => unchangedText(source, node),
    bodyOf: (table) => unchangedBody(source, table),
    wasDotted: (table) => wasDotted(source, table)
  }
}

function shortTime({outline, context}: TomlText, node: StringNode): string {
  if (outline.usesVersion11) return node.value
  const reason = `The time \`${node.value}\` lacks the seconds that this file's TOML 1.0 needs; write \`${withSeconds(node.value)}\``
  return context.fail('invalid-date', reason, node)
}

function unchangedText(source: TomlText, node: Value): string | undefined {
  const old = oldValue(source, node)
  return old && isInline(old, source.text) && isUnchanged(source, old, node)
    ? source.textOf(old)
    : undefined
}

function unchangedBody(source: TomlText, table: ObjectNode): string | undefined {
  const old = oldValue(source, table)
  const section = old && source.outline.holderOf(old)
  if (!old || section?.type !== 'section' || !isUnchanged(source, old, table)) return undefined
  // A table that dotted keys began and headers went on with would be written twice.
  if (section.pairs.some(({key}) => key[0]?.table && !wasDotted(source, key[0].table))) return
  const body = source.text.slice(source.nextLine(section.end), source.linesOf(section).end)
  return body === '' || body.endsWith('\n') ? body : body + source.eol
}

function wasDotted(source: TomlText, table: ObjectNode): boolean {
  const old = oldValue(source, table)
  const {outline} = source
  return old !== undefined && outline.lastPair(old) !== undefined && !outline.lastHeader(old)
}

/** The value of the original that a node was, to go by its offsets. */
function oldValue(source: TomlText, {type, start, end}: Value): Value | undefined {
  if (start === undefined) return undefined
  const values = source.habit('values', () => {
    const found = new Map<string, Nodes>()
    for (const member of (source.outline.sections[0] as Section).table.children)
      eachNode(member, (node) => void found.set(`${node.type} ${node.start} ${node.end}`, node))
    return found
  })
  return values.get(`${type} ${start} ${end}`) as Value | undefined
}

/** The comments before and after a value are not part of its text. */
function isUnchanged({context}: TomlText, old: Value, node: Value): boolean {
  const bare = (value: Value): Value => ({...value, comments: {inside: value.comments?.inside}})
  return context.isSame(bare(old), bare(node))
}

/** The spaces between the key of a pair and its `=`. */
export function spaceBeforeEquals(source: TomlText, {key}: Pair): string {
  const {end} = key.at(-1) as KeyPart
  return source.text.slice(end, source.skipBlanks(end))
}

/** For each pair whose `=` is lined up with those of its neighbours, the width that keys fill. */
export function alignedWidths(source: TomlText, pairs: readonly Pair[]): Map<Pair, number> {
  const widths = new Map<Pair, number>()
  const widthOf = ({key, start}: Pair): number =>
    source.skipBlanks((key.at(-1) as KeyPart).end) - start
  for (let first = 0, end = 0; first < pairs.length; first = end) {
    const width = widthOf(pairs[first] as Pair)
    while (end < pairs.length && widthOf(pairs[end] as Pair) === width) end++
    const run = pairs.slice(first, end)
    if (run.some((pair) => spaceBeforeEquals(source, pair).startsWith('  ')))
      for (const pair of run) widths.set(pair, width)
  }
  return widths
}

function alignsMostly(source: TomlText): boolean {
  const sampled = source.outline.sections.slice(0, mostSampled).filter(({pairs}) => pairs[1])
  const aligned = sampled.filter(({pairs}) => alignedWidths(source, pairs).size > 1)
  return aligned.length * 2 > sampled.length
}

/** The blank lines that most headers have above them. */
export function sectionGap(source: TomlText): string {
  return source.habit('gap', () => {
    const {sections} = source.outline
    // A header with no pairs or header above it shows nothing of the habit.
    const gaps = sections.slice(sections[0]?.pairs[0] ? 1 : 2, mostSampled).map((section) => {
      const {start} = source.linesOf(section, true)
      return source.text.slice(source.skipBlankLinesBack(start), start).split('\n').length - 1
    })
    gaps.sort((left, right) => left - right)
    return source.eol.repeat(gaps[gaps.length >> 1] ?? 1)
  })
}

/** The indents of the first section with pairs whose header has `depth` parts, or else fewer. */
export function indentsAt(source: TomlText, depth: number): Indents {
  const byDepth = source.habit('indents', () => {
    const found: Array<Indents | undefined> = []
    for (const {key, start, pairs} of source.outline.sections) {
      if (!pairs[0]) continue
      found[key.length] ??= {header: source.indentAt(start), pair: source.indentAt(pairs[0].start)}
    }
    return found
  })
  return byDepth.slice(0, depth + 1).findLast(Boolean) ?? noIndents
}
