import type {Nodes} from '@redata/core'
import {documentsOf, type NodeView, type Run, type Workspace} from '@redata/xpath/internal'
import {Spot} from './spot.ts'

/** An entry of a list, and where it stood in a list of what length when it was last seen. */
interface Pin {
  slot: Nodes
  index: number
  length: number
}

/** Where a place ends or breaks off: the last thing that exists, and the keys missing below it. */
export interface Reach {
  readonly place: Place
  readonly spot: Spot | undefined
  readonly missing: readonly string[]
}

/** What all the places of one tree share. */
interface Shared {
  /** The id of each place, by that of its parent and its key. */
  readonly ids: Map<string, number>
  /** Where places have led, for the time of `remembering`. */
  found?: Map<Place, {revision: number; spot: Spot; id?: number}> | undefined
}

/** The keys that lead from the top of a tree to something. They are followed afresh at each use. */
export class Place {
  readonly workspace: Workspace
  readonly parent: Place | undefined
  #key: string
  readonly #pin: Pin | undefined
  readonly #shared: Shared

  constructor(workspace: Workspace, parent?: Place, key = '', pin?: Pin) {
    this.workspace = workspace
    this.parent = parent
    this.#key = key
    this.#pin = pin
    this.#shared = parent ? parent.#shared : {ids: new Map()}
  }

  get key(): string {
    return this.#key
  }

  get spot(): Spot | undefined {
    const {spot, missing} = this.reach()
    return missing.length === 0 ? spot : undefined
  }

  child(key: string): Place {
    return new Place(this.workspace, this, key)
  }

  /** The place of an entry, which stays with that entry when others come and go. */
  entry(entries: Run, index: number): Place {
    const {slot} = entries.at(index) as NodeView
    return new Place(this.workspace, this, String(index), {slot, index, length: entries.length})
  }

  /** An entry that is gone must not come back as whichever has taken its position. */
  release(): void {
    if (this.#pin) this.#pin.length = Number.NaN
  }

  /** Lets `read` visit a whole subtree without going from the top to each place in it. */
  remembering(read: () => void): void {
    const outer = this.#shared.found
    this.#shared.found ??= new Map()
    try {
      read()
    } finally {
      this.#shared.found = outer
    }
  }

  reach(): Reach {
    const {found} = this.#shared
    const {revision} = this.workspace
    const below: Place[] = []
    let place: Place = this
    for (; place.parent && found?.get(place)?.revision !== revision; place = place.parent)
      below.push(place)
    let spot = place.parent ? found?.get(place)?.spot : Spot.of(documentsOf(this.workspace))
    for (let next = below.at(-1); next && spot; next = below.at(-1)) {
      const inner = next.#pin ? next.#findPinned(spot, next.#pin) : spot.child(next.#key)
      if (!inner) break
      below.pop()
      place = next
      spot = inner
      found?.set(place, {revision, spot})
    }
    return {place, spot, missing: below.reverse().map(({key}) => key)}
  }

  /** A number that is the same for the same keys. */
  get id(): number {
    const {ids, found} = this.#shared
    const below: Place[] = []
    let place: Place = this
    for (; place.parent && !found?.get(place)?.id; place = place.parent) below.push(place)
    return below.reduceRight((outer, each) => {
      const step = `${outer} ${each.key}`
      const id = ids.get(step) ?? ids.size + 1
      ids.set(step, id)
      Object.assign(found?.get(each) ?? {}, {id})
      return id
    }, found?.get(place)?.id ?? 0)
  }

  #findPinned({entries = []}: Spot, pin: Pin): Spot | undefined {
    const {length} = entries
    const isAt = (index: number): boolean => index >= 0 && entries.at(index)?.slot === pin.slot
    // A loop that removes entries has shifted this one by as many as are gone.
    let index = [pin.index, pin.index + length - pin.length].find(isAt) ?? length - 1
    while (index >= 0 && !isAt(index)) index--
    const wasReplaced = index === -1 && length === pin.length
    if (wasReplaced) index = pin.index
    const entry = index === -1 ? undefined : entries.at(index)
    if (entry) Object.assign(pin, {slot: entry.slot, index, length})
    else this.release()
    this.#key = String(entry ? index : length)
    return Spot.of(entry)
  }
}
