import type {Context} from '../contracts/context.ts'
import type {Parent} from '../contracts/nodes.ts'

/** The parents that are open, held to `maxDepth`. Only objects, arrays and elements count. */
export class Nesting {
  readonly parents: Parent[] = []
  readonly #depths: number[] = [0]
  readonly #context: Context
  readonly #maxDepth: number

  constructor(context: Context) {
    this.#context = context
    this.#maxDepth = context.limits.maxDepth
  }

  /** The number of levels that are open. */
  get depth(): number {
    return this.#depths[this.parents.length] as number
  }

  push(node: Parent): void {
    const depth = this.check(node)
    this.#depths[this.parents.push(node)] = depth
  }

  /** Refuses a parent that would be too deep here, and gives the depth inside it. */
  check(node: Parent): number {
    const {type} = node
    const depth = this.depth + (type === 'member' || type === 'document' || type === 'root' ? 0 : 1)
    if (depth > this.#maxDepth) this.#context.failLimit('maxDepth', node.start)
    return depth
  }

  pop(): Parent | undefined {
    return this.parents.pop()
  }
}
