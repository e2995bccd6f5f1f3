import {nearest, quote} from '@redata/core/internal'
import type {NodeView} from '../nodes/view.ts'
import type {Expression} from '../syntax/ast.ts'
import {type EditPath, keyOfStep} from './edit-path.ts'
import {keysIn, membersAt, spread, viewsOf} from './lookup.ts'

/** How many nodes are searched for a key that is not where the path says. */
const mostSearched = 5000

/** Says where a path that matches nothing breaks off, and what may have been meant. */
export function explainMiss(
  path: EditPath,
  starts: readonly NodeView[],
  mayCreate: boolean
): string {
  let views = starts
  let index = 0
  for (; index < path.steps.length; index++) {
    const next = path.selectPart(index + 1, starts)
    if (next.length === 0) break
    views = next
  }
  const step = path.steps[index]
  const isInTail = index >= path.steps.length - path.tail.length
  // A document of markup has room for one element only.
  const hasRoom = !views.some(
    ({content}) =>
      content.type === 'document' && content.children.some(({type}) => type === 'element')
  )
  const remedies = [
    mayCreate && step && isInTail && hasRoom && 'use `create` (`--create`) to make it',
    step && hintAt(step, views, path)
  ]
  return [`Nothing matches ${quote(path.text)}`, ...remedies.filter(Boolean)].join('; ')
}

function hintAt(step: Expression, views: readonly NodeView[], path: EditPath): string | undefined {
  const key = step.type === 'step' ? keyOfStep(step) : undefined
  if (step.type !== 'step' || key === undefined) return undefined
  const count = views.reduce((sum, view) => sum + spread(path.members(view, step)).length, 0)
  if (count > 0 && step.children.length > 0)
    return `found ${count} ${quote(key)}, but none that passes the predicate`

  const keys = new Set(views.flatMap(keysIn))
  if (key.includes('.') && keys.has(key.split('.')[0] as string))
    return `steps are joined by \`/\`, as in ${quote(key.replaceAll('.', '/'))}`
  const meant = nearest(key, keys) ?? findBelow(views, key)
  return meant === undefined || meant === key ? undefined : `did you mean ${quote(meant)}?`
}

/** The path of the least deep node with a key. */
function findBelow(views: readonly NodeView[], key: string): string | undefined {
  const queue = views.slice(0, mostSearched)
  for (const view of queue) {
    const found = membersAt(view, key).at(0)
    if (found) return found.path
    if (queue.length + view.slots.length > mostSearched) continue
    for (const each of keysIn(view)) queue.push(...viewsOf(spread(membersAt(view, each))))
  }
  return undefined
}
