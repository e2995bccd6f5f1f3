import type {Element, Labelled, Nodes, Parent} from '../contracts/nodes.ts'
import {noChildren} from '../tree/no-children.ts'
import {type Seal, seal, sealOf} from '../tree/seal.ts'
import type {View} from '../tree/walk.ts'
import type {Rows} from './rows.ts'
import {untouchedSeal} from './unpack.ts'

/** A sealed node without its children. It may stand for the entries after it too, up to a row. */
type Hollow = Nodes & {[seal]: Seal; runEnd: number | undefined}

/**
 * Sees each sealed node as an empty one, which still has its seal. Of a run of entries that nobody
 * has touched or moved, it sees only the first.
 */
export function hollowView(): View {
  // An edit walks its tree several times, and does not change it meanwhile.
  const lists = new Map<Parent, Nodes[]>()
  return {
    see: (node) => (sealOf(node) && !('runEnd' in node) ? hollowOf(node, undefined) : node),
    childrenOf(parent) {
      if (parent.type !== 'array') return parent.children
      if (!lists.has(parent)) lists.set(parent, inRuns(parent.children))
      return lists.get(parent) as Nodes[]
    }
  }
}

function inRuns(entries: readonly Nodes[]): Nodes[] {
  const seen: Nodes[] = []
  let run: Hollow | undefined
  for (const node of entries) {
    const own = untouchedSeal(node)
    const end = own && (own.rows as Rows).after(own.row)
    if (own && own.row === run?.runEnd && own.rows === run[seal].rows) {
      run.runEnd = end
    } else {
      run = own && hollowOf(node, end)
      seen.push(run ?? node)
    }
  }
  return seen
}

/** The row after the run that a node of that view stands for, if it stands for one. */
export function runEnd(node: Nodes): number | undefined {
  return (node as Hollow).runEnd
}

function hollowOf(node: Nodes, runEnd: number | undefined): Hollow {
  const {type, name, namespace, attributes, anchor, tag, comments} = node as Element & Labelled
  const own = sealOf(node)
  const children = noChildren
  return {
    type,
    name,
    namespace,
    attributes,
    anchor,
    tag,
    comments,
    children,
    runEnd,
    [seal]: own
  } as Hollow
}
