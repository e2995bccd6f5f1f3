import type {Nodes} from '@redata/core'
import type {NodeView, Run, Workspace} from '@redata/xpath/internal'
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

/** The keys that lead from the top of a tree to something. They are followed afresh at each use. */
export class Place {
  readonly workspace: Workspace
  readonly parent: Place | undefined
  #key: string
  readonly #pin: Pin | undefined

  constructor(workspace: Workspace, parent?: Place, key = '', pin?: Pin) {
    this.workspace = workspace
    this.parent = parent
    this.#key = key
    this.#pin = pin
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

  reach(): Reach {
    const below: Place[] = []
    let place: Place = this
    for (; place.parent; place = place.parent) below.push(place)
    let spot = Spot.of(documentsOf(this.workspace))
    for (let next = below.at(-1); next && spot; next = below.at(-1)) {
      const inner = next.#pin ? next.#findPinned(spot, next.#pin) : spot.child(next.#key)
      if (!inner) break
      below.pop()
      place = next
      spot = inner
    }
    return {place, spot, missing: below.reverse().map(({key}) => key)}
  }

  /** Its keys as one string, which is the same for the same place. */
  get id(): string {
    const keys: string[] = []
    for (let place: Place = this; place.parent; place = place.parent) keys.push(place.key)
    return JSON.stringify(keys)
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

function documentsOf(workspace: Workspace): Run {
  const {tops} = workspace
  return {
    length: tops.length,
    at(index) {
      const top = tops.at(index)
      return top && workspace.view(top)
    }
  }
}
