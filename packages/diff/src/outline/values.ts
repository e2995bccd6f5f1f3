import {type Context, isScalar, type Member, type Scalar, type Value} from '@redata/core'
import {
  type Aliases,
  type CompactSettings,
  entryName,
  isJsonNumber,
  localNameOf,
  quote,
  scalarText,
  trimSpace
} from '@redata/core/internal'
import {attributeName} from '../view.ts'
import {hashAsSet, hashInAnyOrder, hashInOrder, hashText, mix} from './hash.ts'
import {Ignored, type States} from './ignored.ts'
import {createOutline, type Outline} from './outline.ts'

const seeds = {object: 1, array: 2, string: 3, number: 4, boolean: 5, null: 6}
const spareDigits = /[eE]|\.\d*0$|^-0$/

/** How values are outlined. */
export interface Viewpoint {
  ignored?: Ignored | undefined
  /** Set if they are compared with markup, so that what that mapping loses has no part in a hash. */
  compact?: CompactSettings | undefined
  unordered?: boolean | undefined
}

/** Makes the outlines of the values of one tree. */
export class ValueOutliner {
  readonly #aliases: Aliases
  readonly #context: Context
  readonly #ignored: Ignored
  readonly #compact: CompactSettings | undefined
  readonly #hashList: typeof hashInOrder
  /** The containers that wait for their children, each with the states of the patterns there. */
  readonly #pending: Outline[] = []
  readonly #states: States[] = []

  constructor(aliases: Aliases, context: Context, {ignored, compact, unordered}: Viewpoint = {}) {
    this.#aliases = aliases
    this.#context = context
    this.#ignored = ignored ?? new Ignored()
    this.#compact = compact
    this.#hashList = unordered ? hashAsSet : hashInOrder
  }

  outline(value: Value): Outline {
    const top = this.#start(value, undefined, this.#ignored.start)
    const filled: Outline[] = []
    for (let outline = this.#pending.pop(); outline; outline = this.#pending.pop()) {
      outline.children = this.#childrenOf(outline, this.#states.pop() as States)
      if (filled.push(outline) > this.#context.limits.maxNodes) this.#context.failLimit('maxNodes')
    }
    for (let outline = filled.pop(); outline; outline = filled.pop()) {
      outline.hash = this.#hashContainer(outline)
    }
    return top
  }

  #start(value: Value, member: Member | undefined, states: States): Outline {
    const node = this.#aliases.resolve(value)
    const outline = createOutline(node, member?.name, member)
    if (node.type === 'object' || node.type === 'array') {
      this.#pending.push(outline)
      this.#states.push(states)
    } else if (isScalar(node)) {
      outline.hash = this.#compact ? hashAsText(node) : hashScalar(node)
    } else {
      const reason = `Cannot compare a node of type ${quote(value.type)}, expected a value`
      this.#context.fail('unknown-node', reason, value)
    }
    return outline
  }

  #childrenOf({node, member}: Outline, states: States): Outline[] {
    const ignored = this.#ignored
    if (node.type === 'array') {
      const inner = member || ignored.isEmpty ? states : ignored.enter(states, entryName, entryName)
      return inner ? node.children.map((entry) => this.#start(entry, undefined, inner)) : []
    }
    const members = node.type === 'object' ? this.#aliases.members(node) : []
    if (ignored.isEmpty) {
      return members.map((each) => this.#start(each.children[0] as Value, each, states))
    }
    const children: Outline[] = []
    for (const each of members) {
      const value = this.#aliases.resolve(each.children[0] as Value)
      const attribute = attributeName(each.name, value)
      const name = attribute ?? each.name
      const localName = this.#compact ? localNameOf(name) : name
      const inner = ignored.enter(states, name, localName, attribute !== undefined)
      if (inner) children.push(this.#start(value, each, inner))
    }
    return children
  }

  #hashContainer({node, children}: Outline): number {
    if (this.#compact && children.length < 2) {
      const [only] = children
      if (!only) return hashText('')
      const isWrapper =
        node.type === 'array' || only.name === entryName || only.name === this.#compact.textKey
      if (isWrapper) return only.hash
    }
    return node.type === 'array'
      ? this.#hashList(seeds.array, children)
      : hashInAnyOrder(seeds.object, children)
  }
}

function hashScalar(node: Scalar): number {
  const hash = node.type === 'number' ? hashNumber(node.value) : hashText(scalarText(node))
  return mix(seeds[node.type], hash)
}

function hashAsText(node: Scalar): number {
  const text = trimSpace(scalarText(node))
  return isJsonNumber(text) ? hashNumber(text) : hashText(text)
}

/** Most numbers have only one usual spelling, which saves working out their exact value. */
function hashNumber(text: string): number {
  return hashText(spareDigits.test(text) ? String(Number(text)) : text)
}
