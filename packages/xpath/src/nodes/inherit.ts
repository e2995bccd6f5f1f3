import type {Memo, NodeView} from './view.ts'

/** Works out a fact of a view from that of the view around it, once and without recursion. */
export function inherit<Name extends keyof Memo>(
  view: NodeView,
  name: Name,
  derive: (view: NodeView, outer: Memo[Name]) => NonNullable<Memo[Name]>
): NonNullable<Memo[Name]> {
  const pending: NodeView[] = []
  let known: NodeView | undefined = view
  for (; known && known.memo[name] === undefined; known = known.outer) pending.push(known)
  let fact = known?.memo[name] as Memo[Name]
  for (let next = pending.pop(); next; next = pending.pop()) {
    fact = derive(next, fact)
    next.memo[name] = fact
  }
  return fact as NonNullable<Memo[Name]>
}
