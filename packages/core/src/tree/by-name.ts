import {detach} from './detach.ts'

const mostNames = 4096
const longestName = 256

interface Entry<Result> {
  name: string
  result: Result
  /** The entry that was asked for after this one, last time. */
  next: Entry<Result> | undefined
}

/**
 * Remembers what a function gives for each key or tag name, in bounded memory. Records repeat their
 * names in order, so it first tries the one that came next last time, which is faster than hashing.
 */
export function rememberByName<Result>(find: (name: string) => Result): (name: string) => Result {
  const entries = new Map<string, Entry<Result>>()
  let last: Entry<Result> | undefined

  function add(name: string): Entry<Result> {
    const entry = {name, result: find(name), next: undefined}
    if (entries.size === mostNames) entries.clear()
    entries.set(name, entry)
    return entry
  }

  return (name) => {
    let entry = last?.next
    if (entry === undefined || entry.name !== name) {
      if (name.length > longestName) return find(name)
      entry = entries.get(name) ?? add(detach(name))
      if (last) last.next = entry
    }
    last = entry
    return entry.result
  }
}
