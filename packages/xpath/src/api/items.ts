import type {Nodes} from '@redata/core'
import type {Item, NodeItem, ValueItem} from '../item.ts'
import type {XNode} from '../model/node.ts'
import type {XItem} from '../model/sequence.ts'
import {itemToJs} from '../output/to-js.ts'
import {withMessages} from './messages.ts'

class OpaqueItem<Inner extends XItem> {
  readonly kind: Inner['kind']
  readonly #inner: Inner

  constructor(inner: Inner) {
    this.kind = inner.kind
    this.#inner = inner
  }

  static open<Inner extends XItem>(item: OpaqueItem<Inner>): Inner {
    return item.#inner
  }

  toJs(): unknown {
    return withMessages('', () => itemToJs(this.#inner))
  }
}

class OpaqueNode extends OpaqueItem<XNode> implements NodeItem {
  get node(): Nodes {
    return OpaqueItem.open(this).node
  }

  get parent(): NodeItem | undefined {
    const {parent} = OpaqueItem.open(this)
    return parent && new OpaqueNode(parent)
  }

  get name(): string {
    return OpaqueItem.open(this).name
  }

  get path(): string {
    return OpaqueItem.open(this).path
  }
}

/** An item of the engine as callers see it. */
export function wrap(item: XItem): Item {
  return item.kind === 'node' ? new OpaqueNode(item) : (new OpaqueItem(item) satisfies ValueItem)
}

/** What `wrap` was given, or nothing for a value that is no item. */
export function unwrap(value: unknown): XItem | undefined {
  return value instanceof OpaqueItem ? OpaqueItem.open(value) : undefined
}
