import type {Attribute, Context, Nodes} from '@redata/core'
import {quote} from '@redata/kit'
import {checkCharacters} from '../write/escape.ts'

/** What can be embedded as text. A date is written in ISO 8601. */
export type XmlText = string | number | bigint | boolean | Date

/** What can be embedded in an `xml` literal. `null` and `undefined` give nothing. */
export type XmlEmbedded =
  | XmlText
  | Nodes
  | Readonly<Record<string, XmlText | null | undefined>>
  | ReadonlyMap<string, XmlText | null | undefined>
  | Iterable<XmlEmbedded>
  | null
  | undefined

type Checking = Pick<Context, 'fail' | 'failLimit' | 'limits'>

export function isNothing(value: unknown): value is null | undefined {
  return value === null || value === undefined
}

export function isNode(value: unknown): value is Nodes {
  return typeof value === 'object' && typeof (value as Partial<Nodes> | null)?.type === 'string'
}

/** The text that a value stands for. `expected` says what else would have done. */
export function textOf(value: unknown, context: Checking, expected = 'text'): string {
  if (isNothing(value)) return ''
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString()
  if (['number', 'bigint', 'boolean'].includes(typeof value)) return String(value)
  if (typeof value !== 'string') return failEmbedded(value, expected, context)
  checkCharacters(value, context)
  return value
}

/** A value, or the entries of a list and of the lists in it, without those that are nothing. */
export function* entriesOf(value: unknown, context: Checking): Iterable<unknown> {
  const lists: Array<Iterator<unknown>> = [[value].values()]
  for (let list = lists.at(-1); list; list = lists.at(-1)) {
    const next = list.next()
    if (next.done) lists.pop()
    else if (isList(next.value)) lists.push(next.value[Symbol.iterator]())
    else if (!isNothing(next.value)) yield next.value
    if (lists.length > context.limits.maxDepth) context.failLimit('maxDepth')
  }
}

/** The attributes that a value stands for: an object, a map, an attribute node or a list of those. */
export function* attributesOf(value: unknown, context: Checking): Iterable<Attribute> {
  for (const entry of entriesOf(value, context)) {
    if (isNode(entry) && entry.type === 'attribute') {
      const {name, namespace} = entry
      yield {type: 'attribute', name, namespace, value: textOf(entry.value, context)}
      continue
    }
    for (const [name, text] of pairsOf(entry, context)) {
      if (!isNothing(text))
        yield {type: 'attribute', name: String(name), value: textOf(text, context)}
    }
  }
}

function pairsOf(value: unknown, context: Checking): Iterable<[unknown, unknown]> {
  if (value instanceof Map) return value
  if (Object.prototype.toString.call(value) === '[object Object]') {
    return Object.entries(value as object)
  }
  return failEmbedded(value, 'attributes: an object, a map or attribute nodes', context)
}

function isList(value: unknown): value is Iterable<unknown> {
  if (typeof value !== 'object' || value === null || value instanceof Map) return false
  return Symbol.iterator in value
}

function failEmbedded(value: unknown, expected: string, context: Checking): never {
  const kind = Array.isArray(value) ? 'list' : typeof value
  const found = isNode(value) ? `a node of type ${quote(value.type)}` : `this ${kind}`
  return context.fail('invalid-embedding', `Cannot embed ${found} here, expected ${expected}`)
}
