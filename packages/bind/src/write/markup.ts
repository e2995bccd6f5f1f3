import {build, type Context, type Element} from '@redata/core'
import {
  call,
  entryName,
  escapeName,
  isBlank,
  isQName,
  prefixOf,
  quote,
  run,
  scalarText,
  type Task
} from '@redata/core/internal'
import type {Annotation} from '../annotate.ts'
import {xsdNamespace, xsiNamespace} from '../xsi.ts'
import {type Draft, type Part, type Step, stepsOf} from './draft.ts'

/** A draft as the root element of a document. */
export function toMarkup(draft: Draft, context: Context): Element {
  const {root = 'root', namespace} = draft.annotation
  const element = createElement({key: root, namespace})
  run(new MarkupWriter(element, context).fill(element, draft))
  return element
}

class MarkupWriter {
  readonly #root: Element
  readonly #context: Context

  constructor(root: Element, context: Context) {
    this.#root = root
    this.#context = context
  }

  /** Gives an element its content. `entry` names the entries, should that be a list. */
  *fill(element: Element, draft: Draft, entry?: string): Task<void> {
    if (draft.annotation.type) this.#addType(element, draft.annotation)
    if (draft.kind === 'object') {
      for (const part of draft.parts) yield* this.#part(element, part)
    } else if (draft.kind === 'list') {
      for (const each of draft.entries) {
        const {root = entryName, namespace} = each.annotation
        yield* this.#child(element, {key: entry ?? root, namespace}, each)
      }
    } else if (draft.kind === 'absent' || draft.node.type === 'null') {
      this.#addXsi(element, 'nil', 'true')
    } else if (draft.node.value !== '') {
      element.children.push(build.text(scalarText(draft.node)))
    }
    // Unmarked, an empty string or object would be read as null or undefined.
    if (draft.mayBeNothing && draft.kind !== 'list' && isEmpty(element))
      this.#addXsi(element, 'nil', 'false')
  }

  *#part(owner: Element, part: Part): Task<void> {
    const {field, draft} = part
    const {nil} = draft.annotation
    const text = field?.isText
    const isNull = draft.kind === 'scalar' && draft.node.type === 'null'
    // Left out, a key would be lost and a default would come back in the place of null.
    const keepsNull = nil || !field || field.plan.hasDefault
    if (draft.kind === 'absent' || (isNull && !keepsNull)) return
    const steps = field?.query ? stepsOf(field.plan.annotation) : [stepOf(part)]
    const last = steps.pop() as Step
    const parent = steps.reduce(descend, owner)

    if (field && (text || last.key.startsWith('@'))) {
      if (isNull) return
      const value = this.#textOf(part)
      if (text) parent.children.push(build.text(value))
      else
        parent.attributes.push({...build.attribute(last.key.slice(1), value), ...inNamespace(last)})
    } else if (draft.kind !== 'list' || hasOwnElement(part, draft.entries)) {
      yield* this.#child(parent, last, draft, field?.entryName && xmlName(field.entryName))
    } else {
      for (const entry of draft.entries) yield* this.#child(parent, last, entry)
      // Unmarked, a lone empty element would be read as the wrapper of an empty list.
      const lone = draft.entries.length === 1 && (parent.children.at(-1) as Element)
      if (lone && lone.attributes.length === 0 && isEmpty(lone)) this.#addXsi(lone, 'nil', 'false')
    }
  }

  *#child(parent: Element, step: Step, draft: Draft, entry?: string): Task<void> {
    const child = createElement(step)
    parent.children.push(child)
    yield* call(this.fill(child, draft, entry))
  }

  #textOf({name, draft}: Part): string {
    if (draft.kind === 'scalar') return scalarText(draft.node)
    const reason = `Cannot write the ${draft.kind} ${quote(name)} as an attribute or as text; use a codec from a string`
    return this.#context.fail('invalid-schema', reason)
  }

  #addType(element: Element, {type = '', namespaces = {}}: Annotation): void {
    const prefix = prefixOf(type)
    if (prefix !== '' && Object.hasOwn(namespaces, prefix))
      declare(element, prefix, namespaces[prefix] as string)
    else if (prefix === 'xs' || prefix === 'xsd') declare(this.#root, prefix, xsdNamespace)
    this.#addXsi(element, 'type', type)
  }

  #addXsi(element: Element, local: string, value: string): void {
    declare(this.#root, 'xsi', xsiNamespace)
    element.attributes.push(build.attribute(`xsi:${local}`, value))
  }
}

function stepOf({name, field, draft}: Part): Step {
  if (!field) return {key: escapeName(name), namespace: undefined}
  const {attribute, namespace} = field.plan.annotation
  const isAttributeKey = name.startsWith('@') && isQName(name.slice(1)) && draft.kind === 'scalar'
  if (isAttributeKey && attribute !== false) return {key: name, namespace}
  return {key: (attribute ? '@' : '') + xmlName(name), namespace}
}

function xmlName(name: string): string {
  return name.includes(':') && isQName(name) ? name : escapeName(name)
}

/** Whether a list has a wrapper, or needs an empty element so as not to be read as something else. */
function hasOwnElement({field}: Part, entries: readonly Draft[]): boolean {
  if (field?.entryName !== undefined) return true
  if (entries.length > 0) return false
  return !field || field.plan.isOptional || field.plan.isNullable || field.plan.hasDefault
}

function isEmpty({attributes, children}: Element): boolean {
  return (
    attributes.every(({name}) => name === 'xsi:type' || name.startsWith('xmlns:')) &&
    children.every((each) => each.type === 'text' && isBlank(each.value))
  )
}

function descend(parent: Element, step: Step): Element {
  const known = parent.children.findLast(
    (each) => each.type === 'element' && each.name === step.key
  )
  if (known) return known as Element
  const child = createElement(step)
  parent.children.push(child)
  return child
}

function createElement(step: Step): Element {
  return {...build.element(step.key), ...inNamespace(step)}
}

function inNamespace({namespace}: Step): {namespace?: string | null} {
  return namespace === undefined ? {} : {namespace: namespace || null}
}

function declare({attributes}: Element, prefix: string, uri: string): void {
  const name = `xmlns:${prefix}`
  if (!attributes.some((each) => each.name === name)) attributes.unshift(build.attribute(name, uri))
}
