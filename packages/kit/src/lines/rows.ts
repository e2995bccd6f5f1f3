import type {Comment, Member, Scalar} from '@redata/core'
import {commentsAround} from './flatten.ts'

/** What one entry is to say: a key with one of its values, and the comments around it. */
export interface Row {
  /** The names of its sections. */
  path: readonly string[]
  member: Member
  node: Scalar
  before: readonly Comment[]
  inside: readonly Comment[]
  after: readonly Comment[]
}

/** The rows of a key in a normalized tree: one for a scalar, and one for each item of a list. */
export function rowsOf(member: Member, path: readonly string[]): Row[] {
  const [value] = member.children
  const list = value?.type === 'array' ? value : undefined
  const nodes = (list?.children ?? [value]) as Scalar[]
  const outer = list ? commentsAround(member, list) : (member.comments ?? {})
  return nodes.map((node, index) => {
    const {before = [], inside = [], after = []} = node.comments ?? {}
    return {
      path,
      member,
      node,
      before: index === 0 ? (outer.before ?? []).concat(before) : before,
      inside: list ? inside : (member.comments?.inside ?? []).concat(inside),
      after: index === nodes.length - 1 ? after.concat(outer.after ?? []) : after
    }
  })
}

/** The text of each comment line, since a comment from another format may have several. */
export function commentLines(comments: readonly Comment[] | undefined = []): string[] {
  return comments.flatMap(({value}) => value.split(/\r\n?|\n/))
}

export function sameLines(left: readonly string[], right: readonly string[]): boolean {
  return left.length === right.length && left.every((line, index) => line === right[index])
}
