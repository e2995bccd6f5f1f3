/** What each name leads to. */
export type Edges = (name: string) => readonly string[]

/** A cycle for each edge that closes one, with its first name again at its end. */
export function findCycles(names: Iterable<string>, edges: Edges): string[][] {
  const cycles: string[][] = []
  const done = new Set<string>()

  function visit(name: string, path: readonly string[]): void {
    if (path.includes(name)) cycles.push([...path.slice(path.indexOf(name)), name])
    if (done.has(name)) return
    done.add(name)
    for (const next of new Set(edges(name))) visit(next, [...path, name])
  }

  for (const name of names) visit(name, [])
  return cycles
}

/** Some names, and all that they lead to. */
export function reachableFrom(names: Iterable<string>, edges: Edges): Set<string> {
  const reached = new Set(names)
  for (const name of reached) for (const next of edges(name)) reached.add(next)
  return reached
}
