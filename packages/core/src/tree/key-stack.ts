import {detach} from './detach.ts'

/** Up to this many keys, comparing each is faster than hashing. */
const mostToScan = 12

/** The keys of each open object, for finding duplicates in linear time and with few allocations. */
export class KeyStack {
  readonly #keys: string[] = []
  readonly #outerStarts: number[] = []
  readonly #outerSets: Array<Set<string> | undefined> = []
  #start = 0
  #end = 0
  #set: Set<string> | undefined
  readonly #most: number

  /** An object's keys past the first `most` are not remembered, and long ones fill it sooner. */
  constructor(most = Infinity) {
    this.#most = most
  }

  /** Starts an object, with no keys yet. */
  enter(): void {
    this.#outerStarts.push(this.#start)
    this.#outerSets.push(this.#set)
    this.#start = this.#end
    this.#set = undefined
  }

  /** Ends the innermost object, and forgets its keys. */
  leave(): void {
    this.#end = this.#start
    this.#start = this.#outerStarts.pop() ?? 0
    this.#set = this.#outerSets.pop()
  }

  /** Whether the innermost object has a key. */
  has(key: string): boolean {
    if (this.#set) return this.#set.has(key)
    const keys = this.#keys
    for (let index = this.#start; index < this.#end; index++) {
      if (keys[index] === key) return true
    }
    return false
  }

  /** How many keys the innermost object had before this one. It takes linear time. */
  indexOf(key: string): number {
    return [...(this.#set ?? this.#keys.slice(this.#start, this.#end))].indexOf(key)
  }

  /** Adds a key to the innermost object, and says whether it was new there. */
  add(key: string): boolean {
    if (this.has(key)) return false
    if (this.#end - this.#start < mostToScan) {
      this.#keys[this.#end++] = key
    } else {
      this.#set ??= new Set(this.#keys.slice(this.#start, this.#end))
      if (this.#set.size * (1 + (key.length >> 6)) < this.#most) this.#set.add(detach(key))
    }
    return true
  }
}
