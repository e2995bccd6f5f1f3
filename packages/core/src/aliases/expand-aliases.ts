import type {Alias, Commented, Comments, Member, Nodes, Root, Value} from '../contracts/nodes.ts'
import type {JobOptions} from '../contracts/options.ts'
import {jobOn} from '../messages/job.ts'
import {asRoot} from '../tree/as-root.ts'
import {copyTree} from '../tree/copy-tree.ts'
import {copying} from '../tree/copying.ts'
import {eachNode} from '../tree/each-node.ts'
import {isParent} from '../tree/guards.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {type View, walk} from '../tree/walk.ts'
import {Aliases} from './aliases.ts'
import {expandValue} from './expand-value.ts'

/**
 * A copy of a tree in which each alias and merge key is written out, and no anchor is left. The
 * copy keeps the tree's origin, so the rest of its text is reprinted as it was.
 */
export function expandAliases(tree: Nodes, options?: JobOptions | null): Root {
  const {core} = jobOn(tree, options ?? {})
  const root = asRoot(tree, core)
  const aliases = new Aliases(core, root)
  const view: View = {
    see(node) {
      if (node.type === 'member' && node.key) return {...node, key: expandValue(node.key, aliases)}
      return node.type === 'alias' ? standIn(node, aliases.resolve(node)) : node
    },
    childrenOf: (node) =>
      node.type === 'object'
        ? keepMergeComments(node.children, aliases.members(node))
        : node.children
  }
  const builder = new TreeBuilder(core)
  walk(root, copying(builder), view)
  // The copies of one value still share their scalars, and an edit of one must leave the rest.
  const copy = copyTree(builder.take() as Root)
  eachNode(copy, (node) => {
    if ('anchor' in node) delete node.anchor
  })
  return copy
}

/** The value for an alias, with that alias's comments in place of its own. */
function standIn({comments}: Alias, value: Value): Value {
  if (!comments || !isParent(value)) return withComments(value, comments)
  // At the end of a container, they would seem to be about its last line.
  return withComments(value, {before: [...(comments.before ?? []), ...(comments.after ?? [])]})
}

function withComments<Node extends Commented>(node: Node, comments: Comments | undefined): Node {
  const {comments: _, ...rest} = node
  return (comments ? {...rest, comments} : rest) as Node
}

/** The comments of a merge key go above the first member that it brings, or else the first of all. */
function keepMergeComments(own: readonly Member[], members: Member[]): readonly Member[] {
  const comments = own
    .filter(({merge}) => merge)
    .flatMap(({comments: {before = [], inside = [], after = []} = {}}) => [
      ...before,
      ...inside,
      ...after
    ])
  if (comments.length === 0) return members
  const written = new Set(own)
  const index = Math.max(
    members.findIndex((member) => !written.has(member)),
    0
  )
  const heir = members[index]
  if (!heir) return members
  const before = [...comments, ...(heir.comments?.before ?? [])]
  return members.with(index, withComments(heir, {...heir.comments, before}))
}
