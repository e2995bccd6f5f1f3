import type {Nodes} from '@redata/core'
import type {XItem} from '@redata/xpath/internal'
import {diffLines} from 'diff'
import type {Span} from '../task.ts'

/** More than anyone scrolls through, and few enough for the editor to take at once. */
const maxMarks = 10_000

export function spanOf({start, end}: Nodes): Span | undefined {
  return start === undefined || end === undefined ? undefined : {from: start, to: end}
}

export function spansOf(items: readonly XItem[]): Span[] {
  const nodes = items.filter((item) => item.kind === 'node').slice(0, maxMarks)
  return nodes.flatMap(({node}) => spanOf(node) ?? [])
}

/** The lines that only one of two texts has, as far as they can be found within a second. */
export function changedLines(before: string, after: string): Record<'removed' | 'added', Span[]> {
  const removed: Span[] = []
  const added: Span[] = []
  let inBefore = 0
  let inAfter = 0
  for (const change of diffLines(before, after, {timeout: 1000}) ?? []) {
    const {length} = change.value
    if (change.removed) removed.push({from: inBefore, to: inBefore + length})
    if (change.added) added.push({from: inAfter, to: inAfter + length})
    if (!change.added) inBefore += length
    if (!change.removed) inAfter += length
  }
  return {removed: removed.slice(0, maxMarks), added: added.slice(0, maxMarks)}
}
