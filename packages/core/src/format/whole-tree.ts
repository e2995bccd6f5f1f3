import type {Context} from '../contracts/context.ts'
import type {Nodes, Root} from '../contracts/nodes.ts'
import type {Reader, Sink} from '../contracts/sink.ts'
import {asRoot} from '../tree/as-root.ts'
import {collecting, copying} from '../tree/copying.ts'
import {walk} from '../tree/walk.ts'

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
