import {isScalar, type Member, type Value} from '@redata/core'
import {localNameOf, scalarText} from '@redata/core/internal'
import {unmatched} from '../align/alignment.ts'
import {namesStep, standardText} from '../align/by-key.ts'
import {groupBy} from '../group.ts'
import type {Operand} from '../operand.ts'
import type {Keys} from '../options.ts'

/** What an entry has for each key. */
type Texts = ReadonlyArray<string | undefined>

/**
 * Finds the entries that those of an override are about. Two match if they share a key and differ
 * in none: unlike a diff, a merge must never take one entry for another that was renamed.
 */
export class KeyMatcher {
  readonly #keys: Keys
  readonly #target: Operand
  readonly #source: Operand

  constructor(keys: Keys, target: Operand, source: Operand) {
    this.#keys = keys
    this.#target = target
    this.#source = source
  }

  hasKey(value: Value, from = this.#target): boolean {
    return this.#textsOf(value, from).some((text) => text !== undefined)
  }

  /**
   * For each override, the index of its entry, or `unmatched`. Those with equal keys take the
   * entries that have them in order. If `mayShare`, they all take an entry that is the only one.
   */
  match(entries: readonly Value[], overrides: readonly Value[], mayShare = false): number[] {
    const index = new EntryIndex(entries.map((entry) => this.#textsOf(entry, this.#target)))
    const uses = new Map<readonly number[], number>()
    return overrides.map((override) => {
      const found = index.find(this.#textsOf(override, this.#source))
      if (found.length === 0 || (mayShare && found.length === 1)) return found[0] ?? unmatched
      const rank = uses.get(found) ?? 0
      uses.set(found, rank + 1)
      if (found.length > 1 || rank > 0) {
        const reason =
          'Several entries have the same keys, so they are paired in order; add a `key` (`--key`) that tells them apart'
        this.#source.context.warn('ambiguous-key', reason, override)
      }
      return found[rank] ?? unmatched
    })
  }

  #textsOf(entry: Value, {aliases, isMarkup}: Operand): Texts {
    return this.#keys.map((steps) => {
      let part: Value | undefined = aliases.resolve(entry)
      for (const step of steps) {
        const members: Member[] = part?.type === 'object' ? aliases.members(part) : []
        const held: Value | undefined = members.findLast(
          ({name}) => namesStep(name, step) || (isMarkup && namesStep(localNameOf(name), step))
        )?.children[0]
        part = held && aliases.resolve(held)
      }
      // Null removes a member, and names no entry.
      return part && isScalar(part) && part.type !== 'null'
        ? standardText(scalarText(part))
        : undefined
    })
  }
}

/** Entries by their keys, for overrides that may have fewer or more of those. */
class EntryIndex {
  readonly #texts: readonly Texts[]
  /** The entries by which of the keys they have. */
  readonly #shapes: Map<string, number[]>
  readonly #tables = new Map<string, Map<string, number[]>>()

  constructor(texts: readonly Texts[]) {
    this.#texts = texts
    this.#shapes = groupBy(texts.keys(), (index) => shapeOf(texts[index] as Texts))
  }

  /** The entries that agree in most keys, and of those the ones with the fewest others. */
  find(wanted: Texts): readonly number[] {
    let best = {score: 0, found: [] as readonly number[]}
    for (const [shape, indexes] of this.#shapes) {
      const own = this.#texts[indexes[0] as number] as Texts
      const shared = (texts: Texts): Texts =>
        texts.filter((_, key) => own[key] !== undefined && wanted[key] !== undefined)
      const score = shared(wanted).length * wanted.length - (countOf(own) - shared(wanted).length)
      if (score <= best.score) continue
      const name = `${shape} ${shapeOf(wanted)}`
      const table =
        this.#tables.get(name) ??
        groupBy(indexes, (index) => JSON.stringify(shared(this.#texts[index] as Texts)))
      this.#tables.set(name, table)
      const found = table.get(JSON.stringify(shared(wanted)))
      if (found) best = {score, found}
    }
    return best.found
  }
}

function shapeOf(texts: Texts): string {
  return texts.map((text) => (text === undefined ? '-' : '+')).join('')
}

function countOf(texts: Texts): number {
  return texts.filter((text) => text !== undefined).length
}
