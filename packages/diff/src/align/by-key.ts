import {isScalar} from '@redata/core'
import {canonicalNumber, isJsonNumber, localNameOf, scalarText} from '@redata/core/internal'
import {groupBy} from '../group.ts'
import type {Outline} from '../outline/outline.ts'
import {attributePrefix} from '../view.ts'
import {align} from './align.ts'
import {type Partners, unmatched} from './alignment.ts'

/** The steps of each key, such as `metadata` and `name`. */
export type Keys = ReadonlyArray<readonly string[]>

/** Matches the entries that have a key by it, in any order, and aligns the rest among themselves. */
export function alignByKey(
  list: readonly Outline[],
  other: readonly Outline[],
  keys: Keys
): Partners {
  const repeated = new Set([...repeatedNames(list), ...repeatedNames(other)])
  // An element that stands alone is no entry of a list, even if it has a child named like the key.
  const identify = (entry: Outline): string | undefined =>
    entry.node.type === 'element' && !repeated.has(entry.name) ? undefined : identityOf(entry, keys)
  const identities = list.map(identify)
  const otherIdentities = other.map(identify)

  const partners = new Int32Array(list.length).fill(unmatched)
  const candidates = groupBy(other.keys(), (index) => otherIdentities[index])
  for (const [identity, indexes] of groupBy(list.keys(), (index) => identities[index])) {
    const found = candidates.get(identity) ?? []
    for (const [rank, index] of indexes.entries()) partners[index] = found[rank] ?? unmatched
  }

  const rest = [...list.keys()].filter((index) => identities[index] === undefined)
  const otherRest = [...other.keys()].filter((index) => otherIdentities[index] === undefined)
  const restPartners = align(
    rest.map((index) => list[index] as Outline),
    otherRest.map((index) => other[index] as Outline)
  )
  for (const [rank, index] of rest.entries()) {
    partners[index] = otherRest[restPartners[rank] as number] ?? unmatched
  }
  return partners
}

function repeatedNames(list: readonly Outline[]): string[] {
  const groups = groupBy(list, ({name}) => name)
  return [...groups].filter(([, group]) => group.length > 1).map(([name]) => name)
}

function identityOf(entry: Outline, keys: Keys): string | undefined {
  for (const [index, steps] of keys.entries()) {
    let part: Outline | undefined = entry
    for (const step of steps) part = part && partNamed(part, step)
    const text = part && textOf(part)
    if (text !== undefined) return `${index} ${entry.name} ${text}`
  }
  return undefined
}

function partNamed({children, attributes}: Outline, step: string): Outline | undefined {
  const isNamed = ({node, name}: Outline): boolean => {
    const isMarkup = node.type === 'element' || node.type === 'attribute'
    const key = isMarkup ? localNameOf(node.name) : name
    return key === step || key === attributePrefix + step || attributePrefix + key === step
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

function standardText(text: string): string {
  return isJsonNumber(text) ? canonicalNumber(text) : text
}
