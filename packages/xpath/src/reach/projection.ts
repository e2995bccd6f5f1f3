import type {Attribute, Element, Leaf, Parent, Sink} from '@redata/core'
import {entryName} from '@redata/core/internal'
import {bareName, type Reach} from './reach.ts'

// How much of a node is needed.
const nothing = 0
const itself = 1
const whole = 2

const mostRemembered = 4096

/** Passes on only the nodes within an expression's reach, and their ancestors. It takes no aliases. */
export class Projection implements Sink {
  readonly #out: Sink
  readonly #reach: Reach
  readonly #needs = new Map<string, number>()
  readonly #open: Parent[] = []
  /** For each open parent, what is needed of its children whatever their names. */
  readonly #inherited: number[] = []
  #depth = 0
  /** How many of the open parents have been passed on. */
  #sent = 0

  constructor(out: Sink, reach: Reach) {
    this.#out = out
    this.#reach = reach
  }

  open(node: Parent): void {
    const depth = this.#depth++
    const given = depth === 0 ? itself : (this.#inherited[depth - 1] as number)
    let need = given
    let inherited = given
    if (given !== whole) {
      switch (node.type) {
        case 'element':
          need = Math.max(given, this.#needOf(node.name))
          if (need === nothing && this.#reach.hasAttributes) need = this.#needBy(node.attributes)
          inherited = need === whole ? whole : nothing
          break
        case 'member':
          need = this.#needOf(node.name)
          inherited = need
          break
        case 'object':
          inherited = nothing
          break
        case 'array':
          // The entries of a member's list go by the member's name.
          if (this.#open[depth - 1]?.type !== 'member') inherited = this.#needOf(entryName)
      }
    }
    this.#open[depth] = node
    this.#inherited[depth] = inherited
    if (need !== nothing) this.#sendOpen()
  }

  leaf(node: Leaf): void {
    if (this.#inherited[this.#depth - 1] === nothing) return
    this.#sendOpen()
    this.#out.leaf(node)
  }

  close(end?: number): void {
    if (this.#depth-- > this.#sent) return
    this.#sent--
    this.#out.close(end)
  }

  #sendOpen(): void {
    for (; this.#sent < this.#depth; this.#sent++) {
      const node = this.#open[this.#sent] as Parent
      const isBare = node.type === 'element' && this.#inherited[this.#sent] !== whole
      this.#out.open(isBare ? this.#withNeededAttributes(node) : node)
    }
  }

  #withNeededAttributes(element: Element): Element {
    if (element.attributes.length === 0) return element
    const attributes = element.attributes.filter(
      ({name}) => name.startsWith('xml') || this.#needOf(name) !== nothing
    )
    return attributes.length === element.attributes.length ? element : {...element, attributes}
  }

  #needBy(attributes: readonly Attribute[]): number {
    return attributes.some(({name}) => this.#needOf(name) !== nothing) ? itself : nothing
  }

  #needOf(name: string): number {
    let need = this.#needs.get(name)
    if (need === undefined) {
      // Members such as `@xmlns` and `@xml:lang` speak for all that is around them.
      const isWhole = name.startsWith('@xml') || this.#reach.names.get(bareName(name))
      need = isWhole === undefined ? nothing : isWhole ? whole : itself
      if (this.#needs.size < mostRemembered) this.#needs.set(name, need)
    }
    return need
  }
}
