import type {Attribute, Context, Element, Mapping, Node} from '@redata/core'
import {isJsonNumber, quote} from '@redata/kit'
import {prefixOf, trimSpace} from '@redata/kit/markup'
import {createAttribute, createElement} from '../nodes.ts'
import type {Form, Tag} from '../typed/form.ts'
import {readBoolean} from '../typed/scalars.ts'
import {
  attributeOf,
  checkAttributes,
  checkNamespace,
  keyByAttribute,
  typeByName
} from '../typed/tags.ts'
import {typedMapping} from '../typed/typed-mapping.ts'
import {escapeIfForbidden, unescapeText} from './escapes.ts'

/** The namespace of every element of the form. */
export const w3cNamespace = 'http://www.w3.org/2005/xpath-functions'

const elementNames = ['map', 'array', 'string', 'number', 'boolean', 'null']
const attributeNames = ['key', 'escaped', 'escaped-key']
const looseNumber = /^(?:\+|(-))?(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/

/** The form of `fn:json-to-xml` and `fn:xml-to-json`. */
export const w3cForm: Form = {
  name: 'w3c',
  refusesDuplicates: true,

  writeTag(type, holder, key, from) {
    const attributes = key === undefined ? [] : keyAttributes(key, from)
    if (holder === 'document') attributes.push(createAttribute('xmlns', w3cNamespace, from))
    return createElement(type === 'object' ? 'map' : type, w3cNamespace, attributes, from)
  },

  writeString(value, element) {
    const escaped = escapeIfForbidden(value)
    if (escaped !== undefined) element.attributes.push(createAttribute('escaped', 'true', element))
    return escaped ?? value
  },

  readTag(tag, context) {
    const {element} = tag
    const type = typeByName(tag, elementNames, context)
    checkNamespace(tag, w3cNamespace, context)
    const attributes = element.attributes.filter((attribute) => !isForeign(attribute, tag))
    checkAttributes({name: element.name, attributes}, attributeNames, context)
    const key = tag.holder === 'document' ? undefined : keyByAttribute(tag, 'key', context)
    return {type, key: key === undefined ? key : decode(key, element, 'escaped-key', context)}
  },

  readText(text, type, element, context) {
    if (type === 'string') return decode(text, element, 'escaped', context)
    return type === 'number' ? standardNumber(text) : standardBoolean(text)
  }
}

/**
 * The form of XPath's `fn:json-to-xml`, and the only one that holds every string: `{"a": [1]}` is
 * `<map xmlns="http://www.w3.org/2005/xpath-functions"><array key="a"><number>1</number></array></map>`.
 */
export function w3c(): Mapping {
  return typedMapping(w3cForm)
}

function keyAttributes(key: string, from: Node): Attribute[] {
  const escaped = escapeIfForbidden(key)
  if (escaped === undefined) return [createAttribute('key', key, from)]
  return [createAttribute('key', escaped, from), createAttribute('escaped-key', 'true', from)]
}

function isForeign({name, namespace}: Attribute, {bindings}: Tag): boolean {
  const meant =
    namespace === undefined && name.includes(':') ? bindings.get(prefixOf(name)) : namespace
  return Boolean(meant) && meant !== w3cNamespace
}

/** Decodes the escapes of text, if the attribute `markName` says that it has them. */
function decode(text: string, element: Element, markName: string, context: Context): string {
  const mark = attributeOf(element, markName)
  if (!mark || !readBoolean(standardBoolean(trimSpace(mark.value)), mark, context)) return text
  return unescapeText(text, (sequence) => {
    const reason = `Unexpected escape ${quote(sequence)}, expected one of JSON's, such as \`\\n\`, \`\\\\\` or \`\\u00e9\``
    return context.fail('invalid-escape', reason, element)
  })
}

/** XML Schema also allows `+1`, `007`, `.5` and `5.`. All else keeps its spelling. */
function standardNumber(text: string): string {
  const parts = isJsonNumber(text) ? null : looseNumber.exec(text)
  if (!parts) return text
  const [, sign = '', whole = '', fraction, exponent = ''] = parts
  return `${sign}${whole.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`
}

function standardBoolean(text: string): string {
  return text === '1' || text === '0' ? String(text === '1') : text
}
