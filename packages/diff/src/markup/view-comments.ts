import type {Comment, Document, Element, Value} from '@redata/core'
import {endOfRemarks} from '@redata/core/internal'
import {keyOfElement} from '../view.ts'

/** Gives the compact view of some documents the comments above and behind each element. */
export function addCommentsToView(values: readonly Value[], documents: readonly Document[]): void {
  const pending = documents.map((document, index): [Document | Element, Value | undefined] => [
    document,
    values[index]
  ])
  for (const [{children}, value] of pending) {
    if (value?.type !== 'object') continue
    const members = new Map(value.children.map((member) => [member.name, {member, count: 0}]))
    const commentsIn = (start: number, end: number): Comment[] =>
      children.slice(start, end).filter((node) => node.type === 'comment')
    let start = 0
    for (const [index, child] of children.entries()) {
      const found = child.type === 'element' && members.get(keyOfElement(child) ?? '')
      if (!found) continue
      const [held] = found.member.children
      const entry = held?.type === 'array' ? held.children[found.count++] : undefined
      const end = endOfRemarks(children, index)
      const [before, after] = [commentsIn(start, index), commentsIn(index, end)]
      const comments = before.length + after.length > 0 && {before, after}
      // A lone element may turn out to be a member or an entry.
      for (const home of entry ? [entry] : [found.member, held])
        if (home && comments) home.comments = comments
      pending.push([child as Element, entry ?? held])
      start = end
    }
  }
}
