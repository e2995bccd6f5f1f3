import type {Context} from '../contracts/context.ts'
import type {Labelled, Leaf, NumberNode, Parent} from '../contracts/nodes.ts'
import type {JobOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import {badOption} from '../messages/bad-option.ts'
import {coreSource} from '../messages/limits.ts'
import {quote} from '../messages/text.ts'
import {isScalar} from '../tree/guards.ts'
import {sameNumber} from '../tree/numbers.ts'
import {reportTag} from '../write/loss-report.ts'

/** How nodes become plain JavaScript. */
export interface PlainOptions {
  /** What an integer past 2^53 gives: `number` rounds it, with a warning. Default: `bigint`. */
  bigIntegers?: 'bigint' | 'string' | 'number' | 'error' | undefined
}

/** A double holds any number of this many characters closely enough to print it again. */
const safeLength = 15

/** No name on `Object.prototype` is shorter than `valueOf`, which spares most keys a slow lookup. */
const shortestInherited = 7

export type Container = unknown[] | Record<string, unknown>

/** Builds plain JavaScript from values that have no aliases. */
export class JsBuilder implements Sink {
  readonly documents: unknown[] = []
  protected readonly context: Context
  /** Where the next value goes. */
  protected container: Container = this.documents
  protected key = ''
  readonly #bigIntegers: PlainOptions['bigIntegers']
  readonly #reports: boolean
  readonly #outer: Container[] = []
  #room: number

  constructor(context: Context<JobOptions & PlainOptions>) {
    const {bigIntegers = 'bigint', onMessage} = context.options
    if (!['bigint', 'string', 'number', 'error'].includes(bigIntegers)) {
      const expected = '`bigint`, `string`, `number` or `error`'
      throw badOption(coreSource, 'bigIntegers', bigIntegers, expected)
    }
    this.context = context
    this.#bigIntegers = bigIntegers
    this.#reports = onMessage !== undefined
    this.#room = context.limits.maxNodes
  }

  open(node: Parent): void {
    this.#outer.push(this.container)
    const {type} = node
    if (type === 'member') {
      this.key = node.name
      if (this.#reports && Object.hasOwn(this.container, node.name))
        this.context.warn('duplicate-key', `Only the last ${quote(node.name)} is kept`, node)
    } else if (type === 'object' || type === 'array') {
      const container = type === 'object' ? {} : []
      this.add(container, node)
      this.container = container
    }
  }

  leaf(node: Leaf): void {
    if (!isScalar(node)) {
      const reason = `A node of type ${quote(node.type)} has no plain value`
      this.context.fail('unknown-node', reason, node)
    }
    this.add(node.type === 'number' ? this.#number(node) : node.value, node)
  }

  close(): void {
    this.container = this.#outer.pop() as Container
  }

  protected add(value: unknown, node: Labelled): void {
    if (--this.#room < 0) this.context.failLimit('maxNodes', node)
    if (this.#reports && node.tag !== undefined) reportTag(node, this.context)
    const container = this.container
    if (Array.isArray(container)) {
      container.push(value)
    } else if (this.key.length >= shortestInherited && this.key in Object.prototype) {
      // Assigning `__proto__` would set the prototype, and a frozen one refuses `toString`.
      const property = {value, writable: true, enumerable: true, configurable: true}
      Object.defineProperty(container, this.key, property)
    } else {
      container[this.key] = value
    }
  }

  #number(node: NumberNode): number | bigint | string {
    const text = node.value
    const number = Number(text)
    if (text.length <= safeLength && !text.includes('e') && !text.includes('E')) return number
    if (/^-?\d+$/.test(text) && !Number.isSafeInteger(number)) {
      if (this.#bigIntegers === 'bigint') return BigInt(text)
      if (this.#bigIntegers === 'string') return text
      if (this.#bigIntegers === 'error') {
        const reason = `The integer ${quote(text)} is too large for a number; set \`bigIntegers\` to \`bigint\` or \`string\``
        this.context.fail('big-integer', reason, node)
      }
    }
    if (!sameNumber(text, String(number))) {
      const reason = `The number ${quote(text)} is rounded to ${number}`
      this.context.warn('number-rounded', reason, node)
    }
    return number
  }
}
