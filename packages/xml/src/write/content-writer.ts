import type {Element, Sink, Text, WriteContext} from '@redata/core'
import {Indenter, type Layout} from './indenter.ts'
import {Lookahead} from './lookahead.ts'
import {failMisplaced, MarkupWriter} from './markup-writer.ts'

/** Writes elements, text, comments and instructions, with no space around the outermost ones. */
export function contentWriter(
  out: (text: string) => void,
  context: WriteContext,
  layout: Layout
): Required<Sink> {
  const indenter = new Indenter(new MarkupWriter(out, context), context, layout)
  const next = context.elementOnly ? indenter : new Lookahead(indenter)
  return {
    open(node) {
      if (node.type === 'element') next.open(node, false)
      else failMisplaced(node, 'inside an element', context)
    },
    leaf: (node) => next.leaf(node),
    close: () => next.close(),
    plainPair: (element: Element, text: Text) => next.plainPair(element, text)
  }
}
