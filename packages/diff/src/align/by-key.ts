import {isScalar} from '@redata/core'
import {canonicalNumber, isJsonNumber, localNameOf, scalarText} from '@redata/core/internal'
import {groupBy} from '../group.ts'
import type {Keys} from '../options.ts'
import type {Outline} from '../outline/outline.ts'
import {attributePrefix} from '../view.ts'
import {alignInAnyOrder} from './align.ts'
import {type Aligner, alignSome, type Partners, unmatched} from './alignment.ts'

/** Matches the entries that have a key by it, in any order, and the rest with `aligner`. */
export function alignByKey(
  list: readonly Outline[],
  other: readonly Outline[],
  keys: Keys,
  aligner: Aligner
): Partners {
  const repeated = new Set([...repeatedNames(list), ...repeatedNames(other)])
  const marksOf = (entry: Outline): string[] => {
    // An element that stands alone is no entry of a list, even if it has a child named like the key.
    if (entry.node.type === 'element' && !repeated.has(entry.name)) return []
    return keyTexts(entry, keys).flatMap((text, index) =>
      text === undefined ? [] : `${index} ${entry.name} ${JSON.stringify(text)}`
    )
  }
  const [groups, otherGroups] = groupByFewest(
    [list.map(marksOf), other.map(marksOf)],
    keys.length
  ) as [Groups, Groups]

  const partners = new Int32Array(list.length).fill(unmatched)
  for (const [identity, indexes] of groups) {
    const found = otherGroups.get(identity) ?? []
    if (identity !== '' && indexes.length === 1 && found.length === 1)
      partners[indexes[0] as number] = found[0] as number
    else alignSome([list, indexes], [other, found], partners, identity ? alignInAnyOrder : aligner)
  }
  return partners
}

/** The indexes of entries by their keys. Those without any are under the empty string. */
type Groups = Map<string, number[]>

/** Groups the entries of each side by as few of their keys as tell them apart. */
function groupByFewest(sides: ReadonlyArray<readonly string[][]>, most: number): Groups[] {
  const tellsApart = (groups: Groups): boolean =>
    [...groups].every(([identity, {length}]) => identity === '' || length === 1)
  for (let count = 1; ; count++) {
    const grouped = sides.map((marks) =>
      groupBy(marks.keys(), (index) => marks[index]?.slice(0, count).join())
    )
    if (count >= most || grouped.every(tellsApart)) return grouped
  }
}

function repeatedNames(list: readonly Outline[]): string[] {
  const groups = groupBy(list, ({name}) => name)
  return [...groups].filter(([, group]) => group.length > 1).map(([name]) => name)
}

export function hasKey(entry: Outline, keys: Keys): boolean {
  return keyTexts(entry, keys).some((text) => text !== undefined)
}

/** What an entry has for each key. */
function keyTexts(entry: Outline, keys: Keys): Array<string | undefined> {
  return keys.map((steps) => {
    let part: Outline | undefined = entry
    for (const step of steps) part = part && partNamed(part, step)
    return part && textOf(part)
  })
}

/** A step of a key finds a member or an attribute, with or without the `@`. */
export function namesStep(key: string, step: string): boolean {
  return key === step || key === attributePrefix + step || attributePrefix + key === step
}

function partNamed({children, attributes}: Outline, step: string): Outline | undefined {
  const isNamed = ({node, name}: Outline): boolean => {
    const isMarkup = node.type === 'element' || node.type === 'attribute'
    return namesStep(isMarkup ? localNameOf(node.name) : name, step)
  }
  return attributes.find(isNamed) ?? children.find(isNamed)
}

/** Types do not count, and a number is its exact value, so that a key is the same in any format. */
function textOf({node, children}: Outline): string | undefined {
  const [only, second] = children
  if (node.type === 'element')
    return only?.node.type === 'text' && !second ? textOf(only) : undefined
  if (node.type === 'attribute' || node.type === 'text') return standardText(node.value)
  return isScalar(node) ? standardText(scalarText(node)) : undefined
}

export function standardText(text: string): string {
  return isJsonNumber(text) ? canonicalNumber(text) : text
}
