import type {Nodes, Root} from '@redata/core'
import type {Job} from '@redata/core/internal'
import type {XNode} from '../model/node.ts'
import type {NodeView} from '../nodes/view.ts'

const jobs = new WeakMap<Nodes, Job>()

/** Remembers which input some documents are from, before they join those of others in one list. */
export function rememberInput({children}: Root, job: Job): void {
  for (const document of children) jobs.set(document, job)
}

/** The job of the input that a node is from, which has its name and its text. */
export function inputOf(node: XNode): Job {
  let view = node as NodeView
  while (view.outer && view.slot.type !== 'document') view = view.outer
  return jobs.get(view.slot) ?? view.tree.job
}

/** The line of a node's key, or else its own, or else that of the nearest node around it. */
export function lineOf(node: XNode): number | undefined {
  const {text} = inputOf(node)
  for (let view = node as NodeView | undefined; view; view = view.outer) {
    const {position, start} = view.slot.type === 'document' ? view.content : view.slot
    const line = position?.start.line ?? (start === undefined ? start : text?.point(start)?.line)
    if (line !== undefined) return line
  }
  return undefined
}
