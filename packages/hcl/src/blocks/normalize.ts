import type {Comments, Context, Member, ObjectNode, Root, Value} from '@redata/core'
import {build, isScalar} from '@redata/core'
import {call, run, type Task} from '@redata/kit'
import {type HclMember, heldBy, spellingOf} from '../nodes.ts'

/** The blocks around a body, outermost first, each as its type and labels. */
export type Scope = ReadonlyArray<readonly string[]>

/** Says how many labels a new member's blocks have, or `null` if it is an attribute. */
export type Chooser = (member: Member, scope: Scope) => number | null

/**
 * A tree as it will read back. A lone body gets the list that it stands in, a type or label
 * without blocks goes, and the comments of one pass to its first block. `choose` says which new
 * members are blocks; without it, none is.
 */
export function normalizeBlocks(tree: Root, context: Context, choose?: Chooser): Root {
  function* body(object: ObjectNode, scope: Scope): Task<ObjectNode> {
    if (scope.length > context.limits.maxDepth) context.failLimit('maxDepth', object)
    const children: Member[] = []
    for (const member of object.children as HclMember[]) {
      const labels = labelsOf(member, scope)
      const made = labels === null ? attribute(member) : yield* blocks(member, labels, [], scope)
      if (made) children.push(made)
    }
    return {...object, children}
  }

  function labelsOf(member: HclMember, scope: Scope): number | null {
    if (member.labels === null || isScalar(heldBy(member))) return null
    if (member.labels !== undefined) return member.labels
    return choose && spellingOf(heldBy(member)) === undefined ? choose(member, scope) : null
  }

  /** A value of the wrong shape is left for the printer to refuse. */
  function* blocks(
    {comments, ...member}: Member,
    labels: number,
    start: readonly string[],
    scope: Scope
  ): Task<HclMember | undefined> {
    const header = [...start, member.name]
    const given = heldBy(member)
    const value = labels === 0 && given.type === 'object' ? build.array([given]) : given
    if (value.type !== (labels === 0 ? 'array' : 'object')) return {...member, labels}
    const {comments: own, ...container} = value
    const children: Array<Member | Value> = []
    for (const entry of container.children) {
      const child = children.length > 0 ? entry : inherit(inherit(entry, own), comments)
      let made: Member | Value | undefined = child
      if (child.type === 'member') made = yield* call(blocks(child, labels - 1, header, scope))
      else if (child.type === 'object') made = yield* call(body(child, [...scope, header]))
      if (made) children.push(made)
    }
    if (children.length === 0) return undefined
    return {...member, labels, children: [{...container, children} as Value]}
  }

  const documents = tree.children.map((document) => ({
    ...document,
    children: document.children.map((top) => (top.type === 'object' ? run(body(top, [])) : top))
  }))
  return {...tree, children: documents}
}

function attribute(member: HclMember): HclMember {
  return typeof member.labels === 'number' ? {...member, labels: null} : member
}

/** A node with the comments of its parent around its own. */
function inherit<Node extends Member | Value>(node: Node, outer: Comments | undefined): Node {
  if (!outer) return node
  const {before = [], after = []} = node.comments ?? {}
  const comments = {
    ...node.comments,
    before: [...(outer.before ?? []), ...(outer.inside ?? []), ...before],
    after: [...after, ...(outer.after ?? [])]
  }
  return {...node, comments}
}
