import type {Nodes} from '@redata/core'
import {type Original, rangeOf} from '@redata/kit'
import {type Setting, spellPlain} from '../write/strings.ts'
import {type Collection, isCollection, type Syntax} from './syntax.ts'

const dashWidth = 2

/** The habits of a text's author. Each is read from an example where there is one, else from the text. */
export class Style {
  readonly #original: Original
  readonly #syntax: Syntax
  readonly #fallbackStep: number

  constructor(original: Original, syntax: Syntax, indent: number) {
    this.#original = original
    this.#syntax = syntax
    this.#fallbackStep = indent || 2
  }

  /** How far a block collection stands to the right of its key. A sequence may not at all. */
  step(type: Collection['type'], example?: Nodes): number {
    const stepOf = (node: Nodes | undefined): number | undefined => {
      const oldChild =
        node?.type === type && this.isBlock(node) ? this.#original.find(node) : undefined
      if (oldChild?.parent.type !== 'member') return undefined
      const {start} = rangeOf(oldChild.parent)
      const column = this.#syntax.columnOf(node as Collection)
      return this.#original.text[start] === '?' ? undefined : column - this.#original.column(start)
    }
    const fallback = (): number => (type === 'array' ? this.step('object') : this.#fallbackStep)
    return stepOf(example) ?? this.#habit(`step ${type}`, stepOf) ?? fallback()
  }

  /** How far an entry stands to the right of its dash. */
  dashWidth(): number {
    const widthOf = (node: Nodes): number | undefined => {
      const first = node.type === 'array' && this.isBlock(node) ? node.children[0] : undefined
      if (!first) return undefined
      const lead = this.#original.text.slice(this.#syntax.startOfContent(node), first.start)
      return /^- {1,7}$/.test(lead) ? lead.length : undefined
    }
    return this.#habit('dash', widthOf) ?? dashWidth
  }

  /** What stands inside each bracket of a flow collection. */
  padding(type: Collection['type'], example: Nodes | undefined): string {
    const paddingIn = (node: Nodes | undefined): string | undefined => {
      if (node?.type !== type || !this.isFilledFlow(node)) return undefined
      const inside = this.#original.text.slice(
        this.#syntax.startOfContent(node) + 1,
        node.children[0]?.start
      )
      return /^ ?$/.exec(inside)?.[0]
    }
    return paddingIn(example) ?? this.#habit(`padding ${type}`, paddingIn) ?? ''
  }

  /** The quote that the author reaches for. */
  quoteMark(): string | undefined {
    return this.#habit('quote', (node) =>
      node.type === 'string' ? /["']/.exec(this.#syntax.indicatorOf(node))?.[0] : undefined
    )
  }

  /** A string in needless quotes, if the author quotes all, or all in brackets for a place in those. */
  quotedString(setting: Setting): Nodes | undefined {
    return this.#prevailing(`quoted ${setting}`, 1, (node, parent) => {
      if (node.type !== 'string' || spellPlain(node.value, 'flow') === undefined) return undefined
      if (setting === 'flow' && !this.isFilledFlow(parent)) return undefined
      return /["']/.test(this.#syntax.indicatorOf(node))
    })
  }

  /** Whether most lists of scalars stand in brackets. */
  bracketsLists(): boolean {
    const example = this.#prevailing('lists', 2 / 3, (node) => {
      const isList = node.type === 'array' && node.children.length > 0
      return isList && !node.children.some(isCollection) ? !this.isBlock(node) : undefined
    })
    return example !== undefined
  }

  /** Whether a block collection is an entry whose dash has a line to itself. */
  isBelowDash(node: Nodes | undefined): boolean {
    const oldChild = node && this.isBlock(node) ? this.#original.find(node) : undefined
    if (oldChild?.parent.type !== 'array' || this.#syntax.isBracketed(oldChild.parent)) return false
    const lead = this.#original.text.slice(this.#syntax.dashOf(oldChild), oldChild.node.start)
    return /^- *[\r\n]\s*$/.test(lead)
  }

  isBlock(node: Nodes | undefined): boolean {
    return isCollection(node) && node.children.length > 0 && !this.#syntax.isBracketed(node)
  }

  isFilledFlow(node: Nodes | undefined): node is Collection {
    return isCollection(node) && node.children.length > 0 && this.#syntax.isBracketed(node)
  }

  /** The first node with a trait, if several have it, and a `share` of those that could. */
  #prevailing(
    name: string,
    share: number,
    hasTrait: (node: Nodes, parent: Nodes) => boolean | undefined
  ): Nodes | undefined {
    return this.#original.habit(name, () => {
      const found: Nodes[] = []
      let count = 0
      this.#original.sample((node, parent) => {
        const answer = hasTrait(node, parent)
        if (answer !== undefined) count++
        if (answer) found.push(node)
        return undefined
      })
      return found.length >= Math.max(2, share * count) ? found[0] : undefined
    })
  }

  #habit<T>(name: string, examine: (node: Nodes) => T | undefined): T | undefined {
    return this.#original.habit(name, () => this.#original.sample(examine))
  }
}
