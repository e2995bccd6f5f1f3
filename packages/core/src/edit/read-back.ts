import type {ReadBack} from '../contracts/edit.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Member, Nodes, Root} from '../contracts/nodes.ts'
import type {ReadOptions} from '../contracts/options.ts'
import {Job} from '../messages/job.ts'
import {isMessage} from '../messages/message.ts'
import {SourceText} from '../messages/source-text.ts'
import {buildTree} from '../read/build-tree.ts'
import {Frame} from '../read/frame.ts'
import {CommentCounter} from '../tree/comment-counter.ts'
import {isParent} from '../tree/guards.ts'
import {type View, walk} from '../tree/walk.ts'
import {Comparison, type Step, Steps} from './comparison.ts'

/** All that reading a text back has shown. */
export interface Verdict extends ReadBack {
  text: string
  /** Why the reader refused the text, if it did. */
  refusal: string | undefined
  missingComments: number
}

/** Reads edited texts, and compares each with the tree that it is meant to hold. */
export class Verifier {
  readonly #format: FormatDefinition
  readonly #tree: Root
  readonly #options: ReadOptions
  readonly #steps: Step[] = []
  readonly #comments: number
  #lastEqual: Verdict | undefined

  constructor(format: FormatDefinition, tree: Root, options: ReadOptions, view?: View) {
    this.#format = format
    this.#tree = tree
    this.#options = options
    const steps = new Steps((step) => this.#steps.push(step))
    const counter = new CommentCounter(steps, new Job(options).core)
    walk(tree, counter, view)
    this.#comments = counter.total()
  }

  verify(text: string): Verdict {
    // A format that has tried its splices itself must not pay for them twice.
    if (this.#lastEqual?.text === text) return this.#lastEqual
    const comparison = new Comparison(this.#steps, this.#format)
    const job = new Job(this.#options, new SourceText(text))
    const counter = new CommentCounter(new Steps(comparison.compare), job.core)
    let refusal: string | undefined
    try {
      if (this.#format.ordered === false) {
        walk(orderedLike(this.#tree, buildTree(this.#format, text, job)), counter)
      } else {
        const frame = new Frame(this.#format, job, counter)
        frame.write(text)
        frame.end()
      }
    } catch (error) {
      if (!isMessage(error)) throw error
      comparison.fault ??= this.#tree
      refusal = error.reason
    }
    const {isEqual, misread, fault} = comparison
    const missingComments = isEqual ? this.#comments - counter.total() : this.#comments
    const hasAllComments = isEqual && missingComments === 0
    const verdict = {text, isEqual, hasAllComments, missingComments, misread, fault, refusal}
    if (isEqual) this.#lastEqual = verdict
    return verdict
  }
}

/** Puts the members of each object in `actual` into the order that `expected` has them in. */
function orderedLike(expected: Root, actual: Root): Root {
  const pending: Array<[Nodes, Nodes | undefined]> = [[expected, actual]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [model, node] = next
    if (!node || !isParent(model) || !isParent(node)) continue
    if (model.type === 'object' && node.type === 'object')
      node.children = sortedLike(model.children, node.children)
    for (const [index, child] of model.children.entries()) {
      if (isParent(child)) pending.push([child, node.children[index]])
    }
  }
  return actual
}

function sortedLike(model: readonly Member[], members: Member[]): Member[] {
  if (members.every(({name}, index) => name === model[index]?.name)) return members
  // Where a name repeats, its members take its places in turn.
  const places = new Map<string, number[]>(model.map(({name}) => [name, []]))
  for (const [index, {name}] of [...model.entries()].reverse()) places.get(name)?.push(index)
  return members
    .map((member) => ({member, rank: places.get(member.name)?.pop() ?? model.length}))
    .sort((left, right) => left.rank - right.rank)
    .map(({member}) => member)
}
