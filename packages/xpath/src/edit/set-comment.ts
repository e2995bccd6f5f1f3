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
const aboutFile = /^[!:]|\$schema|-\*-|\b(?:copyright|licen[cs]e|rights reserved|spdx)\b/i

/** Parts someone's comment, which stays, from the lines below it, which the next edit replaces. */
const divider = '--'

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
  const block = blockAbove(owner, workspace)
  const divided = block.findLastIndex(({value}) => value.trim() === divider)
  const isCaption = !endsLine && block.length === 1 && !block[0]?.value.includes('\n')
  const replaced = divided === -1 ? Number(isCaption) : block.length - divided
  const kept = above.slice(0, above.length - replaced)
  if (comments.length === 0 || (endsLine && comments.length === 1)) {
    if (comments.length === 1) put(owner, 'after', comments)
    if (replaced > 0) put(owner, 'before', kept)
  } else if (!endsWith(above, lines)) {
    const parting = block.length > replaced ? [build.comment(` ${divider}`)] : []
    put(owner, 'before', [...kept, ...parting, ...comments])
  }
}

function endsWith(comments: readonly Comment[], lines: readonly string[]): boolean {
  const isThere = (line: string, index: number): boolean =>
    comments.at(index - lines.length)?.value.trim() === line.trim()
  return lines.length > 0 && lines.every(isThere)
}

/** The comments straight above a node, up to a blank line or to one that is about the file. */
function blockAbove(node: Commented, workspace: Workspace): Comment[] {
  const text = originalText(workspace)
  const above = node.comments?.before ?? []
  const last = above.findLastIndex(({value, end}, index) => {
    const {start} = above[index + 1] ?? node
    const gap = end === undefined || start === undefined ? '' : text.slice(end, start)
    return aboutFile.test(value) || /\n\s*\n/.test(gap)
  })
  return above.slice(last + 1)
}

function originalText({tree}: Workspace): string {
  return (tree.type === 'root' && tree.origin?.text) || ''
}

/** Whether a node was the first on its line when it was read. */
function startedLine({start}: Nodes, text: string): boolean {
  if (start === undefined) return false
  let at = start - 1
  while (text[at] === ' ' || text[at] === '\t') at--
  return text[at] === '\n' || text[at] === '\r'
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
  const rest = restOfLine(workspace.childrenOf(holder), index)
  // No line break is in the tree yet between a new element and the comment above the next one.
  const nextLine = rest.findIndex((node) => startedLine(node, originalText(workspace)))
  const olds = nextLine === -1 ? rest : rest.slice(0, nextLine)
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
