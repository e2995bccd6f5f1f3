import {hashNamed, hashText, mix} from '../outline/hash.ts'
import type {Outline} from '../outline/outline.ts'
import {type Gap, gapsOf, type Partners, unmatched} from './alignment.ts'
import {matchEqual} from './myers.ts'
import {matchUnique} from './patience.ts'

/** Finds the entries of two lists that correspond, in order. Each pass fills the gaps of the last. */
export function align(list: readonly Outline[], other: readonly Outline[]): Partners {
  const partners = new Int32Array(list.length).fill(unmatched)
  const hashes = numbersOf(list, hashOf)
  const otherHashes = numbersOf(other, hashOf)
  const fill = (pass: (gap: Gap) => void): void => gapsOf(partners, other.length).forEach(pass)

  // Equal entries: the best alignment if the lists are close, and else a good one.
  fill((gap) => matchEqual(hashes, otherHashes, gap, partners, false))
  fill((gap) => matchUnique(list, other, gap, partners, ({hash}) => [hash]))
  fill((gap) => matchEqual(hashes, otherHashes, gap, partners, true))

  // Changed entries: those that share a part of their own, such as an ID, and then those of one name.
  fill((gap) => matchUnique(list, other, gap, partners, partsOf))
  const names = numbersOf(list, hashOfName)
  const otherNames = numbersOf(other, hashOfName)
  fill((gap) => matchEqual(names, otherNames, gap, partners, true))
  return partners
}

function numbersOf(list: readonly Outline[], numberOf: (entry: Outline) => number): Int32Array {
  return new Int32Array(list.map(numberOf))
}

function hashOf({hash}: Outline): number {
  return hash
}

function hashOfName({name}: Outline): number {
  return hashText(name)
}

function partsOf(entry: Outline): number[] {
  const name = hashOfName(entry)
  return entry.attributes.concat(entry.children).map((part) => mix(name, hashNamed(part)))
}
