import type {Context, Document, Member, ObjectNode, Value} from '@redata/core'
import {Aliases, expandValue} from '@redata/core/internal'
import {eachNode, quote} from '@redata/kit'

/** Lets the last of each repeated key win, in the place of the first. */
export function settleRepeatedKeys(document: Document, context: Context): void {
  let hasAliases = false
  let hasRepeats = false
  eachNode(document, (node) => {
    hasAliases ||= node.type === 'alias'
    hasRepeats ||=
      node.type === 'object' &&
      new Set(node.children.map(({name}) => name)).size < node.children.length
  })
  if (!hasRepeats) return

  // A member that goes or moves may hold an anchor, so aliases cannot be left to find theirs.
  if (hasAliases) {
    document.children = [expandValue(document.children[0] as Value, new Aliases(context, document))]
  }
  eachNode(document, (node) => {
    if (node.type === 'object') keepLast(node, context)
  })
}

function keepLast(object: ObjectNode, context: Context): void {
  const members = new Map<string, Member>()
  for (const member of object.children) {
    if (members.has(member.name))
      context.warn(
        'duplicate-key',
        `The key ${quote(member.name)} is repeated, and only the last is kept`,
        member
      )
    members.set(member.name, member)
  }
  object.children = [...members.values()]
}
