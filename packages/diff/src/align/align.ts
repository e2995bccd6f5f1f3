import {groupBy} from '../group.ts'
import {hashInAnyOrder, hashNamed, hashText, mix} from '../outline/hash.ts'
import type {Outline} from '../outline/outline.ts'
import {type Aligner, alignRest, type Gap, gapsOf, type Partners, unmatched} from './alignment.ts'
import {matchEqual} from './myers.ts'
import {matchUnique} from './patience.ts'

/** Finds the entries of two lists that correspond, in order. Each pass fills the gaps of the last. */
export function align(list: readonly Outline[], other: readonly Outline[]): Partners {
  const partners = new Int32Array(list.length).fill(unmatched)
  const fill = (pass: (gap: Gap) => void): void => gapsOf(partners, other.length).forEach(pass)
  const fillEqual = (numberOf: (entry: Outline) => number, persists: boolean): void =>
    fill((gap) => {
      const numbers = list.slice(gap.start, gap.end).map(numberOf)
      const otherNumbers = other.slice(gap.otherStart, gap.otherEnd).map(numberOf)
      matchEqual(numbers, otherNumbers, persists, (index, otherIndex) => {
        partners[gap.start + index] = gap.otherStart + otherIndex
      })
    })

  // Equal entries: the best alignment if the lists are close, and else a good one.
  fillEqual(({hash}) => hash, false)
  fill((gap) => matchUnique(list, other, gap, partners, (entry) => [wideHashOf(entry)]))
  fillEqual(wideHashOf, true)

  // Changed entries: those that share a part of their own, such as an ID, and then those of one name.
  fill((gap) => matchUnique(list, other, gap, partners, partsOf))
  fillEqual(hashOfName, true)
  return partners
}

/** Like `align`, wherever the entries stand. */
export function alignInAnyOrder(list: readonly Outline[], other: readonly Outline[]): Partners {
  const partners = new Int32Array(list.length).fill(unmatched)
  for (const pass of [alignEqual(wideHashOf), alignEqual(({hash}) => hash), alignByParts, align])
    alignRest(list, other, partners, pass)
  return partners
}

export function alignEqual(numberOf: (entry: Outline) => number): Aligner {
  return (list, other) => {
    const free = groupBy([...other.keys()].reverse(), (index) => numberOf(other[index] as Outline))
    return Int32Array.from(list, (entry) => free.get(numberOf(entry))?.pop() ?? unmatched)
  }
}

export function alignByParts(list: readonly Outline[], other: readonly Outline[]): Partners {
  const partners = new Int32Array(list.length).fill(unmatched)
  const whole = {start: 0, end: list.length, otherStart: 0, otherEnd: other.length}
  matchUnique(list, other, whole, partners, partsOf, true)
  return partners
}

/** Among thousands of entries some hashes collide, and one false anchor would shift all the rest. */
function wideHashOf({node, hash, children, attributes}: Outline): number {
  const check =
    'value' in node
      ? mix(1, hashText(`${node.value}${node.value}`))
      : hashInAnyOrder(1, attributes.concat(children))
  return hash * 2 ** 22 + (check >>> 10)
}

function hashOfName({name}: Outline): number {
  return hashText(name)
}

export function partsOf(entry: Outline): number[] {
  const name = hashOfName(entry)
  return entry.attributes.concat(entry.children).map((part) => mix(name, hashNamed(part)))
}
