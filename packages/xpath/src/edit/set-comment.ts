// The comment of a value is the one that ends its line, or where none can, the line above it.

import {
  build,
  type Comment,
  type Commented,
  isScalar,
  type Member,
  type Nodes,
  type Parent
} from '@redata/core'
import {eachNode, isBlank, quote} from '@redata/core/internal'
import type {NodeView} from '../nodes/view.ts'
import {restOfLine} from '../values/comments.ts'
import type {List} from './block-list.ts'
import {formatOf} from './content.ts'
import {holdsMarkup} from './markup-edits.ts'
import {unshared} from './sharing.ts'
import {type Workspace, workspaceOf} from './workspace.ts'

/** A comment that heads a file, and only happens to stand above its first key. */
const aboutFile = /^[!:]|\$schema|-\*-|\b(?:copyright|licen[cs]e|spdx)\b/i

/** Gives places a comment in place of their own. An empty text only removes that. */
export function setComment(views: readonly NodeView[], text: string): void {
  const [first] = views
  if (!first) return
  const lines = text.trim() === '' ? [] : text.trim().split(/\r\n|[\n\r\u0085\u2028\u2029]/)
  const workspace = workspaceOf(first)
  if (holdsMarkup(first.root)) {
    for (const view of views) commentMarkup(view, lines)
  } else if (lines.length === 0 || takesComments(workspace)) {
    for (const view of views) commentValue(unshared(view), lines)
  } else {
    const reason = `The comment on ${quote(first.path)} is not written, as ${formatOf(workspace.tree)?.name} has none`
    workspace.context.warn('comment-dropped', reason, first.slot)
  }
}

/** A JSON file does if its name says that its tools allow comments, or if it has one already. */
function takesComments({tree, job}: Workspace): boolean {
  const own = formatOf(tree)
  const format = own?.checkAs?.(job.options.filename?.replaceAll('\\', '/')).format?.definition
  if (!own || (format ?? own).keeps?.includes('comments')) return true
  let found = false
  eachNode(tree, ({type}) => {
    found ||= type === 'comment'
  })
  return found
}

function commentValue(view: NodeView, lines: readonly string[]): void {
  const workspace = workspaceOf(view)
  const {slot, content} = view
  const held = slot.type === 'member' || slot.type === 'document' ? slot.children[0] : undefined
  const owner = (slot.type === 'document' ? (held ?? slot) : slot) as Commented
  const comments = lines.map((line) => build.comment(line && ` ${line}`))
  const put = (node: Commented, side: 'before' | 'inside' | 'after', list: Comment[]): void =>
    workspace.assign(node as Member, 'comments', {
      ...node.comments,
      [side]: list.length > 0 ? list : undefined
    })

  // Those inside a member follow its key, as in `key: # comment` above a block.
  const places = [
    [owner, 'after'],
    [(held ?? owner) as Commented, 'after'],
    [owner, slot.type === 'member' ? 'inside' : 'after']
  ] as const
  const [node, side] = places.find(([each, name]) => each.comments?.[name]?.length) ?? []
  if (node && side) {
    // Any further ones stand on lines of their own.
    const [old, ...rest] = node.comments?.[side] ?? []
    // With the offsets of the old one, it is written in its very place.
    const changed = comments.length === 1 ? comments.map((each) => ({...old, ...each})) : []
    put(node, side, [...changed, ...rest])
    if (comments.length <= 1) return
  }
  const hasOneLine = isScalar(content) && !String(content.value).includes('\n')
  const endsLine = hasOneLine && formatOf(workspace.tree)?.trailingComments !== false
  const above = owner.comments?.before ?? []
  if (endsLine && comments.length <= 1) {
    if (comments.length === 1) put(owner, 'after', comments)
  } else if (!endsWith(above, lines)) {
    const kept = !endsLine && hasCaption(owner, workspace) ? above.slice(0, -1) : above
    put(owner, 'before', [...kept, ...comments])
  }
}

function endsWith(comments: readonly Comment[], lines: readonly string[]): boolean {
  const isThere = (line: string, index: number): boolean =>
    comments.at(index - lines.length)?.value.trim() === line.trim()
  return lines.length > 0 && lines.every(isThere)
}

/** Whether one line of comment stands straight above a node. A longer text is never replaced. */
function hasCaption(node: Commented, {tree}: Workspace): boolean {
  const text = (tree.type === 'root' && tree.origin?.text) || ''
  const touches = (upper: Comment | undefined, lower: Commented): boolean => {
    if (upper?.end === undefined || lower.start === undefined) return upper !== undefined
    return !/\n\s*\n/.test(text.slice(upper.end, lower.start))
  }
  const [last, previous] = node.comments?.before?.toReversed() ?? []
  if (!last || last.value.includes('\n') || aboutFile.test(last.value)) return false
  return touches(last, node) && (!touches(previous, last) || aboutFile.test(previous?.value ?? ''))
}

/** An attribute and text share the comment of their element. */
function commentMarkup(view: NodeView, lines: readonly string[]): void {
  const workspace = workspaceOf(view)
  const element = view.slot.type === 'element' ? view : view.outer
  const parent = element?.outer
  if (!element || !parent) {
    const reason = `Cannot comment on ${quote(view.path)}, expected an element or a part of one`
    workspace.context.fail('invalid-target', reason, view.slot)
    return
  }
  const holder = parent.content as Parent
  const index = workspace.childrenOf(holder).indexOf(element.slot)
  const olds = restOfLine(workspace.childrenOf(holder), index)
  const old = olds.find((node) => node.type === 'comment')
  const value = ` ${lines.join('\n')} `
  if (lines.length === 0) workspace.remove(element, holder, new Set(olds))
  else if (old) workspace.assign(old, 'value', value)
  else {
    workspace.insert(parent, holder, build.comment(value), index + 1)
    if (hasRoomForSpace(workspace.childrenOf(holder), index, holder))
      workspace.insert(parent, holder, build.text(' '), index + 1)
  }
}

/** Whether a space before the comment that follows an element is only layout. Among text it is data. */
function hasRoomForSpace(siblings: List<Nodes>, index: number, holder: Parent): boolean {
  const beside = [index > 0 ? siblings.at(index - 1) : undefined, siblings.at(index + 2)]
  const texts = beside.filter((node) => node?.type === 'text')
  if (holder.type !== 'element' || texts.some(({value}) => !isBlank(value))) return false
  return siblings.at(index)?.start === undefined || texts.some(({value}) => value.includes('\n'))
}
