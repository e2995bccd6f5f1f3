import type {Context} from '../contracts/context.ts'
import type {Parent, Root} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {TreeBuilder} from './tree-builder.ts'

/** Builds a copy of the root that it is sent, and hands that to `done`. */
export function collecting(context: Context, done: (tree: Root) => void): Sink {
  const builder = new TreeBuilder(context)
  const copies = copying(builder)
  return {
    ...copies,
    close(end) {
      copies.close(end)
      if (builder.depth === 0) done(builder.take() as Root)
    }
  }
}

/** Sends on copies of parents, for a tree builder must not take nodes that belong to someone. */
export function copying(out: Sink): Sink {
  const open: Array<[original: Parent, copy: Parent]> = []
  let ended: [original: Parent, copy: Parent] | undefined

  function catchLateComments(): void {
    if (ended && 'comments' in ended[0]) Object.assign(ended[1], {comments: ended[0].comments})
    ended = undefined
  }

  return {
    open(node) {
      catchLateComments()
      const copy = {...node, children: []}
      open.push([node, copy])
      out.open(copy)
    },
    leaf(node) {
      catchLateComments()
      out.leaf(node)
    },
    close(end) {
      catchLateComments()
      ended = open.pop()
      if (ended && 'comments' in ended[0]) Object.assign(ended[1], {comments: ended[0].comments})
      out.close(end)
    }
  }
}
