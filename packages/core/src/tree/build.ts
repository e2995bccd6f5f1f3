import type {
  Alias,
  ArrayNode,
  Attribute,
  BooleanNode,
  Comment,
  Document,
  DocumentContent,
  Element,
  ElementContent,
  Instruction,
  Member,
  NullNode,
  NumberNode,
  ObjectNode,
  Root,
  StringNode,
  Text,
  Value
} from '../contracts/nodes.ts'
import {badOption} from '../messages/bad-option.ts'
import {coreSource} from '../messages/limits.ts'
import {isJsonNumber, isNonFinite} from './numbers.ts'

/** A root of documents. */
export function root(children: Document[] = []): Root {
  return {type: 'root', children}
}

/** A document: one value, or one element and the markup around it. */
export function document(content: DocumentContent | DocumentContent[]): Document {
  return {type: 'document', children: Array.isArray(content) ? content : [content]}
}

/** An object of members. */
export function object(children: Member[] = []): ObjectNode {
  return {type: 'object', children}
}

/** A member of an object. */
export function member(name: string, value: Value): Member {
  return {type: 'member', name, children: [value]}
}

/** An array of values. */
export function array(children: Value[] = []): ArrayNode {
  return {type: 'array', children}
}

/** A string. */
export function string(value: string): StringNode {
  return {type: 'string', value}
}

/** A number. Give it as text, such as `'1.50'`, to choose its digits. */
export function number(value: number | bigint | string): NumberNode {
  const text = Object.is(value, -0) ? '-0' : String(value)
  if (isJsonNumber(text) || isNonFinite(text)) return {type: 'number', value: text}
  throw badOption(coreSource, 'value', value, "a number in JSON's grammar")
}

/** `true` or `false`. */
export function boolean(value: boolean): BooleanNode {
  return {type: 'boolean', value}
}

/** `null`. */
function nullNode(): NullNode {
  return {type: 'null', value: null}
}

export {nullNode as null}

/** An alias of the value whose `anchor` is `name`. */
export function alias(name: string): Alias {
  return {type: 'alias', name}
}

/** An element, in whatever namespace its name means where it is put. Strings become text. */
export function element(
  name: string,
  attributes: Readonly<Record<string, string>> = {},
  children: ReadonlyArray<ElementContent | string> = []
): Element {
  return {
    type: 'element',
    name,
    attributes: Object.entries(attributes).map(([key, value]) => attribute(key, value)),
    children: children.map((child) => (typeof child === 'string' ? text(child) : child))
  }
}

/** An attribute. */
export function attribute(name: string, value: string): Attribute {
  return {type: 'attribute', name, value}
}

/** The text of an element. */
export function text(value: string): Text {
  return {type: 'text', value}
}

/** A comment. `value` is all that stands between its delimiters, spaces included. */
export function comment(value: string): Comment {
  return {type: 'comment', value}
}

/** A processing instruction. */
export function instruction(name: string, value = ''): Instruction {
  return {type: 'instruction', name, value}
}
