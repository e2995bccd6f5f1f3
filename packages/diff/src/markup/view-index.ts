import type {Document, Element, Value} from '@redata/core'
import type {Draft} from '../edit/draft.ts'
import {elementsByKey, fieldsOf} from './fields.ts'

/** Links elements with the values that they give in the compact view, as far as an edit goes. */
export class ViewIndex {
  readonly #elements = new Map<Value, Element>()
  readonly #values = new Map<Element, Value>()
  readonly #entered = new Set<Element>()

  constructor(documents: readonly Document[], draft: Draft) {
    for (const [index, document] of documents.entries()) {
      this.#linkChildren(document, draft.originals[index] as Value)
    }
    // What was moved is met in its new place, perhaps before its old parent is.
    for (const value of draft.opened) {
      const element = this.elementOf(value)
      if (element) this.enter(element)
    }
  }

  /** Links the children of an element, which must not have changed yet. */
  enter(element: Element): void {
    if (this.#entered.has(element)) return
    this.#entered.add(element)
    this.#linkChildren(element, this.viewOf(element))
  }

  elementOf(value: Value | undefined): Element | undefined {
    return value && this.#elements.get(value)
  }

  /** What an element gave. A new one gave nothing. */
  viewOf(element: Element): Value {
    return this.#values.get(element) ?? {type: 'null', value: null}
  }

  #linkChildren(parent: Element | Document, view: Value): void {
    const values = fieldsOf(view).elements
    for (const [key, elements] of elementsByKey(parent.children)) {
      for (const [index, element] of elements.entries()) {
        const value = values.get(key)?.[index]
        if (!value) continue
        this.#elements.set(value, element)
        this.#values.set(element, value)
      }
    }
  }
}
