import {
  build,
  type Context,
  type Document,
  type Element,
  type Nodes,
  type Value
} from '@redata/core'
import {
  longestRising,
  lookUp,
  prefixOf,
  preservesSpace,
  quote,
  restoreName,
  run,
  type Task
} from '@redata/core/internal'
import {
  type Beside,
  insertChild,
  type NodeView,
  refreshed,
  setAttributes,
  setOwnText,
  type Workspace
} from '@redata/xpath/internal'
import {align} from '../align/align.ts'
import type {Operand} from '../operand.ts'
import {ValueOutliner} from '../outline/values.ts'
import {keyOfElement} from '../view.ts'
import {arrange} from './content.ts'
import {elementsByKey, type Fields, fieldsOf} from './fields.ts'
import {Names} from './names.ts'
import type {ViewIndex} from './view-index.ts'

/** An element, and the key and value that it is to show in the compact view. */
type Goal = readonly [element: Element, key: string, value: Value]

/** Edits documents of markup until the compact view of each is the value beside it. */
export function writeMarkup(
  documents: ReadonlyArray<readonly [Document, Value]>,
  index: ViewIndex,
  workspace: Workspace,
  [{root, aliases, context}, changes]: readonly [Operand, Operand]
): void {
  const writer = new MarkupWriter(
    workspace,
    index,
    new ValueOutliner(aliases, context),
    new Names([root, changes.root])
  )
  for (const [document, value] of documents)
    writer.writeDocument(document, ...topOf(value, context))
}

type Top = [key: string, value: Value]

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
  readonly #workspace: Workspace
  readonly #index: ViewIndex
  readonly #outliner: ValueOutliner
  readonly #names: Names
  /** The old elements that have found their place. */
  readonly #claimed = new Set<Element>()

  constructor(workspace: Workspace, index: ViewIndex, outliner: ValueOutliner, names: Names) {
    this.#names = names
    this.#workspace = workspace
    this.#index = index
    this.#outliner = outliner
  }

  writeDocument(document: Document, key: string, value: Value): void {
    const old = elementsByKey(document.children).get(key) ?? []
    const element = this.#elementsFor([value], old)[0] as Element
    const found = document.children.findIndex(({type}) => type === 'element')
    const position = found === -1 ? document.children.length : found
    this.#workspace.replace(this.#workspace.view(document), document, position, element)
    run(this.#write(this.#workspace.view(document), [element, key, value], false))
  }

  *#write(parent: NodeView, [element, key, value]: Goal, outerPreserves: boolean): Task<void> {
    const oldText = this.#index.enter(element)
    const fields = fieldsOf(value)
    const view = this.#writeStartTag(parent, element, key, fields)
    const preserves = preservesSpace(element, outerPreserves)
    if (fields.text !== oldText) setOwnText(view, fields.text)

    for (const goal of this.#placeChildren(view, fields)) {
      const [child, childKey, childValue] = goal
      if (!this.#index.isUntouched(child, childValue) || !isCalled(child, childKey))
        yield this.#write(view, goal, preserves)
    }
    const content = this.#index.arrangements.get(value)
    if (content)
      this.#workspace.refill(view, element, arrange(element.children, content, preserves))
  }

  /** Gives a view of the element as it then is. */
  #writeStartTag(parent: NodeView, element: Element, key: string, fields: Fields): NodeView {
    const workspace = this.#workspace
    const view = parent.at(
      workspace.childrenOf(parent.content as Element).indexOf(element),
      element
    )
    const namespaceOf = (prefix: string): string | undefined =>
      fields.attributes.get(prefix ? `xmlns:${prefix}` : 'xmlns') ?? lookUp(parent.scope, prefix)
    const nameFor = (each: string): string =>
      this.#names.nameFor(each, (prefix) => Boolean(namespaceOf(prefix)))
    if (!isCalled(element, key)) {
      workspace.rename(view, element, nameFor(key))
      workspace.assign(element, 'namespace', namespaceOf(prefixOf(element.name)) || null)
    }
    const names = new Map(element.attributes.map(({name}) => [restoreName(name), name]))
    const attributes = Array.from(fields.attributes, ([each, text]) =>
      build.attribute(names.get(each) ?? nameFor(each), text)
    )
    setAttributes(view, attributes)
    return refreshed(view)
  }

  /** Gives an element the children that its fields ask for. As many as possible stay where they are. */
  #placeChildren(parent: NodeView, fields: Fields): Goal[] {
    const holder = parent.content as Element
    const groups = elementsByKey(holder.children)
    const leaving = new Set<Nodes>([...groups.values()].flat())
    const runs = Array.from(fields.elements, ([key, values]) => {
      const old = groups.get(key) ?? []
      const elements = this.#elementsFor(values, old)
      const staying = inOldOrder(elements, old)
      for (const element of staying) leaving.delete(element)
      return {key, values, old, elements, staying}
    })
    // The others leave last, since they show where their successors belong.
    const moving = runs.flatMap(({elements}) => elements.filter((each) => leaving.delete(each)))
    this.#workspace.remove(parent, holder, new Set(moving))
    for (const {old, elements, staying, values} of runs) {
      const [first = old.find((each) => leaving.has(each))] = staying
      let beside: Beside = {before: first}
      for (const [index, element] of elements.entries()) {
        if (staying.has(element)) beside = {after: element}
        else this.#insert(parent, element, beside, values[index] as Value)
        if (!beside.before) beside = {after: element}
      }
    }
    this.#workspace.remove(parent, holder, leaving)
    return runs.flatMap(({key, values, elements}) =>
      elements.map((element, index): Goal => [element, key, values[index] as Value])
    )
  }

  /** The comments of a value go above its new element. */
  #insert(parent: NodeView, element: Element, beside: Beside, {comments}: Value): void {
    const {index} = insertChild(parent, element, beside)
    const {before = [], inside = [], after = []} = comments ?? {}
    for (const [offset, comment] of [...before, ...inside, ...after].entries())
      this.#workspace.insert(parent, parent.content as Element, comment, index + offset)
  }

  /** The element for each value: the one that it came from or replaces, a like one, or a new one. */
  #elementsFor(values: readonly Value[], old: readonly Element[]): Element[] {
    let found = values.map((value) => this.#index.elementOf(value))
    if (old.length > 0 && found.every((element) => !element)) found = this.#alike(values, old)
    return found.map((element) => {
      // It gets its name when it is written.
      if (!element || this.#claimed.has(element)) return build.element('')
      this.#claimed.add(element)
      return element
    })
  }

  #alike(values: readonly Value[], old: readonly Element[]): Array<Element | undefined> {
    if (values.length === 1 && old.length === 1) return [...old]
    const partners = align(
      // As they were given: a later `move` that only arranges one must not change its partner.
      values.map((value) => this.#outliner.outline(this.#index.asGiven(value))),
      old.map((element) => this.#outliner.outline(this.#index.viewOf(element)))
    )
    return Array.from(partners, (partner) => old[partner])
  }
}

function isCalled(element: Element, key: string): boolean {
  return element.name !== '' && keyOfElement(element) === key
}

/** The most elements that are in the same order among the old ones. */
function inOldOrder(elements: readonly Element[], old: readonly Element[]): Set<Element> {
  const positions = new Map(old.map((element, position) => [element, position]))
  const known = elements.filter((element) => positions.has(element))
  const rising = longestRising(known.map((element) => positions.get(element) as number))
  return new Set(rising.map((index) => known[index] as Element))
}
