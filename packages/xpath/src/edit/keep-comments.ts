import {isScalar, type Member, type Value} from '@redata/core'

/** Gives a new value the comments of the one that it replaces, down to the keys and entries that stay. */
export function keepComments(old: Value, value: Value): void {
  const pending: Array<[Value, Value]> = [[old, value]]
  for (const [from, to] of pending) {
    if (from.comments) {
      const {inside, ...around} = from.comments
      const kept = {...around, ...(inside && !isScalar(to) && {inside})}
      // The place keeps its own comments, but below it those of the new value come first.
      to.comments = to === value ? {...to.comments, ...kept} : {...kept, ...to.comments}
    }
    if (from.type === 'object' && to.type === 'object') {
      for (const [left, right] of pairs<Member>(from.children, to.children, ({name}) => name)) {
        if (left.comments) right.comments = {...left.comments, ...right.comments}
        const [[was], [is]] = [left.children, right.children]
        if (was && is) pending.push([was, is])
      }
    } else if (from.type === 'array' && to.type === 'array') {
      const isAsLong = from.children.length === to.children.length
      const keyOf = (entry: Value, index: number): string | undefined =>
        isScalar(entry) ? `${entry.type} ${entry.value}` : isAsLong ? `${index}` : undefined
      for (const pair of pairs(from.children, to.children, keyOf)) pending.push(pair)
    }
  }
}

/** Each new child with the old one of the same key, which serves once. */
function* pairs<Child>(
  olds: readonly Child[],
  children: readonly Child[],
  keyOf: (child: Child, index: number) => string | undefined
): Generator<[Child, Child]> {
  const free = new Map(olds.map((old, index) => [keyOf(old, index), old] as const).reverse())
  free.delete(undefined)
  for (const [index, child] of children.entries()) {
    const key = keyOf(child, index)
    const old = free.get(key)
    if (old && free.delete(key)) yield [old, child]
  }
}
