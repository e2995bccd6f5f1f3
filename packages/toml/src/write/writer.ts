import type {Comment, Document, Root, WriteContext} from '@redata/core'
import {withSeconds} from '../read/literals.ts'
import {checkedTable} from './refusals.ts'
import {spellComments} from './spell.ts'
import {noIndents, TableWriter} from './tables.ts'
import {gather, type Style} from './values.ts'

/** How TOML is written where there is no text to follow. */
export function plainStyle({charset, indentText}: WriteContext): Style {
  return {
    charset,
    eol: '\n',
    unit: indentText,
    equals: ' = ',
    quote: '"',
    padding: ' ',
    shortTime: ({value, spelling}) => (spelling?.text === value ? value : withSeconds(value)),
    textOf: () => undefined,
    bodyOf: () => undefined,
    wasDotted: () => false,
    aligns: () => false
  }
}

/** Writes a tree as TOML 1.0: in each table the pairs first, then the tables below it. */
export function writeToml(tree: Root, context: WriteContext): string {
  const style = plainStyle(context)
  const writer = new TableWriter(style)
  const lines = (comments: Comment[]): string => writer.indented(spellComments(comments), '')
  if (tree.children.length === 0) return lines(gather([], tree, 'before', 'inside', 'after'))

  const top = checkedTable(tree, context)
  const holders = [tree, tree.children[0] as Document]
  const sections = top.children.flatMap((member) => writer.sectionsOf(member, ''))
  const blocks = [
    lines([...holders, top].flatMap((node) => gather([], node, 'before'))),
    writer.pairs(top, '') + lines(gather([], top, 'inside')),
    ...writer.blocks(sections, noIndents),
    lines(gather([], top, 'after')),
    lines(holders.toReversed().flatMap((node) => gather([], node, 'inside', 'after')))
  ]
  return blocks.filter((block) => block !== '').join(style.eol)
}
