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
import {Prefixes} from './prefixes.ts'

/** A draft as the root element of a document. */
export function toMarkup(draft: Draft, context: Context): Element {
  const {root = 'root', namespace, prefix} = draft.annotation
  const prefixes = new Prefixes()
  const element = prefixes.element({key: root, namespace, prefix})
  run(new MarkupWriter(element, prefixes, context).fill(element, draft))
  return element
}

/** Writes drafts into elements. What `xsi:` and `xs:` stand for is declared on `root`. */
export class MarkupWriter {
  readonly #root: Element
  readonly #prefixes: Prefixes
  readonly #context: Context

  constructor(root: Element, prefixes: Prefixes, context: Context) {
    this.#prefixes = prefixes
    this.#root = root
    this.#context = context
  }

  /** Gives an element its content. `entry` names the entries, should that be a list. */
  *fill(element: Element, draft: Draft, entry?: Step): Task<void> {
    if (draft.annotation.type) this.#addType(element, draft.annotation)
    if (draft.kind === 'object') {
      for (const part of draft.parts) yield* this.#part(element, part)
    } else if (draft.kind === 'list') {
      for (const each of draft.entries) {
        const {root = entryName, namespace, prefix} = each.annotation
        yield* this.#child(element, {key: root, namespace, prefix, ...entry}, each)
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
    const text = field?.isText
    const isNull = draft.kind === 'scalar' && draft.node.type === 'null'
    if (isLeftOut(part)) return
    const steps = [
      ...(part.steps ?? (field?.query ? stepsOf(field.plan.annotation) : [stepOf(part)]))
    ]
    const last = steps.pop() as Step
    const parent = steps.reduce((outer, step) => this.#descend(outer, step), owner)

    if (text || last.key.startsWith('@')) {
      if (isNull) return
      const value = this.#textOf(part)
      if (text) parent.children.push(build.text(value))
      else parent.attributes.push(this.#prefixes.attribute(last, value, parent))
    } else if (draft.kind !== 'list' || hasOwnElement(part, draft.entries)) {
      yield* this.#child(parent, last, draft, entryStepOf(part))
    } else {
      for (const entry of draft.entries) yield* this.#child(parent, last, entry)
      // Unmarked, a lone empty element would be read as the wrapper of an empty list.
      const lone = draft.entries.length === 1 && (parent.children.at(-1) as Element)
      if (lone && lone.attributes.length === 0 && isEmpty(lone)) this.#addXsi(lone, 'nil', 'false')
    }
  }

  *#child(parent: Element, step: Step, draft: Draft, entry?: Step): Task<void> {
    const child = this.#prefixes.element(step, parent)
    parent.children.push(child)
    yield* call(this.fill(child, draft, entry))
  }

  #descend(parent: Element, step: Step): Element {
    const child = this.#prefixes.element(step, parent)
    const known = parent.children.findLast(
      (each) => each.type === 'element' && each.name === child.name
    )
    if (!known) parent.children.push(child)
    return (known as Element | undefined) ?? child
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

/** Whether markup spells a part by its absence. */
export function isLeftOut({field, draft}: Part): boolean {
  if (draft.kind !== 'scalar' || draft.node.type !== 'null') return draft.kind === 'absent'
  // Left out, a key would be lost and a default would come back in the place of null.
  return field !== undefined && !draft.annotation.nil && !field.plan.hasDefault
}

function stepOf({name, field, draft}: Part): Step {
  if (!field) return {key: escapeName(name), namespace: undefined}
  const {attribute, namespace, prefix} = field.plan.annotation
  const isAttributeKey = name.startsWith('@') && isQName(name.slice(1)) && draft.kind === 'scalar'
  if (isAttributeKey && attribute !== false) return {key: name, namespace, prefix}
  return {key: (attribute ? '@' : '') + xmlName(name), namespace, prefix}
}

/** The name of the entries of a list that has a wrapper. */
export function entryStepOf({field, entry}: Part): Step | undefined {
  return entry ?? (field?.entryName === undefined ? undefined : {key: xmlName(field.entryName)})
}

function xmlName(name: string): string {
  return name.includes(':') && isQName(name) ? name : escapeName(name)
}

/** Whether a list has a wrapper, or needs an empty element so as not to be read as something else. */
function hasOwnElement(part: Part, entries: readonly Draft[]): boolean {
  const {field} = part
  if (entryStepOf(part)) return true
  if (entries.length > 0) return false
  return !field || field.plan.isOptional || field.plan.isNullable || field.plan.hasDefault
}

function isEmpty({attributes, children}: Element): boolean {
  return (
    attributes.every(({name}) => name === 'xsi:type' || name.startsWith('xmlns:')) &&
    children.every((each) => each.type === 'text' && isBlank(each.value))
  )
}

function declare({attributes}: Element, prefix: string, uri: string): void {
  const name = `xmlns:${prefix}`
  if (!attributes.some((each) => each.name === name)) attributes.unshift(build.attribute(name, uri))
}
