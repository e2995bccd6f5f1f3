// Seeded changes to plain values, for the checks of `dump`.

type Container = Record<string, unknown> | unknown[]

/** Gives a whole number below its argument. */
export type Pick = (below: number) => number

/** Every entry at any depth, as its container and its key. */
export function entriesIn(value: unknown): Array<[Record<string, unknown>, string]> {
  if (typeof value !== 'object' || value === null) return []
  const container = value as Record<string, unknown>
  return Object.keys(container).flatMap((key) => [
    [container, key] as [Record<string, unknown>, string],
    ...entriesIn(container[key])
  ])
}

/** Sets, removes, adds, copies or moves one entry. New scalars come from `scalars`. */
export function change(value: unknown, pick: Pick, scalars: readonly unknown[]): void {
  const entries = entriesIn(value)
  const [container, key] = entries[pick(entries.length)] ?? []
  if (!container || key === undefined) return
  const scalar = scalars[pick(scalars.length)]
  const list = container as Container
  const kind = pick(5)
  if (kind === 0) container[key] = scalar
  else if (!Array.isArray(list)) changeMember(container, key, kind, scalar)
  else if (kind === 1) list.splice(Number(key), 1)
  else if (kind === 2) list.splice(pick(list.length + 1), 0, structuredClone(container[key]))
  else list.splice(pick(list.length), 0, ...list.splice(Number(key), 1))
}

function changeMember(
  object: Record<string, unknown>,
  key: string,
  kind: number,
  scalar: unknown
): void {
  if (kind === 1) Reflect.deleteProperty(object, key)
  else if (kind === 2) object[`added${Object.keys(object).length}`] = scalar
  else if (kind === 3) object[`copy${Object.keys(object).length}`] = structuredClone(object[key])
  else if (typeof object[key] === 'string') object[key] += 'x'
}
