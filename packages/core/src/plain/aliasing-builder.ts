import {failMerge} from '../aliases/aliases.ts'
import {AnchorIndex} from '../aliases/anchor-index.ts'
import type {Labelled, Leaf, Member, Parent} from '../contracts/nodes.ts'
import {isScalar} from '../tree/guards.ts'
import {walk} from '../tree/walk.ts'
import {JsBuilder} from './js-builder.ts'
import type {Builder} from './load.ts'

/** The `builder` of a format with anchors. Each alias gives a copy of its anchor's value. */
export const withAliases: Builder = (context, text) => {
  const builder = new (/\*|<</.test(text) ? AliasingBuilder : JsBuilder)(context)
  return {sink: builder, documents: builder.documents}
}

/** Follows the rules of `Aliases`, but copies plain values, so that it holds no tree. */
class AliasingBuilder extends JsBuilder {
  readonly #index = new AnchorIndex(this.context)
  readonly #anchored = new Map<Labelled, unknown>()
  readonly #open: Parent[] = []
  /** The names that each object has only from merges, which any later member overrides. */
  readonly #inherited = new WeakMap<object, Set<string>>()

  override open(node: Parent): void {
    this.#index.open(node)
    this.#open.push(node)
    if (node.type !== 'member') {
      super.open(node)
      if ((node as Labelled).anchor !== undefined) this.#anchored.set(node, this.container)
    } else if (node.merge) {
      super.open(node)
      this.container = []
    } else {
      if (this.#inherited.get(this.container)?.delete(node.name))
        Reflect.deleteProperty(this.container, node.name)
      super.open(node)
    }
  }

  override leaf(node: Leaf): void {
    this.#index.leaf(node)
    const target = node.type === 'alias' ? this.#index.targetOf(node) : node
    if (target === node || isScalar(target)) super.leaf(target as Leaf)
    else if (this.#anchored.has(target)) this.add(structuredClone(this.#anchored.get(target)), node)
    // It is a key, and so has not come by as a value.
    else walk(target, this)
  }

  override close(): void {
    const node = this.#open.pop() as Parent
    const {container} = this
    this.#index.close()
    super.close()
    if (node.type === 'member' && node.merge) this.#merge((container as unknown[]).flat(), node)
  }

  #merge(sources: unknown[], place: Member): void {
    const object = this.container
    const inherited = this.#inherited.get(object) ?? new Set()
    const taken = new Set<string>()
    this.#inherited.set(object, inherited)
    for (const source of sources) {
      const type = source === null ? 'null' : Array.isArray(source) ? 'array' : typeof source
      if (type !== 'object') failMerge(type, place, this.context)
      for (const [name, value] of Object.entries(source as object)) {
        if (taken.has(name) || (Object.hasOwn(object, name) && !inherited.has(name))) continue
        taken.add(name)
        inherited.add(name)
        this.key = name
        this.add(value, place)
      }
    }
  }
}
