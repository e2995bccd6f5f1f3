import type {Member, ObjectNode, Value} from '@redata/core'
import {eachNode, quote} from '@redata/core/internal'
import {fromJson} from '@redata/json'
import {escapeCharacter} from '@redata/mappings/internal'
import {atomicOption, failOption} from '../functions/options.ts'
import {xsString} from '../model/atomic.ts'
import {stringOf} from '../model/atomize.ts'
import {fail} from '../model/error.ts'
import type {XMap} from '../model/map.ts'
import {toArray} from '../model/sequence.ts'
import {withCode} from '../model/with-code.ts'

export type Duplicates = 'reject' | 'use-first' | 'use-last' | 'retain'

const notInXml = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu
const special = /[^\x20-\x5B\x5D-\x7E\xA0-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

/** Reads JSON for `parse-json` and `json-to-xml`, with its strings and keys as the options ask. */
export function readJson(
  text: string,
  options: XMap | undefined,
  duplicates: Duplicates,
  standard: boolean
): Value {
  const strict = !atomicOption(options, 'liberal', 'boolean')
  const respell = spellingOf(options, standard)
  const documents = withCode('FOJS0001', 'read the JSON', () => fromJson(text, {strict})).children
  const value = documents[0]?.children[0] as Value | undefined
  if (!value || documents.length > 1)
    fail('FOJS0001', `Expected one JSON value, found ${documents.length}`)

  eachNode(value, (node) => {
    if (node.type === 'string') node.value = respell(node.value)
    if (node.type !== 'object') return
    for (const member of node.children) member.name = respell(member.name)
    if (duplicates !== 'retain') node.children = distinctMembers(node, duplicates)
  })
  return value
}

function spellingOf(options: XMap | undefined, standard: boolean): (text: string) => string {
  const fallback = fallbackOf(options)
  if (atomicOption(options, 'escape', 'boolean')) {
    if (fallback) fail('FOJS0005', 'The options `escape` and `fallback` exclude each other')
    return (text) => text.replace(special, escapeCharacter)
  }
  if (fallback) return (text) => text.replace(notInXml, (each) => fallback(escapeCharacter(each)))
  return standard ? (text) => text.replace(notInXml, '\uFFFD') : (text) => text
}

function fallbackOf(options: XMap | undefined): ((sequence: string) => string) | undefined {
  const given = options?.get(xsString('fallback'))
  if (!given) return undefined
  const items = toArray(given)
  const [callee] = items
  if (items.length !== 1 || !callee || !('arity' in callee) || callee.arity !== 1)
    failOption('fallback', 'a function of one argument', items)
  return (sequence) => {
    const results = toArray(callee.call([[xsString(sequence)]]))
    const [result] = results
    if (!result || results.length > 1) failOption('fallback', 'one string as the result', results)
    return stringOf(result)
  }
}

function distinctMembers({children}: ObjectNode, duplicates: Duplicates): Member[] {
  const byName = new Map<string, Member>()
  for (const member of children) {
    if (!byName.has(member.name) || duplicates === 'use-last') byName.set(member.name, member)
    else if (duplicates === 'reject')
      fail(
        'FOJS0003',
        `The key ${quote(member.name)} is repeated, and \`duplicates\` is \`reject\``
      )
  }
  return [...byName.values()]
}
