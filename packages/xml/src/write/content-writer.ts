import type {Sink, WriteContext} from '@redata/core'
import {Indenter, type Layout} from './indenter.ts'
import {Lookahead} from './lookahead.ts'
import {failMisplaced, MarkupWriter} from './markup-writer.ts'

/** Where some content is going to stand. */
export interface Surroundings extends Layout {
  /** The namespaces in scope, by prefix; the default one has the prefix `''`. */
  namespaces?: ReadonlyMap<string, string> | undefined
  /** Whether this is inside mixed content or preserved space, where nothing is laid out. */
  isVerbatim?: boolean | undefined
}

/** Writes elements, text, comments and instructions, with no space around the outermost ones. */
export function contentWriter(
  out: (text: string) => void,
  context: WriteContext,
  surroundings: Surroundings
): Sink {
  const {namespaces, isVerbatim = false} = surroundings
  const indenter = new Indenter(new MarkupWriter(out, context, namespaces), context, surroundings)
  const next = isVerbatim || context.elementOnly ? indenter : new Lookahead(indenter)
  return {
    open(node) {
      if (node.type === 'element') next.open(node, isVerbatim)
      else failMisplaced(node, 'inside an element', context)
    },
    leaf: (node) => next.leaf(node),
    close: () => next.close()
  }
}
