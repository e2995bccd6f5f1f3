import {badOption, quote} from '@redata/core/internal'
import type {Routine} from '../compile/routines.ts'
import {
  expandedName,
  namespaceOf,
  resolveName,
  type Settings,
  splitName
} from '../compile/static-context.ts'
import {noteEffect} from '../model/effects.ts'
import {XpathError} from '../model/error.ts'
import {functionNamespace} from '../model/namespaces.ts'
import {type Sequence, toArray} from '../model/sequence.ts'
import {itemToJs} from '../output/to-js.ts'
import {fromPlain, type ViewTree} from './from-plain.ts'
import {wrap} from './items.ts'
import {isExhaustion, source} from './messages.ts'
import type {CustomFunction, XpathOptions} from './options.ts'

/** XPath has these give the same for the same arguments, so a loop need not call them in each turn. */
const stableFunctions = [
  'doc',
  'doc-available',
  'collection',
  'uri-collection',
  'unparsed-text',
  'unparsed-text-lines',
  'unparsed-text-available',
  'json-doc'
]

/** Checks the caller's options, and puts them as the compiler wants them. */
export function settingsOf(options: XpathOptions, view: ViewTree): Settings {
  const namespaces = new Map<string, string>()
  const functions = new Map<string, Routine['invoke']>()
  const {standard = false, xpath1 = false} = options
  const environment = new Map<string, string>()
  const settings = {standard, xpath1, namespaces, functions, environment}

  for (const [prefix, uri] of entriesOf('namespaces', options.namespaces)) {
    if (typeof uri !== 'string') throw badOption(source, `namespaces.${prefix}`, uri, 'a URI')
    namespaces.set(prefix, uri)
  }
  for (const [name, value] of entriesOf('environment', options.environment)) {
    if (typeof value === 'string') environment.set(name, value)
    else if (value !== undefined) throw badOption(source, `environment.${name}`, value, 'a string')
  }
  for (const [name, body] of entriesOf('functions', options.functions)) {
    if (typeof body !== 'function') throw badOption(source, `functions.${name}`, body, 'a function')
    const {prefix} = splitName(name)
    // The prefix of a function needs no namespace, beyond one that sets it apart.
    if (prefix && !namespaceOf(prefix, settings)) namespaces.set(prefix, `urn:redata:${prefix}`)
    const key = expandedName(resolveName(name, functionNamespace, settings))
    const call: Routine['invoke'] = (args) => {
      noteEffect()
      return fromPlain(callCustom(name, body, args), view)
    }
    functions.set(
      key,
      stableFunctions.includes(name.replace(/^fn:/, '')) ? remembering(call) : call
    )
  }
  return settings
}

export function entriesOf<Value>(
  option: string,
  record: Readonly<Record<string, Value>> | undefined
): Array<[string, Value]> {
  if (record === undefined || record === null) return []
  if (typeof record === 'object' && !(Symbol.iterator in record)) return Object.entries(record)
  throw badOption(source, option, record, 'a plain object')
}

function remembering(call: Routine['invoke']): Routine['invoke'] {
  return (args, scope) => {
    const results = scope.run.memos.of<Sequence>(call)
    const known = results.find(args)
    if (known) return known
    const result = call(args, scope)
    results.add(args, result)
    return result
  }
}

function callCustom(name: string, body: CustomFunction, args: readonly Sequence[]): unknown {
  const lists = args.map((arg) => toArray(arg))
  const values = lists.map((items) => {
    const plain = items.map((item) => (item.kind === 'function' ? wrap(item) : itemToJs(item)))
    return plain.length > 1 ? plain : plain[0]
  })
  let result: unknown
  try {
    result = body.apply({items: lists.map((items) => items.map(wrap))}, values as never[])
  } catch (cause) {
    if (isExhaustion(cause) || cause instanceof XpathError) throw cause
    const detail = cause instanceof Error ? cause.message : String(cause)
    const error = new XpathError('FOER0000', `The function ${quote(name)} failed: ${detail}`)
    throw Object.assign(error, {cause})
  }
  if (!(result instanceof Promise)) return result
  throw new XpathError('XPTY0004', `Expected a value from ${quote(name)}, found a promise`)
}
