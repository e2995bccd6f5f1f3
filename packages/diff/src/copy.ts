import type {Context, Leaf, Member, Nodes, Parent, Scalar, Value} from '@redata/core'
import {type Aliases, eachNode, type Resolved, TreeBuilder, walk} from '@redata/core/internal'

/** What a node costs beyond its text: about its punctuation in JSON. */
const nodeSize = 4

/** The data of a value in new nodes: no aliases, merges, anchors, comments or places. */
export function copyValue(value: Value, aliases: Aliases, context: Context): Resolved {
  const builder = new TreeBuilder(context)
  walk(
    value,
    {
      open: (node) =>
        builder.open(
          node.type === 'member'
            ? emptyMember(node, aliases, context)
            : withTag({type: node.type, children: []} as Parent, node as Value)
        ),
      leaf(node) {
        const {type, value, spelling} = node as Scalar
        builder.leaf(withTag({type, value, ...(spelling && {spelling})} as Leaf, node as Value))
      },
      close: () => builder.close()
    },
    aliases
  )
  return builder.take() as Resolved
}

/** A new member with the key of another, which in YAML need not be a string. */
export function emptyMember({name, key}: Member, aliases: Aliases, context: Context): Member {
  const member: Member = {type: 'member', name, children: []}
  if (key) member.key = copyValue(key, aliases, context)
  return member
}

/** The data of a member in new nodes. */
export function copyMember(member: Member, aliases: Aliases, context: Context): Member {
  const children = member.children.map((value) => copyValue(value, aliases, context))
  return {...emptyMember(member, aliases, context), children}
}

/** About how many characters a value without aliases takes to write. */
export function sizeOf(value: Value): number {
  let size = 0
  const add = (text: unknown): void => {
    size += nodeSize + String(text).length
  }
  walk(value, {
    open: (node) => add(node.type === 'member' ? node.name : ''),
    leaf: (node) => add((node as Scalar).value),
    close() {}
  })
  return size
}

function withTag<Copy extends Parent | Leaf>(copy: Copy, {tag}: Value): Copy {
  return tag === undefined ? copy : {...copy, tag}
}

/** Whether a node holds an alias or a merge key. */
export function hasAliases(tree: Nodes): boolean {
  let isFound = false
  eachNode(tree, (node) => {
    isFound ||= node.type === 'alias' || (node.type === 'member' && node.merge === true)
  })
  return isFound
}
