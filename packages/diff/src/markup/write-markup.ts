import type {Context, Document, Element, Value} from '@redata/core'
import {preservesSpace, quote, restoreName, run, type Task} from '@redata/core/internal'
import {align} from '../align/align.ts'
import type {Draft} from '../edit/draft.ts'
import type {Operand} from '../operand.ts'
import {ValueOutliner} from '../outline/values.ts'
import {arrange} from './content.ts'
import {elementsByKey, type Fields, fieldsOf} from './fields.ts'
import {Rearrangement} from './rearrangement.ts'
import {StartTags} from './start-tags.ts'
import {writeText} from './text.ts'
import {ViewIndex} from './view-index.ts'

/** What an element gets from those around it. */
interface Surroundings {
  preserves: boolean
  /** Whether a namespace declaration has changed, so that names may have a new meaning. */
  isRebound: boolean
}

/** Edits a tree of markup until its compact view is what a draft holds. */
export function writeMarkup(draft: Draft, operand: Operand, override?: Operand): void {
  const tops = draft.documents.map((value) => topOf(value, operand.context))
  const writer = new MarkupWriter(draft, operand, override)
  operand.root.children = draft.documents.map((value, index) => {
    const document = draft.documentOf(value) ?? {type: 'document', children: []}
    writer.writeDocument(document, ...(tops[index] as Top))
    return document
  })
}

type Top = [key: string, value: Value]

/** The one thing that can fail, which is why it is checked before anything is changed. */
function topOf(value: Value, context: Context): Top {
  const {attributes, text, elements} = fieldsOf(value)
  const tops = [...elements].flatMap(([key, values]) => values.map((each): Top => [key, each]))
  const [top, second] = tops
  if (top && !second && attributes.size === 0 && text === '') return top
  const found =
    top && second ? `both ${quote(top[0])} and ${quote(second[0])}` : 'no single element'
  const reason = `The result has ${found} at its top, expected one root element; start each path or override with the root's name`
  context.fail('no-single-root', reason)
}

class MarkupWriter {
  readonly #draft: Draft
  readonly #context: Context
  readonly #index: ViewIndex
  readonly #outliner: ValueOutliner
  readonly #tags: StartTags
  /** The old elements that have found their place. */
  readonly #claimed = new Set<Element>()

  constructor(draft: Draft, {root, aliases, context}: Operand, override: Operand | undefined) {
    this.#tags = new StartTags(override ? [root, override.root] : [root])
    this.#draft = draft
    this.#context = context
    this.#index = new ViewIndex(root.children, draft)
    this.#outliner = new ValueOutliner(aliases, context)
  }

  writeDocument(document: Document, key: string, value: Value): void {
    const old = elementsByKey(document.children).get(key) ?? []
    const element = this.#elementsFor([value], old)[0] as Element
    const position = document.children.findIndex(({type}) => type === 'element')
    document.children[position === -1 ? document.children.length : position] = element
    run(this.#write(element, key, value, {preserves: false, isRebound: false}))
  }

  *#write(element: Element, key: string, value: Value, outer: Surroundings): Task<void> {
    const view = this.#index.viewOf(element)
    const isRenamed = restoreName(element.name) !== key || element.name === ''
    if (value === view && !isRenamed && !outer.isRebound) return

    this.#index.enter(element)
    const had = fieldsOf(view)
    const fields = fieldsOf(value)
    const newKey = isRenamed ? key : undefined
    const isRebound = this.#tags.enter(element, newKey, fields.attributes, outer.isRebound)
    const inner = {preserves: preservesSpace(element, outer.preserves), isRebound}
    if (fields.text !== had.text) writeText(element, fields.text, this.#context)

    const wanted = this.#writeElements(element, fields)
    for (const [childKey, elements] of wanted) {
      const values = fields.elements.get(childKey) as Value[]
      for (const [index, child] of elements.entries()) {
        yield this.#write(child, childKey, values[index] as Value, inner)
      }
    }
    const content = this.#draft.contents.get(value)
    if (content) element.children = arrange(element.children, content, inner.preserves)
    this.#tags.leave()
  }

  /** Gives an element the children that its fields ask for, and returns them by key. */
  #writeElements(parent: Element, fields: Fields): Map<string, Element[]> {
    const groups = elementsByKey(parent.children)
    const wanted = new Map<string, Element[]>()
    const rearrangement = new Rearrangement()
    for (const [key, values] of fields.elements) {
      const old = groups.get(key) ?? []
      const elements = this.#elementsFor(values, old)
      wanted.set(key, elements)
      rearrangement.plan(old, elements)
    }
    parent.children = rearrangement.applyTo(parent.children)
    return wanted
  }

  /** The element for each value: the one that it came from or replaces, a like one, or a new one. */
  #elementsFor(values: readonly Value[], old: readonly Element[]): Element[] {
    let found = values.map(
      (value) =>
        this.#index.elementOf(this.#draft.sourceOf(value)) ??
        this.#index.elementOf(this.#draft.predecessorOf(value))
    )
    if (old.length > 0 && found.every((element) => !element)) found = this.#alike(values, old)
    return found.map((element) => {
      if (!element || this.#claimed.has(element)) return createElement()
      this.#claimed.add(element)
      return element
    })
  }

  #alike(values: readonly Value[], old: readonly Element[]): Array<Element | undefined> {
    if (values.length === 1 && old.length === 1) return [...old]
    const partners = align(
      // As they were given: a later `move` that only arranges one must not change its partner.
      values.map((value) => this.#outliner.outline(this.#draft.sourceOf(value))),
      old.map((element) => this.#outliner.outline(this.#index.viewOf(element)))
    )
    return Array.from(partners, (partner) => old[partner])
  }
}

/** An element that gets its name when it is written. */
function createElement(): Element {
  return {type: 'element', name: '', namespace: null, attributes: [], children: []}
}
