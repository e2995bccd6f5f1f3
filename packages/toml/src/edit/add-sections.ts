import type {ArrayNode, Nodes, ObjectNode, Value} from '@redata/core'
import {entrySection, type NewSection} from '../write/tables.ts'
import {indentsAt, sectionGap} from './habits.ts'
import {type NewLines, ranks} from './line-edits.ts'
import type {Mention, Section} from './outline.ts'
import type {Tools} from './tools.ts'

/** Adds an entry to a list of tables: behind another and all its tables, or else first. */
export function addEntry(tools: Tools, list: ArrayNode, entry: ObjectNode, after?: Nodes): void {
  const {outline} = tools.source
  const mention = after
    ? outline.lastHeader(after)
    : outline.mentionsOf(list.children[0] as Value)[0]
  const {statement, depth} = mention as Mention<Section>
  const section = entrySection(entry, tools.keys.upTo({statement, depth}))
  addSections(tools, [section], depth + 1, statement, after ? 'below' : 'above')
}

/** Adds tables, whose headers have `depth` parts, with all that is below them. */
export function addSections(
  tools: Tools,
  sections: readonly NewSection[],
  depth: number,
  anchor: Section,
  side: 'above' | 'below'
): void {
  const {source, writer} = tools
  const text = writer.blocks(sections, indentsAt(source, depth)).join(sectionGap(source))
  addBlock(tools, text, depth, anchor, side)
}

/** Adds lines that start with a header, set apart from their neighbours as other sections are. */
export function addBlock(
  {source, lines}: Tools,
  text: string,
  depth: number,
  anchor: Section,
  side: 'above' | 'below'
): NewLines {
  const {start, end} = source.linesOf(anchor)
  const gap = sectionGap(source)
  const place =
    side === 'above' ? {at: start, rank: ranks.sectionsAbove} : {at: end, rank: ranks.sectionsBelow}
  const block = {...place, text, depth, above: gap, below: gap}
  lines.add(block)
  return block
}
