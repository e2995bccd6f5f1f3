import {mapKey} from '../atomic/keys.ts'
import {compareUnits} from '../text/code-points.ts'
import type {Atomic} from './atomic.ts'
import {atomize} from './atomize.ts'
import {nextSerial} from './effects.ts'
import {fail} from './error.ts'
import type {Callable} from './function.ts'
import {eachValue, insert, lookUp, type SearchTree} from './search-tree.ts'
import {empty, type Sequence, toArray} from './sequence.ts'

interface Entry {
  /** The same for keys that are the same key. */
  readonly id: string
  readonly key: Atomic
  /** Absent where this marks that the key was removed. */
  readonly value: Sequence | undefined
  /** Entries are listed by rank. */
  readonly rank: number
}

export type Pair = readonly [key: Atomic, value: Sequence]

/** Makes one entry of the several, in order, that a merge found for a key. */
export type Resolve = (pairs: readonly [Pair, ...Pair[]]) => Pair

/**
 * An immutable map that keeps its insertion order. It is a hash table, shared with the maps made
 * from it, under a persistent tree of changes, so that changing a large map copies next to nothing.
 */
export class XMap implements Callable {
  readonly serial = nextSerial()
  readonly size: number
  #table: ReadonlyMap<string, Entry>
  #changes: SearchTree<Entry>
  /** No rank is as far from zero as this, so there is room at both ends. */
  readonly #nextRank: number

  private constructor(
    table: ReadonlyMap<string, Entry>,
    changes: SearchTree<Entry>,
    size: number,
    nextRank: number
  ) {
    this.#table = table
    this.#changes = changes
    this.size = size
    this.#nextRank = nextRank
  }

  /** Where a key is repeated, the last value stands in the first one's place. */
  static of(entries: Iterable<Pair>): XMap {
    const table = new Map<string, Entry>()
    for (const [key, value] of entries) {
      const id = mapKey(key)
      table.set(id, {id, key, value, rank: table.get(id)?.rank ?? table.size})
    }
    return new XMap(table, undefined, table.size, table.size)
  }

  static merge(maps: readonly XMap[], resolve: Resolve): XMap {
    // Building on a map that outweighs the rest keeps a fold of merges from being quadratic.
    const total = maps.reduce((sum, map) => sum + map.size, 0)
    const index = maps.findIndex((map) => map.size > total * 0.9)
    let merged = maps[index]
    if (!merged) return XMap.of(gather(maps, resolve))
    for (const pair of gather(maps.slice(0, index), resolve).reverse()) {
      const later: Pair | undefined = merged.#pairOf(pair[0])
      merged = merged.#with(...(later ? resolve([pair, later]) : pair), -merged.#nextRank)
    }
    for (const pair of gather(maps.slice(index + 1), resolve)) {
      const earlier: Pair | undefined = merged.#pairOf(pair[0])
      merged = merged.put(...(earlier ? resolve([earlier, pair]) : pair))
    }
    return merged
  }

  get kind(): 'map' {
    return 'map'
  }

  get arity(): number {
    return 1
  }

  call([argument = empty]: readonly Sequence[]): Sequence {
    return this.get(soleKey(argument, 'a map')) ?? empty
  }

  get(key: Atomic): Sequence | undefined {
    return this.#find(mapKey(key))?.value
  }

  has(key: Atomic): boolean {
    return this.get(key) !== undefined
  }

  /** A key that is already there keeps its place. */
  put(key: Atomic, value: Sequence): XMap {
    return this.#with(key, value)
  }

  remove(key: Atomic): XMap {
    return this.has(key) ? this.#with(key, undefined) : this
  }

  entries(): [Atomic, Sequence][] {
    if (this.#changes) this.#settle()
    return Array.from(this.#table.values(), ({key, value = empty}) => [key, value])
  }

  #find(id: string): Entry | undefined {
    return lookUp(this.#changes, id, compareUnits) ?? this.#table.get(id)
  }

  #pairOf(key: Atomic): Pair | undefined {
    const entry = this.#find(mapKey(key))
    return entry?.value && [entry.key, entry.value]
  }

  #with(key: Atomic, value: Sequence | undefined, rank?: number): XMap {
    const id = mapKey(key)
    const old = this.#find(id)
    const entry = {id, key, value, rank: rank ?? (old?.value ? old.rank : this.#nextRank)}
    const size = this.size + (value ? 1 : 0) - (old?.value ? 1 : 0)
    const changes = insert(this.#changes, id, entry, compareUnits)
    return new XMap(this.#table, changes, size, this.#nextRank + 1)
  }

  /** Works the changes into a table of this map's own. */
  #settle(): void {
    const latest = new Map(this.#table)
    eachValue(this.#changes, (entry) => latest.set(entry.id, entry))
    const entries = Array.from(latest.values()).filter((entry) => entry.value)
    entries.sort((left, right) => left.rank - right.rank)
    this.#table = new Map(entries.map((entry) => [entry.id, entry]))
    this.#changes = undefined
  }
}

/** The one atomic value that a map or an array is called with. */
export function soleKey(argument: Sequence, callee: string): Atomic {
  const keys = toArray(atomize(argument))
  const [key] = keys
  if (key && keys.length === 1) return key
  return fail('XPTY0004', `Expected one value to look up in ${callee}, but found ${keys.length}`)
}

function gather(maps: readonly XMap[], resolve: Resolve): Pair[] {
  const groups = new Map<string, [Pair, ...Pair[]]>()
  for (const map of maps) {
    for (const pair of map.entries()) {
      const id = mapKey(pair[0])
      const group = groups.get(id)
      if (group) group.push(pair)
      else groups.set(id, [pair])
    }
  }
  return Array.from(groups.values(), (group) => (group.length === 1 ? group[0] : resolve(group)))
}
