import {build, type Document, type Element, type Value} from '@redata/core'
import type {Successions} from '../edit/successions.ts'
import type {Content} from './content.ts'
import {elementsByKey, type Fields, fieldsOf} from './fields.ts'

/** Links elements with the values that they give in the compact view, as far as an edit goes. */
export class ViewIndex {
  /** How the elements that some values stand for are to be arranged. */
  readonly arrangements = new Map<Value, Content>()
  readonly #successions: Successions
  readonly #elements = new Map<Value, Element>()
  readonly #values = new Map<Element, Value>()
  /** The text that each element had, of those that may have changed. */
  readonly #texts = new Map<Element, string>()

  constructor(documents: readonly Document[], values: readonly Value[], successions: Successions) {
    this.#successions = successions
    for (const [index, document] of documents.entries())
      this.#linkChildren(document, fieldsOf(values[index] as Value))
  }

  /** Call it before a value changes. */
  open(value: Value): void {
    const element = this.#elements.get(value)
    if (element) this.enter(element)
  }

  /** Links the children of an element, which must not have changed yet. Gives the text that it had. */
  enter(element: Element): string {
    const known = this.#texts.get(element)
    if (known !== undefined) return known
    const fields = fieldsOf(this.viewOf(element))
    this.#texts.set(element, fields.text)
    this.#linkChildren(element, fields)
    return fields.text
  }

  /** Whether a value is just what an element gave. */
  isUntouched(element: Element, value: Value): boolean {
    return this.#values.get(element) === value && !this.#texts.has(element)
  }

  /** The element that a value came from, or whose value it has replaced. */
  elementOf(value: Value): Element | undefined {
    return this.#elements.get(this.#successions.firstOf(value))
  }

  /** A value as it was before a scalar in its place was opened or replaced. */
  asGiven(value: Value): Value {
    return this.#successions.firstOf(value)
  }

  /** What an element gave. A new one gave nothing. */
  viewOf(element: Element): Value {
    return this.#values.get(element) ?? build.null()
  }

  #linkChildren(parent: Element | Document, fields: Fields): void {
    for (const [key, elements] of elementsByKey(parent.children)) {
      for (const [index, element] of elements.entries()) {
        const value = fields.elements.get(key)?.[index]
        if (!value) continue
        this.#elements.set(value, element)
        this.#values.set(element, value)
      }
    }
  }
}
