import type {Context, Document, Member, ObjectNode, Value} from '@redata/core'
import {Aliases, eachNode, quote} from '@redata/core/internal'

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
    document.children = [new Aliases(context, document).expand(document.children[0] as Value)]
  }
  const repeats: Member[] = []
  eachNode(document, (node) => {
    if (node.type === 'object') keepLast(node, repeats)
  })
  for (const member of repeats.sort((left, right) => (left.start ?? 0) - (right.start ?? 0))) {
    context.warn(
      'duplicate-key',
      `The key ${quote(member.name)} is repeated, and only the last is kept`,
      member
    )
  }
}

function keepLast(object: ObjectNode, repeats: Member[]): void {
  const members = new Map<string, Member>()
  for (const member of object.children) {
    if (members.has(member.name)) repeats.push(member)
    members.set(member.name, member)
  }
  object.children = [...members.values()]
}
