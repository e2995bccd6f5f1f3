import type {Context, Range} from '@redata/core'
import {quote} from '@redata/kit'
import type {Action} from './actions.ts'

/** A condition, loop or definition: from its opening action to its closing one. */
export interface Block extends Range {
  opener: Action
}

/** The text between two actions of a block. The whole template is a branch without a block. */
export interface Branch extends Range {
  block?: Block
  parent?: Branch
  depth: number
}

/** Pairs the actions that open and close blocks, and tells which branch an offset is in. */
export class Branches {
  readonly top: Branch = {depth: 0, start: 0, end: Infinity}
  /** By the start of each of their own actions. */
  readonly #blocks = new Map<number, Block>()
  /** Each branch from where it starts or goes on. */
  readonly #stretches: Array<{start: number; branch: Branch}> = []

  constructor(text: string, actions: readonly Action[], context: Context) {
    const fail = ({start, end}: Action, fault: string): never =>
      context.fail('unbalanced-action', `${quote(text.slice(start, end))} ${fault}`, {start, end})
    let branch = this.top
    for (const action of actions) {
      const {role, start, end} = action
      if (role === 'output' || role === 'silent') continue
      const block =
        role === 'open'
          ? {opener: action, start, end}
          : (branch.block ?? fail(action, 'belongs to no condition or loop'))
      block.end = end
      this.#blocks.set(start, block)
      if (role === 'open') {
        branch = {block, parent: branch, depth: branch.depth + 1, start: end, end}
      } else {
        branch.end = start
        branch = role === 'else' ? {...branch, start: end} : (branch.parent as Branch)
      }
      if (branch.depth > context.limits.maxDepth) context.failLimit('maxDepth', start)
      this.#stretches.push({start: end, branch})
    }
    if (branch.block) fail(branch.block.opener, 'is never ended')
  }

  /** The block that an action opens, divides or closes. */
  blockOf(action: Action): Block | undefined {
    return this.#blocks.get(action.start)
  }

  at(offset: number): Branch {
    return this.#stretches[firstFrom(this.#stretches, offset + 1) - 1]?.branch ?? this.top
  }

  /** Whether each block that has an action in a range is all inside it. */
  isBalanced({start, end}: Range): boolean {
    return this.at(start) === this.at(end)
  }
}

/** The innermost branch that holds two others. */
export function commonBranch(left: Branch, right: Branch): Branch {
  const [first] = climb(left, right, (one, other) => one === other)
  return first
}

/** Whether two branches lie on different sides of an `else`. */
export function excludeEachOther(left: Branch, right: Branch): boolean {
  const [first, second] = climb(left, right, (one, other) => one.block === other.block)
  return first !== second
}

function climb(
  left: Branch,
  right: Branch,
  haveMet: (one: Branch, other: Branch) => boolean
): [Branch, Branch] {
  let [one, other] = [left, right]
  while (!haveMet(one, other)) {
    if (one.depth > other.depth) one = one.parent as Branch
    else other = other.parent as Branch
  }
  return [one, other]
}

/** The index of the first of some ordered things that starts at or after an offset. */
export function firstFrom(list: ReadonlyArray<{start: number}>, offset: number): number {
  let [low, high] = [0, list.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((list[middle]?.start ?? offset) < offset) low = middle + 1
    else high = middle
  }
  return low
}
