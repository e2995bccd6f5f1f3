import type {FormatDescription, Member, Range, Root, TidyContext, Value} from '@redata/core'
import {eachNode, memberSorter} from '@redata/core/internal'
import {EntryExtents, type Extent} from './entry-extents.ts'
import {type Move, moveRanges} from './move-ranges.ts'

/** A format's `tidy`. @inline */
type Tidy = (text: string, context: TidyContext) => string

/** How the keys of a format's text are sorted. */
export interface SortRules extends Pick<FormatDescription, 'keepsPlace'> {
  /**
   * The lists to sort, each in the order of the text. A member's range has to cover its text.
   * Default: the members of each object.
   */
  groups?: ((text: string, context: TidyContext) => Member[][]) | undefined
  /** Whether a blank line below a value would become a part of it. */
  takesBlankLines?: ((value: Value, text: string) => boolean) | undefined
}

/** Makes a `tidy` that honours `sortKeys` out of one that only mends white space. */
export function withSorting(layOut: Tidy, rules: SortRules = {}): Tidy {
  return (given, context) => {
    const text = layOut(given, context)
    if (!context.options.sortKeys) return text
    const sorted = sortText(text, context, rules)
    return sorted === text ? text : layOut(sorted, context)
  }
}

function sortText(text: string, context: TidyContext, rules: SortRules): string {
  const tree = context.parse(text)
  const sort = memberSorter(tree, rules)
  const finder = new EntryExtents(text, tree)
  const moves: Move[] = []
  for (const members of rules.groups?.(text, context) ?? objectsOf(tree)) {
    const sorted = sort(members)
    if (sorted.every((member, index) => member === members[index])) continue
    const extents = finder.of(members as Range[])
    if (!extents) {
      const reason = `The keys around \`${members[0]?.name}\` share lines and have comments, so they are not sorted; give each a line`
      context.warn('not-sorted', reason)
      continue
    }
    const hasTails = extents.some(({tail}) => tail.end > tail.start)
    const extentOf = new Map(members.map((member, index) => [member, extents[index] as Extent]))
    for (const [index, member] of sorted.entries()) {
      const [place, from] = [extents[index] as Extent, extentOf.get(member) as Extent]
      moves.push(Object.assign(place.body, {from: from.body}))
      if (hasTails) moves.push(Object.assign(place.tail, {from: from.tail}))
    }
  }
  const noBlankAfter = new Set<number>()
  eachNode(tree, (node) => {
    if (node.type === 'string' && rules.takesBlankLines?.(node, text))
      noBlankAfter.add(node.end as number)
  })
  return moveRanges(text, moves, noBlankAfter)
}

function objectsOf(tree: Root): Member[][] {
  const groups: Member[][] = []
  eachNode(tree, (node) => {
    if (node.type === 'object') groups.push(node.children)
  })
  return groups
}
