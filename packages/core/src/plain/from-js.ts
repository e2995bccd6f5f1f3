import type {Context} from '../contracts/context.ts'
import type {ArrayNode, ObjectNode, Value} from '../contracts/nodes.ts'
import type {Limits} from '../contracts/options.ts'
import {Job} from '../messages/job.ts'
import {quote} from '../messages/text.ts'
import * as build from '../tree/build.ts'

/** An object or list whose entries are being converted. */
interface Level {
  sources: unknown[]
  node: ObjectNode | ArrayNode
  entries: Iterator<[unknown, unknown]>
  key: string
}

/**
 * Turns plain JavaScript into a value. It follows `JSON.stringify` (`toJSON`, and no `undefined` or
 * functions), and also takes `bigint`, `Map`, `Set` and numbers that are not finite.
 */
export function fromJs(value: unknown, options?: Limits | null): Value {
  return new Converter(new Job(options ?? {}).core).convert(value)
}

export class Converter {
  /** The scalars that say less than what they were made of: dates, and numbers that may be rounded. */
  readonly sources = new Map<Value, Date | number>()
  readonly #context: Context
  readonly #levels: Level[] = []
  readonly #ancestors = new Set<unknown>()
  #nodes = 0

  constructor(context: Context) {
    this.#context = context
  }

  convert(value: unknown): Value {
    const top =
      this.#begin(value, '') ?? this.#fail('invalid-value', `a value of type ${typeof value}`)
    for (let level = this.#levels.at(-1); level; level = this.#levels.at(-1)) {
      const next = level.entries.next()
      if (next.done) {
        for (const source of level.sources) this.#ancestors.delete(source)
        this.#levels.pop()
        continue
      }
      const [key, entry] = next.value
      const {node} = level
      const isOpaque = node.type === 'object' && typeof key === 'object' && key !== null
      level.key =
        node.type === 'array' ? String(node.children.length) : isOpaque ? '?' : String(key)
      if (isOpaque) this.#fail('invalid-value', 'a key that is an object')
      const child = this.#begin(entry, level.key)
      if (node.type === 'array') node.children.push(child ?? build.null())
      else if (child) node.children.push(build.member(level.key, child))
    }
    return top
  }

  /** Converts a scalar, or starts on a container. Gives nothing for what JSON leaves out. */
  #begin(given: unknown, key: string): Value | undefined {
    if (++this.#nodes > this.#context.limits.maxNodes) this.#context.failLimit('maxNodes')
    if (given instanceof Date && Number.isNaN(given.getTime()))
      this.#fail('invalid-value', 'an invalid date')
    const value = unwrap(given, key)
    if (value === null) return build.null()
    if (typeof value === 'string') return this.#remember(build.string(value), given)
    if (typeof value === 'boolean') return build.boolean(value)
    if (typeof value === 'number' || typeof value === 'bigint')
      return this.#remember(build.number(value), value)
    if (typeof value !== 'object') return undefined

    const sources = [given, value]
    if (sources.some((source) => this.#ancestors.has(source))) {
      this.#fail('cyclic-value', 'a value that contains itself')
    }
    if (this.#levels.length >= this.#context.limits.maxDepth) this.#context.failLimit('maxDepth')
    const isList = Array.isArray(value) || value instanceof Set || isTypedArray(value)
    const node = isList ? build.array() : build.object()
    const entries =
      isList || value instanceof Map ? value.entries() : Object.entries(value).values()
    for (const source of sources) this.#ancestors.add(source)
    this.#levels.push({sources, node, entries, key: ''})
    return node
  }

  #remember(node: Value, given: unknown): Value {
    const isRounded = typeof given === 'number' && Math.abs(given) > Number.MAX_SAFE_INTEGER
    if (isRounded || given instanceof Date) this.sources.set(node, given)
    return node
  }

  #fail(ruleId: string, what: string): never {
    const steps = this.#levels.map(({node, key}) => {
      if (node.type === 'array') return `[${key}]`
      return /^[\w$]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
    })
    this.#context.fail(ruleId, `Cannot convert ${what}, at ${quote(`value${steps.join('')}`)}`)
  }
}

function unwrap(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return value
  const {toJSON} = value as {toJSON?: unknown}
  if (typeof toJSON === 'function') return toJSON.call(value, key)
  const isBoxed = value instanceof String || value instanceof Number || value instanceof Boolean
  return isBoxed ? value.valueOf() : value
}

function isTypedArray(value: object): value is Uint8Array {
  return ArrayBuffer.isView(value) && 'entries' in value
}
