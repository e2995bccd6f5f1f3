import {Aliases} from '../aliases/aliases.ts'
import type {Context} from '../contracts/context.ts'
import type {Leaf, Nodes, NumberNode, Parent} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import {jobOn} from '../messages/job.ts'
import {quote} from '../messages/text.ts'
import {asRoot} from '../tree/as-root.ts'
import {isScalar} from '../tree/guards.ts'
import {sameNumber} from '../tree/numbers.ts'
import {ShapeCheck} from '../tree/shape-check.ts'
import {walk} from '../tree/walk.ts'
import {LossReport} from '../write/loss-report.ts'
import {mapRoot} from '../write/map-tree.ts'

/** The options of `toJs`. `mapping` turns markup into values first. */
export type ToJsOptions = Omit<WriteOptions, 'indent' | 'reformat'>

/** A double holds any number of this many characters closely enough to print it again. */
const safeLength = 15

/**
 * Turns a node into plain JavaScript, with aliases and merges resolved. An integer past 2^53 gives
 * a `bigint`. A root gives its document, an array if it has several, and `undefined` if none.
 */
export function toJs(node: Nodes, options?: ToJsOptions | null): unknown {
  const job = jobOn(node, options ?? {})
  const root = mapRoot(asRoot(node, job.core), 'values', job)
  const builder = new JsBuilder(job.core)
  const sink = options?.onMessage ? new LossReport(builder, job.core, []) : builder
  walk(root, new ShapeCheck(sink, job.core), new Aliases(job.core, root))
  job.report()
  return builder.documents.length > 1 ? builder.documents : builder.documents[0]
}

type Container = unknown[] | Record<string, unknown>

class JsBuilder implements Sink {
  readonly documents: unknown[] = []
  readonly #context: Context
  readonly #outer: Container[] = []
  #container: Container = this.documents
  #key = ''

  constructor(context: Context) {
    this.#context = context
  }

  open(node: Parent): void {
    this.#outer.push(this.#container)
    if (node.type === 'member') {
      this.#key = node.name
      if (Object.hasOwn(this.#container, node.name)) {
        this.#context.warn('duplicate-key', `Only the last ${quote(node.name)} is kept`, node)
      }
    } else if (node.type === 'object' || node.type === 'array') {
      const container = node.type === 'object' ? {} : []
      this.#add(container)
      this.#container = container
    }
  }

  leaf(node: Leaf): void {
    if (!isScalar(node)) {
      this.#context.fail(
        'unknown-node',
        `A node of type ${quote(node.type)} has no plain value`,
        node
      )
    }
    this.#add(node.type === 'number' ? this.#number(node) : node.value)
  }

  close(): void {
    this.#container = this.#outer.pop() as Container
  }

  #add(value: unknown): void {
    const container = this.#container
    if (Array.isArray(container)) {
      container.push(value)
    } else if (this.#key in Object.prototype) {
      // Assigning `__proto__` would set the prototype, and a frozen one refuses `toString`.
      const property = {value, writable: true, enumerable: true, configurable: true}
      Object.defineProperty(container, this.#key, property)
    } else {
      container[this.#key] = value
    }
  }

  #number(node: NumberNode): number | bigint {
    const text = node.value
    const number = Number(text)
    if (text.length <= safeLength && !/e/i.test(text)) return number
    if (/^-?\d+$/.test(text)) return Number.isSafeInteger(number) ? number : BigInt(text)
    if (!sameNumber(text, String(number))) {
      this.#context.warn(
        'number-rounded',
        `The number ${quote(text)} is rounded to ${number}`,
        node
      )
    }
    return number
  }
}
