import type {Comment, Commented, Context, Member, Scalar, Value} from '@redata/core'
import {isScalar} from '@redata/core'
import {quote} from '@redata/core/internal'
import type {KeyJoiner} from './definition.ts'

/** A value on its way to becoming a member, with the node that stands for its key. */
interface Pending {
  name: string
  holder: Member | undefined
  value: Value
}

/**
 * One member for each scalar within a member, named by the path to it. Comments go to the nearest
 * of them. Two may get the same name, which is for the caller to check among all that it has.
 */
export function flatten(member: Member, joinKey: KeyJoiner, context: Context): Member[] {
  const members: Member[] = []
  const pending: Array<Pending | Comment[]> = [pendingOf(member.name, member)]
  let above: Comment[] = []
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (Array.isArray(next)) {
      above = above.concat(next)
      continue
    }
    const {name, holder, value} = next
    const {before, after} = commentsAround(holder, value)
    above = above.concat(before)
    if ('children' in value && value.children.length > 0) {
      pending.push(after)
      for (let index = value.children.length - 1; index >= 0; index--) {
        const child = value.children[index] as Member | Value
        const step = child.type === 'member' ? child.name : index
        pending.push(pendingOf(joinKey(name, step), child))
      }
      continue
    }
    const {start, end} = holder ?? value
    const children = [{...scalarOf(name, value, context), comments: undefined}]
    members.push({type: 'member', name, children, start, end, comments: {before: above, after}})
    above = []
  }
  const {comments = {}} = members.at(-1) as Member
  comments.after = comments.after?.concat(above)
  return members
}

/** The comments of some nodes, each within the one before it, as they stand around them all. */
export function commentsAround(...nodes: Array<Commented | undefined>): {
  before: Comment[]
  after: Comment[]
} {
  let before: Comment[] = []
  let after: Comment[] = []
  for (const node of nodes) {
    if (!node?.comments) continue
    const {before: first = [], inside = [], after: last = []} = node.comments
    const isMember = node.type === 'member'
    before = before.concat(first, isMember ? inside : [])
    after = (isMember ? [] : inside).concat(last, after)
  }
  return {before, after}
}

function pendingOf(name: string, node: Member | Value): Pending {
  if (node.type !== 'member') return {name, holder: undefined, value: node}
  return {name, holder: node, value: node.children[0] as Value}
}

function scalarOf(name: string, value: Value, context: Context): Scalar {
  if (isScalar(value)) return value
  if (value.type !== 'array' && value.type !== 'object')
    context.fail('unknown-node', `The ${value.type} at ${quote(name)} cannot be written`, value)
  context.warn('empty-as-text', `The empty ${value.type} ${quote(name)} becomes empty text`, value)
  return {type: 'string', value: '', start: value.start, end: value.end}
}
