import type {Document, Element, Value} from '@redata/core'
import {elementsByKey, fieldsOf} from './fields.ts'

/** Links each element of some documents with the value that it gives in their compact view. */
export class ViewIndex {
  readonly #elements = new Map<Value, Element>()
  readonly #values = new Map<Element | Document, Value>()

  constructor(documents: readonly Document[], views: readonly Value[]) {
    for (const [index, document] of documents.entries())
      this.#values.set(document, views[index] as Value)
    // A map also iterates over what is added on the way.
    for (const [parent, view] of this.#values) {
      if (view.type !== 'object') continue
      const values = fieldsOf(view).elements
      for (const [key, elements] of elementsByKey(parent.children)) {
        values.get(key)?.forEach((value, index) => {
          this.#link(elements[index], value)
        })
      }
    }
  }

  elementOf(value: Value | undefined): Element | undefined {
    return value && this.#elements.get(value)
  }

  /** What an element gave. A new one gave nothing. */
  viewOf(element: Element): Value {
    return this.#values.get(element) ?? {type: 'null', value: null}
  }

  #link(element: Element | undefined, value: Value): void {
    if (!element) return
    this.#elements.set(value, element)
    this.#values.set(element, value)
  }
}
