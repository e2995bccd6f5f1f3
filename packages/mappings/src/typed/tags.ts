import type {Attribute, Context, Element} from '@redata/core'
import {quote} from '@redata/kit'
import {declaredPrefix} from '@redata/kit/markup'
import {type Tag, type ValueType, valueTypes} from './form.ts'

// What the forms share for reading start tags.

export function attributeOf(element: Element, name: string): Attribute | undefined {
  for (const attribute of element.attributes) {
    if (attribute.name === name && !attribute.namespace) return attribute
  }
  return undefined
}

/** Refuses every attribute but the known ones and namespace declarations. */
export function checkAttributes(
  {name, attributes}: Pick<Element, 'name' | 'attributes'>,
  known: readonly string[],
  context: Context
): void {
  for (const attribute of attributes) {
    if (known.includes(attribute.name) && !attribute.namespace) continue
    if (declaredPrefix(attribute.name) !== undefined) continue
    const expected = known.length === 0 ? 'none' : `only ${oneOf(known)}`
    const reason = `Unexpected attribute ${quote(attribute.name)} on ${tagName(name)}, expected ${expected}`
    context.fail('unexpected-attribute', reason, attribute)
  }
}

export function checkNamespace(tag: Tag, expected: string | null, context: Context): void {
  if (tag.namespace === expected) return
  const describe = (uri: string | null): string =>
    uri ? `the namespace ${quote(uri)}` : 'no namespace'
  const reason = `Unexpected ${tagName(tag.element.name)} in ${describe(tag.namespace)}, expected it in ${describe(expected)}`
  context.fail('unexpected-namespace', reason, tag.element)
}

/** The type that an element is named after. `names` stand for `valueTypes`, in their order. */
export function typeByName(tag: Tag, names: readonly string[], context: Context): ValueType {
  return (
    valueTypes[names.indexOf(tag.localName)] ??
    failElement(tag.element, oneOf(names.map((name) => `<${name}>`)), context)
  )
}

/** The key that the children of an object must have in the attribute `name`, and others must not. */
export function keyByAttribute(tag: Tag, name: string, context: Context): string | undefined {
  const attribute = attributeOf(tag.element, name)
  if (tag.holder === 'object' && !attribute) {
    const reason = `Expected the attribute ${quote(name)} on ${tagName(tag.element.name)}, to hold the key of the member`
    context.fail('missing-key', reason, tag.element)
  }
  if (tag.holder !== 'object' && attribute) {
    const reason = `Unexpected attribute ${quote(name)} on ${tagName(tag.element.name)}, as only the members of an object have keys`
    context.fail('unexpected-attribute', reason, attribute)
  }
  return attribute?.value
}

export function failElement(element: Element, expected: string, context: Context): never {
  const reason = `Unexpected element ${tagName(element.name)}, expected ${expected}`
  context.fail('unexpected-element', reason, element)
}

export function tagName(name: string): string {
  return quote(`<${name}>`)
}

/** Choices as `` `a`, `b` or `c` ``. */
export function oneOf(choices: readonly string[]): string {
  const quoted = choices.map(quote)
  const last = quoted.pop() as string
  return quoted.length === 0 ? last : `${quoted.join(', ')} or ${last}`
}
