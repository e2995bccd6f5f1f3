import {cast} from '../atomic/cast.ts'
import {nextSerial} from './effects.ts'
import {fail} from './error.ts'
import type {Callable} from './function.ts'
import {soleKey} from './map.ts'
import {checkLength, empty, type Sequence} from './sequence.ts'

/**
 * An immutable array. Those made by appending share one buffer, of which each sees only its own
 * length, so that appending in a fold does not copy.
 */
export class XArray implements Callable {
  readonly serial = nextSerial()
  #members: readonly Sequence[] | undefined
  #buffer: Sequence[] | undefined
  #size: number

  constructor(members: readonly Sequence[]) {
    this.#members = members
    this.#size = members.length
  }

  get kind(): 'array' {
    return 'array'
  }

  get arity(): number {
    return 1
  }

  get size(): number {
    return this.#size
  }

  /** May copy, so prefer `size` and `get` where they will do. */
  get members(): readonly Sequence[] {
    this.#members ??= this.#buffer?.slice(0, this.#size) ?? empty
    return this.#members
  }

  call([argument = empty]: readonly Sequence[]): Sequence {
    const key = soleKey(argument, 'an array')
    const position = key.family === 'untypedAtomic' ? cast(key, 'integer') : key
    if (position.family === 'integer') return this.get(position.value)
    return fail('XPTY0004', `Expected an integer to look up in an array, but found xs:${key.type}`)
  }

  /** The member at a position, counted from 1. */
  get(position: bigint): Sequence {
    return (this.#buffer ?? this.members)[this.indexAt(position)] ?? empty
  }

  /** Checks a position, which may lie `beyond` the last member by so many, and counts it from 0. */
  indexAt(position: bigint, beyond = 0): number {
    const last = this.#size + beyond
    if (position >= 1 && position <= last) return Number(position) - 1
    const expected = last === 0 ? 'the array is empty' : `expected one from 1 to ${last}`
    return fail('FOAY0001', `Position ${position} is out of bounds: ${expected}`)
  }

  append(members: readonly Sequence[]): XArray {
    checkLength(this.#size + members.length)
    const buffer = this.#buffer?.length === this.#size ? this.#buffer : this.members.slice()
    for (const member of members) buffer.push(member)
    const longer = new XArray(empty)
    longer.#members = undefined
    longer.#buffer = buffer
    longer.#size = buffer.length
    return longer
  }
}
