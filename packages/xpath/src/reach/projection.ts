import type {Attribute, Element, Leaf, Member, Parent, Scalar, Sink, Text} from '@redata/core'
import {
  entryName,
  noChildren,
  rememberByName,
  sendInSteps,
  type TreeBuilder
} from '@redata/core/internal'
import type {Settings} from '../compile/static-context.ts'
import {type Interest, interestIn, itself, noInterest, nothing, whole} from './interest.ts'
import type {Reach} from './reach.ts'

/** An open parent. Each depth has one level, which is used again and again. */
interface Level {
  node: Parent
  /** What is needed of its children whatever their names. */
  inherited: number
  /** The interest in its name, or for an array in that of its entries. */
  interest: Interest
  /** How many deep names had been met when it opened. */
  deepNames: number
}

/**
 * Builds only the nodes within an expression's reach, and their ancestors. An element or an entry
 * that the expression is sure to filter out is taken back as it closes. It takes no aliases.
 */
export class Projection implements Sink {
  readonly #out: TreeBuilder
  readonly #hasAttributes: boolean
  readonly #interestIn: (name: string) => Interest
  /** The first stands for what is around the root. */
  readonly #levels: Level[] = [createLevel()]
  #depth = 0
  /** How many of the open parents have been passed on. */
  #sent = 0
  #deepNames = 0

  constructor(out: TreeBuilder, reach: Reach, settings: Settings) {
    this.#out = out
    this.#hasAttributes = reach.hasAttributes
    this.#interestIn = rememberByName((name) => interestIn(name, reach, settings))
  }

  open(node: Parent): void {
    const outer = this.#levels[this.#depth++] as Level
    const given = outer.inherited
    const interest = this.#interestOf(node, outer)
    let need = given
    let inherited = given
    if (given !== whole) {
      switch (node.type) {
        case 'element':
          need = Math.max(given, interest.need)
          inherited = need === whole ? whole : nothing
          break
        case 'member':
          need = interest.need
          inherited = need
          break
        case 'object':
          inherited = nothing
          break
        case 'array':
          inherited = interest.need
      }
    }
    if (this.#depth === this.#levels.length) this.#levels.push(createLevel())
    const level = this.#levels[this.#depth] as Level
    level.node = node
    level.inherited = inherited
    level.interest = interest
    level.deepNames = this.#deepNames
    const hasNeeded =
      this.#hasAttributes && node.type === 'element' && this.#meetAll(node.attributes)
    if (need !== nothing || hasNeeded) this.#sendOpen()
  }

  leaf(node: Leaf): void {
    if ((this.#levels[this.#depth] as Level).inherited === nothing) return
    this.#sendOpen()
    this.#out.leaf(node)
  }

  close(end?: number): void {
    if (this.#depth-- > this.#sent) return
    this.#sent--
    this.#out.close(end)
    if (this.#isRefused(this.#levels[this.#depth + 1] as Level)) this.#out.dropLast()
  }

  plainPair(parent: Member | Element, leaf: Scalar | Text): void {
    const given = (this.#levels[this.#depth] as Level).inherited
    const {need} = this.#meet(parent.name)
    if (need === whole || given === whole) {
      this.#sendOpen()
      this.#out.plainPair(parent, leaf)
    } else if (need !== nothing || given !== nothing) {
      sendInSteps(this, parent, leaf)
    }
  }

  /** Inside a node that is needed whole, nothing is left to choose. */
  #interestOf(node: Parent, outer: Level): Interest {
    const {type} = node
    // The entries of a member's list go by the member's name.
    if (type === 'array' && outer.node.type === 'member') return outer.interest
    if (type !== 'element' && type !== 'member' && type !== 'array') return noInterest
    const interest = this.#meet(type === 'array' ? entryName : node.name)
    return outer.inherited === whole ? noInterest : interest
  }

  /** Whether the only step that can find a node refuses it, and no other can find what it holds. */
  #isRefused({node, interest, deepNames}: Level): boolean {
    const outer = this.#levels[this.#depth] as Level
    const {type} = outer.node
    if (deepNames !== this.#deepNames || (type !== 'array' && type !== 'element')) return false
    const {sieve} = type === 'array' ? outer.interest : interest
    return sieve?.(node) === false
  }

  #sendOpen(): void {
    while (this.#sent < this.#depth) {
      const level = this.#levels[++this.#sent] as Level
      const {node} = level
      if (node.type === 'element' && level.inherited !== whole) this.#dropAttributes(node)
      this.#out.open(node)
    }
  }

  #dropAttributes(element: Element): void {
    let kept: Attribute[] = noChildren
    for (const attribute of element.attributes) {
      const {name} = attribute
      if (name.startsWith('xml') || this.#interestIn(name).need !== nothing) {
        if (kept === noChildren) kept = [attribute]
        else kept.push(attribute)
      }
    }
    element.attributes = kept
  }

  /** Meets the names of attributes, and says whether any is needed. */
  #meetAll(attributes: readonly Attribute[]): boolean {
    let isNeeded = false
    for (const {name} of attributes) if (this.#meet(name).need !== nothing) isNeeded = true
    return isNeeded
  }

  #meet(name: string): Interest {
    const interest = this.#interestIn(name)
    if (interest.isDeep) this.#deepNames++
    return interest
  }
}

function createLevel(): Level {
  return {node: {type: 'root', children: []}, inherited: itself, interest: noInterest, deepNames: 0}
}
