import {build, type Comment, type Commented, type Comments, type Nodes} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import {mapVersions, mergeItems} from './hunks.ts'
import type {Side, Versions} from './types.ts'

/** How often a tree has each comment. */
export type CommentCounts = Map<string, number>

export function countComments(tree: Nodes): CommentCounts {
  const counts: CommentCounts = new Map()
  eachNode(tree, (node) => {
    if (node.type === 'comment') counts.set(node.value, (counts.get(node.value) ?? 0) + 1)
  })
  return counts
}

export function hasAllComments(counts: CommentCounts, wanted: CommentCounts): boolean {
  return [...wanted].every(([text, count]) => (counts.get(text) ?? 0) >= count)
}

/** Merges the comments around a node, line by line. `settle` is told of a conflict. */
export function mergeComments(
  nodes: Versions<Commented | undefined>,
  settle: () => Side
): Comments | undefined {
  if (!nodes.base?.comments && !nodes.theirs?.comments) return nodes.ours?.comments
  const comments: Comments = {}
  for (const where of ['before', 'inside', 'after'] as const) {
    const texts = mapVersions(nodes, (node) => node?.comments?.[where]?.map(textOf) ?? [])
    const merged = mergeItems(texts, 'ours')
    const {items} = merged.isClean ? merged : mergeItems(texts, settle())
    const ours = new Map(nodes.ours?.comments?.[where]?.map((each) => [each.value, each]))
    const take = (text: string): Comment => {
      const comment = ours.get(text) ?? build.comment(text)
      ours.delete(text)
      return comment
    }
    if (items.length > 0) comments[where] = items.map(take)
  }
  return comments
}

/**
 * A comment hangs on the node below it, so when both sides add a node under one, both bring it.
 * This takes such copies off the nodes that came from them, which have no offsets.
 */
export function dropDoubledComments(tree: Nodes, counts: Versions<CommentCounts>): void {
  const surplus: CommentCounts = new Map()
  for (const [text, count] of countComments(tree)) {
    const {base, ours, theirs} = mapVersions(counts, (each) => each.get(text) ?? 0)
    const most = Math.max(ours, theirs, ours + theirs - base)
    if (count > most) surplus.set(text, count - most)
  }
  if (surplus.size === 0) return
  const stays = ({value, start}: Comment): boolean => {
    const left = start === undefined ? (surplus.get(value) ?? 0) : 0
    if (left > 0) surplus.set(value, left - 1)
    return left === 0
  }
  eachNode(tree, (node) => {
    if (node.start === undefined && 'comments' in node && node.comments?.before)
      node.comments = {...node.comments, before: node.comments.before.filter(stays)}
  })
}

function textOf({value}: Comment): string {
  return value
}
