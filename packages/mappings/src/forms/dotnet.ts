import type {Context, Element, Mapping} from '@redata/core'
import {quote} from '@redata/kit'
import {createAttribute, createElement} from '../nodes.ts'
import {type Form, type Tag, type ValueType, valueTypes} from '../typed/form.ts'
import {
  attributeOf,
  checkAttributes,
  checkNamespace,
  failElement,
  keyByAttribute,
  oneOf,
  tagName
} from '../typed/tags.ts'
import {typedMapping} from '../typed/typed-mapping.ts'

const plainKey = /^[A-Za-z_][\w.-]*$/
const hoistedKey = '__type'
/** The long form of a member has this one word for its name, its namespace and its key attribute. */
const item = 'item'
const unkeyedNames = {document: 'root', array: item}

const form: Form = {
  name: 'dotnet',
  hoistedKey,
  refusesComments: true,

  writeTag(type, holder, key = '', from) {
    const typed = createAttribute('type', type, from)
    if (holder !== 'object') return createElement(unkeyedNames[holder], null, [typed], from)
    if (plainKey.test(key)) return createElement(key, null, [typed], from)
    const declaration = createAttribute('xmlns:a', item, from)
    const attributes = [declaration, createAttribute(item, key, from), typed]
    return createElement(`a:${item}`, item, attributes, from)
  },

  readTag(tag, context) {
    const {element} = tag
    const isLong = tag.holder === 'object' && tag.namespace === item && tag.localName === item
    const key = isLong ? keyByAttribute(tag, item, context) : keyByName(tag, context)
    const type = typeOf(element, context)
    const known = isLong ? ['type', item] : ['type']
    if (type === 'object') known.push(hoistedKey)
    checkAttributes(element, known, context)
    return {type, key, hoisted: attributeOf(element, hoistedKey)}
  }
}

/**
 * The form of .NET's `JsonReaderWriterFactory`: `{"a": [1]}` is
 * `<root type="object"><a type="array"><item type="number">1</item></a></root>`.
 */
export function dotnet(): Mapping {
  return typedMapping(form)
}

function keyByName(tag: Tag, context: Context): string | undefined {
  checkNamespace(tag, null, context)
  if (tag.holder === 'object') return tag.element.name
  const expected = unkeyedNames[tag.holder]
  if (tag.element.name !== expected) failElement(tag.element, tagName(expected), context)
  return undefined
}

function typeOf(element: Element, context: Context): ValueType {
  const attribute = attributeOf(element, 'type')
  if (!attribute) return 'string'
  const type = valueTypes.find((each) => each === attribute.value)
  if (type) return type
  const reason = `Unexpected type ${quote(attribute.value)}, expected ${oneOf(valueTypes)}`
  context.fail('unknown-type', reason, attribute)
}
