import type {Comment, Commented, Nodes, Sink, WriteContext} from '@redata/core'
import {createWriter} from '../write/stream-writer.ts'
import {spellKey} from '../write/values.ts'
import {dialectOf} from './actions.ts'
import {NewText} from './new-text.ts'
import {Placeholders} from './placeholders.ts'

/** The documents of templates that have actions which no node holds. */
export const partialDocuments: WeakSet<Nodes> = /* @__PURE__ */ new WeakSet()

/** Writes YAML in which the actions of strings stand as they are, and a key may repeat. */
export function createTemplateWriter(out: (text: string) => void, context: WriteContext): Sink {
  const placeholders = new Placeholders()
  const newText = new NewText(placeholders, context)
  const writer = createWriter((text) => out(placeholders.show(text)), context)
  /** The names so far in each open parent. */
  const open: Array<Set<string> | undefined> = []

  function hidden<Node extends Nodes>(node: Node): Node {
    const copy = {...node}
    for (const comment of commentsOf(node)) newText.hideActions({...comment}, dialectOf, false)
    // As a whole document, a bare action would be a line that is kept aside.
    let isChanged = newText.hideActions(copy, dialectOf, open.length <= 2)
    if (copy.type === 'member') {
      const repeats = open.at(-1)?.has(copy.name)
      open.at(-1)?.add(copy.name)
      if (repeats && !copy.merge) {
        // The YAML writer refuses a name that repeats, so each gets a word of its own.
        copy.name = placeholders.newWordFor(
          placeholders.show(spellKey(copy, 'flow', context.charset))
        )
        isChanged = true
      }
      if (isChanged) copy.key = undefined
    }
    // A reader may still add comments to the node that it sent.
    return isChanged ? copy : node
  }

  return {
    open(node) {
      if (partialDocuments.has(node)) {
        const reason =
          'Written afresh, a template loses its conditions, loops and other lines of only actions'
        context.warn('actions-dropped', reason, node)
      }
      writer.open(hidden(node))
      open.push(node.type === 'object' ? new Set() : undefined)
    },
    leaf: (node) => writer.leaf(hidden(node)),
    close(end) {
      open.pop()
      writer.close(end)
    }
  }
}

function commentsOf({comments}: Commented): Comment[] {
  return comments ? Object.values(comments).flatMap((list) => list ?? []) : []
}
