import type {Descent, NodeTest} from '../model/node.ts'
import type {LazySequence, Sequence} from '../model/sequence.ts'
import {Scan} from './scan.ts'
import type {Tree} from './tree.ts'
import type {NodeView} from './view.ts'

/** Up to this many children, an array costs less than a lazy sequence. */
const mostEager = 32

/** For each step, the children that it last took by position. This keeps `/a/b[$i]` linear in a loop. */
const latest = new WeakMap<Tree, WeakMap<NodeTest, Children>>()

export function childrenOf(view: NodeView, descent: Descent, test: NodeTest): Sequence<NodeView> {
  if (view.slots.length <= mostEager) {
    const scan = new Scan(view, test, {descent})
    const found: NodeView[] = []
    while (found.length <= mostEager) {
      const next = scan.take()
      if (!next) return found
      found.push(next)
    }
  }
  return new Children(view, descent, test)
}

class Children implements LazySequence<NodeView> {
  readonly #parent: NodeView
  readonly #descent: Descent
  readonly #test: NodeTest
  readonly #found: NodeView[] = []
  #rest: Scan | undefined

  constructor(parent: NodeView, descent: Descent, test: NodeTest) {
    this.#parent = parent
    this.#descent = descent
    this.#test = test
  }

  [Symbol.iterator](): Scan {
    return new Scan(this.#parent, this.#test, {descent: this.#descent})
  }

  slice(start: number, end = Number.POSITIVE_INFINITY): NodeView[] {
    const known = this.#earlierSelf()
    // The time limit may stop this midway, and a scan that is in doubt must not be taken up again.
    const rest = known.#rest ?? known.#restart()
    known.#rest = undefined
    while (known.#found.length < end) {
      const next = rest.take()
      if (!next) break
      known.#found.push(next)
    }
    known.#rest = rest
    return known.#found.slice(start, end)
  }

  #restart(): Scan {
    this.#found.length = 0
    return this[Symbol.iterator]()
  }

  #earlierSelf(): Children {
    const {tree} = this.#parent
    const byTest = latest.get(tree) ?? new WeakMap<NodeTest, Children>()
    const earlier = byTest.get(this.#test)
    if (earlier && earlier.#descent === this.#descent && earlier.#parent.isSame(this.#parent))
      return earlier
    latest.set(tree, byTest.set(this.#test, this))
    return this
  }
}
