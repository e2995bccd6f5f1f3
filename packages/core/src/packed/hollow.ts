import type {Element, Labelled, Nodes, Parent} from '../contracts/nodes.ts'
import {noChildren} from '../tree/no-children.ts'
import {sealOf} from '../tree/seal.ts'
import type {View} from '../tree/walk.ts'
import {isAsRead} from './as-read.ts'
import type {Rows} from './rows.ts'

/** The rows of a sealed node and of some siblings after it, up to the row after the last. */
export interface Run {
  start: number
  end: number
}

/** A sealed node without its children. It stands for the rest of its run too. */
type Hollow = Nodes & {run: Run}

/** Sees a sealed node as an empty one, and none of the siblings after it that are still as read. */
export class HollowView implements View {
  readonly #rows: Rows
  /** An edit walks its tree several times, and does not change it meanwhile. */
  readonly #children = new Map<Parent, readonly Nodes[]>()

  constructor(rows: Rows) {
    this.#rows = rows
  }

  see(node: Nodes): Nodes {
    return node
  }

  childrenOf(parent: Parent): readonly Nodes[] {
    const children = this.#children.get(parent) ?? this.#inRuns(parent.children)
    if (children !== parent.children) this.#children.set(parent, children)
    return children
  }

  #inRuns(children: readonly Nodes[]): readonly Nodes[] {
    if (!children.some(sealOf)) return children
    const rows = this.#rows
    const seen: Nodes[] = []
    for (let index = 0; index < children.length; ) {
      const node = children[index++] as Nodes
      const own = sealOf(node)
      if (own?.rows !== rows) {
        seen.push(node)
        continue
      }
      const run = {start: own.row, end: rows.after(own.row)}
      for (let next = index, row = run.end; isAsRead(children[next], rows, row); ) {
        row = rows.after(row)
        // A run never ends in text, which would be read back as one with any text behind it.
        if (children[next++]?.type === 'text') continue
        index = next
        run.end = row
      }
      seen.push(hollowOf(node, run))
    }
    return seen
  }
}

/** The run that a node of that view stands for, if it stands for one. */
export function runOf(node: Nodes): Run | undefined {
  return (node as Hollow).run
}

function hollowOf(node: Nodes, run: Run): Hollow {
  const {type, name, namespace, attributes, anchor, tag, comments} = node as Element & Labelled
  return {
    type,
    name,
    namespace,
    attributes,
    anchor,
    tag,
    comments,
    children: noChildren,
    run
  } as Hollow
}
