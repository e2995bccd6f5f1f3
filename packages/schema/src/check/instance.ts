import type {Context, Member, Nodes, ObjectNode, Place, Value} from '@redata/core'
import {Aliases, quote, type Resolved, sameNumber} from '@redata/core/internal'
import {type Fields, setOwn, stepsOf} from '../data.ts'

/** A double holds any number of this many characters, unless it has an exponent. */
const safeLength = 15

/** Up to this many members, comparing each name is faster than an index. */
const mostToScan = 16

/** What a JSON Pointer leads to, in the data and in the tree. */
export interface Found {
  node: Resolved
  /** The member whose value it is. */
  member: Member | undefined
  /** The first alias or merge key on the way. */
  via: Place | undefined
  /** The keys and indexes on the way, as the text has them. */
  steps: Array<string | number>
  /** The object or array of the data that holds it under `key`. */
  holder: Fields
  key: string
}

/** A value as plain data for Ajv, with the way back from each part of the data to its node. */
export class Instance {
  /** The numbers that a double cannot hold, as doubles. */
  readonly rounded = new Set<number>()
  readonly #top: Fields
  readonly #value: Value
  readonly #aliases: Aliases
  readonly #context: Context
  readonly #roundedInSchema: ReadonlySet<number> | undefined
  #indexes: Map<ObjectNode, Map<string, Member>> | undefined

  /** `scope` holds the anchors that the value may use. */
  constructor(value: Value, scope: Nodes, context: Context, roundedInSchema?: ReadonlySet<number>) {
    this.#value = value
    this.#aliases = new Aliases(context, scope)
    this.#context = context
    this.#roundedInSchema = roundedInSchema?.size ? roundedInSchema : undefined
    this.#top = {data: this.#dataOf(value)}
  }

  get data(): unknown {
    return this.#top.data
  }

  find(pointer: string): Found {
    const found: Found = {
      node: this.#aliases.resolve(this.#value),
      member: undefined,
      via: undefined,
      steps: [],
      holder: this.#top,
      key: 'data'
    }
    for (const step of stepsOf(pointer)) {
      found.holder = found.holder[found.key] as Fields
      found.key = step
      const child = this.#enter(found, step)
      if (child?.type === 'alias') found.via ??= child
      if (child) found.node = this.#aliases.resolve(child)
    }
    return found
  }

  /** The double for some digits, with a warning if it is not the same number. */
  numberOf(text: string, place: Place): number {
    let number = Number(text)
    if ((text.length > safeLength || /e/i.test(text)) && !sameNumber(text, String(number))) {
      if (!Number.isFinite(number)) number = Math.sign(number) * Number.MAX_VALUE
      this.rounded.add(number)
      const reason = `The number ${quote(text)} is checked as ${number}, the nearest double`
      this.#context.warn('number-rounded', reason, place)
    } else if (this.#roundedInSchema?.has(number)) {
      const reason = `The schema has a number that a double cannot tell from ${quote(text)}`
      this.#context.warn('number-rounded', reason, place)
    }
    return number
  }

  /** Gives nothing for a step into a list or an object that was put around a single value. */
  #enter(found: Found, step: string): Value | undefined {
    const {node, holder} = found
    if (node.type === 'array') {
      found.member = undefined
      found.steps.push(Number(step))
      return node.children[Number(step)]
    }
    if (node.type !== 'object' || Array.isArray(holder)) return undefined
    const member = this.#memberOf(node, step)
    if (this.#aliases.members(node) !== node.children && !node.children.includes(member)) {
      found.via ??= node.children.find(({merge}) => merge)
    }
    found.member = member
    found.steps.push(step)
    return member.children[0]
  }

  #memberOf(object: ObjectNode, name: string): Member {
    const members = this.#aliases.members(object)
    if (members.length <= mostToScan)
      return members.findLast((each) => each.name === name) as Member
    this.#indexes ??= new Map()
    const index = this.#indexes.get(object) ?? new Map(members.map((each) => [each.name, each]))
    this.#indexes.set(object, index)
    return index.get(name) as Member
  }

  #dataOf(value: Value): unknown {
    const node = this.#aliases.resolve(value)
    if (node.type === 'array') return node.children.map((child) => this.#dataOf(child))
    if (node.type === 'number') return this.numberOf(node.value, node)
    if (node.type !== 'object') return node.value
    const object: Fields = {}
    for (const {name, children} of this.#aliases.members(node)) {
      setOwn(object, name, this.#dataOf(children[0] as Value))
    }
    return object
  }
}
