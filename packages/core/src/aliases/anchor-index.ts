import type {Context} from '../contracts/context.ts'
import type {Alias, Labelled, Leaf, Parent, Value} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {quote} from '../messages/text.ts'
import {Nesting} from '../tree/nesting.ts'
import {walk} from '../tree/walk.ts'

/** What a node costs beyond its text, in characters: about its punctuation in JSON. */
const nodeSize = 4

/** A value, and what it amounts to with the aliases in it expanded. */
interface Extent {
  node: Parent | Leaf
  size: number
  height: number
  isOpen: boolean
}

/**
 * Binds each alias to its anchor, in document order. It charges each one's full expansion to
 * `maxExpansion` on the spot, so nothing that follows aliases later can be made to explode.
 */
export class AnchorIndex implements Sink {
  readonly #context: Context
  readonly #nesting: Nesting
  readonly #anchors = new Map<string, Extent>()
  readonly #open: Extent[] = []
  readonly #targets = new WeakMap<Alias, Value | 'cycle'>()

  constructor(context: Context) {
    this.#context = context
    this.#nesting = new Nesting(context)
  }

  targetOf(alias: Alias): Value {
    const target = this.#targets.get(alias)
    if (typeof target === 'object') return target
    const name = quote(`*${alias.name}`)
    if (target === 'cycle') {
      const reason = `The alias ${name} stands inside its own anchor, so it has no end; only YAML can hold it`
      this.#context.fail('cyclic-alias', reason, alias)
    }
    return this.#context.fail('unknown-anchor', `The alias ${name} has no anchor before it`, alias)
  }

  open(node: Parent): void {
    if (node.type === 'document') this.#anchors.clear()
    this.#nesting.push(node)
    this.#open.push(this.#begin(node, node.type === 'member' ? node.name : '', true))
    if (node.type === 'member' && node.key) walk(node.key, this)
  }

  leaf(node: Leaf): void {
    if (node.type === 'alias') this.#bind(node)
    else this.#addToParent(this.#begin(node, 'value' in node ? String(node.value) : '', false))
  }

  close(): void {
    const extent = this.#open.pop() as Extent
    this.#nesting.pop()
    extent.isOpen = false
    if (extent.node.type !== 'member') extent.height++
    this.#addToParent(extent)
  }

  #begin(node: Parent | Leaf, text: string, isOpen: boolean): Extent {
    const extent = {node, size: nodeSize + text.length, height: 0, isOpen}
    const {anchor} = node as Labelled
    if (anchor !== undefined) this.#anchors.set(anchor, extent)
    return extent
  }

  #bind(alias: Alias): void {
    const extent = this.#anchors.get(alias.name)
    if (!extent) return
    this.#targets.set(alias, extent.isOpen ? 'cycle' : (extent.node as Value))
    if (extent.isOpen) return
    this.#context.expand(extent.size, alias)
    if (this.#nesting.depth + extent.height > this.#context.limits.maxDepth) {
      this.#context.failLimit('maxDepth', alias)
    }
    this.#addToParent(extent)
  }

  #addToParent({size, height}: Extent): void {
    const parent = this.#open.at(-1)
    if (!parent) return
    parent.size += size
    parent.height = Math.max(parent.height, height)
  }
}
