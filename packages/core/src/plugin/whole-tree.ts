import {asRoot} from '../tree/as-root.ts'
import type {Nodes, Parent, Root} from '../tree/nodes.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {walk} from '../tree/walk.ts'
import type {Context} from './context.ts'
import type {Reader, Sink} from './sink.ts'

// Simple plugins work on whole trees. These adapters give them the shape of streaming ones.

export function bufferedReader<C extends Context>(
  read: (text: string, context: C) => Nodes
): (out: Sink, context: C) => Reader {
  return (out, context) => {
    const chunks: string[] = []
    return {
      write: (text) => void chunks.push(text),
      end: () => walk(asRoot(read(chunks.join(''), context), context), copying(out))
    }
  }
}

export function bufferedWriter<C extends Context>(
  write: (tree: Root, context: C) => string
): (out: (text: string) => void, context: C) => Sink {
  return (out, context) =>
    collecting(context, (tree) => {
      const text: unknown = write(tree, context)
      if (typeof text === 'string') return out(text)
      const reason = `The format's \`write\` gave a value of type ${typeof text}, expected a string`
      context.fail('invalid-output', reason)
    })
}

export function bufferedMapping(
  map: (tree: Root, context: Context) => Nodes
): (out: Sink, context: Context) => Sink {
  return (out, context) =>
    collecting(context, (tree) => walk(asRoot(map(tree, context), context), copying(out)))
}

function collecting(context: Context, done: (tree: Root) => void): Sink {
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
