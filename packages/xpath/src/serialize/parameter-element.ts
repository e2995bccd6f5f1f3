import {isQName, localNameOf, lookUp, prefixOf, quote, trimSpace} from '@redata/core/internal'
import {type Atomic, AtomicValue, xsBoolean, xsString, xsUntyped} from '../model/atomic.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import {XMap} from '../model/map.ts'
import type {XNode} from '../model/node.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'

const outputNamespace = 'http://www.w3.org/2010/xslt-xquery-serialization'

/** Every serialization parameter, and how its value is written. */
export const parameterTypes: ReadonlyMap<string, 'boolean' | 'token' | 'text' | 'names' | 'map'> =
  new Map([
    ['allow-duplicate-names', 'boolean'],
    ['byte-order-mark', 'boolean'],
    ['cdata-section-elements', 'names'],
    ['doctype-public', 'text'],
    ['doctype-system', 'text'],
    ['encoding', 'token'],
    ['escape-uri-attributes', 'boolean'],
    ['html-version', 'token'],
    ['include-content-type', 'boolean'],
    ['indent', 'boolean'],
    ['item-separator', 'text'],
    ['json-node-output-method', 'token'],
    ['media-type', 'text'],
    ['method', 'token'],
    ['normalization-form', 'token'],
    ['omit-xml-declaration', 'boolean'],
    ['standalone', 'boolean'],
    ['suppress-indentation', 'names'],
    ['undeclare-prefixes', 'boolean'],
    ['use-character-maps', 'map'],
    ['version', 'token']
  ])

/** The map that says the same as an `output:serialization-parameters` element. */
export function parameterElementToMap(element: XItem): XMap {
  if (element.kind !== 'node' || !isOutput(element, 'serialization-parameters')) {
    const reason = `Expected a map of parameters, such as \`map {'method': 'json'}\`, found ${describeItem(element)}`
    fail('XPTY0004', reason)
  }
  attributeValues(element, [])
  const seen = new Set<string>()
  const entries: Array<[Atomic, Sequence]> = []
  for (const child of element.axis('child', {kind: 'element'})) {
    const {local = '', namespace = ''} = child.qName ?? {}
    if (seen.has(`${local} ${namespace}`))
      fail('SEPM0019', `The parameter ${quote(child.name)} is given twice`)
    seen.add(`${local} ${namespace}`)
    if (namespace === '') failUnexpected(child)
    if (namespace === outputNamespace) entries.push([xsString(local), parameterIn(child, local)])
  }
  return XMap.of(entries)
}

function parameterIn(element: XNode, name: string): Sequence {
  const type = parameterTypes.get(name) ?? failUnexpected(element)
  if (type === 'map') return [characterMapIn(element)]
  const [text = ''] = attributeValues(element, ['value'])
  const token = trimSpace(text)
  if (type === 'names') return (token.match(/\S+/g) ?? []).map((each) => nameIn(element, each))
  if (type !== 'boolean') return [xsUntyped(type === 'text' ? text : token)]
  if (name === 'standalone' && token === 'omit') return []
  if (/^(?:yes|true|1|no|false|0)$/.test(token)) return [xsBoolean(/^[yt1]/.test(token))]
  return fail('SEPM0017', `Expected \`yes\` or \`no\` for ${quote(name)}, found ${quote(text)}`)
}

function characterMapIn(element: XNode): XMap {
  attributeValues(element, [])
  const entries = toArray(element.axis('child', {kind: 'element'})).map((child) => {
    if (!isOutput(child, 'character-map')) failUnexpected(child)
    const [character = '', replacement = ''] = attributeValues(child, ['character', 'map-string'])
    if ([...character].length !== 1)
      fail('SEPM0017', `Expected one character to map, found ${quote(character)}`)
    return [xsString(character), [xsString(replacement)]] as const
  })
  const map = XMap.of(entries)
  return map.size === entries.length ? map : fail('SEPM0018', 'A character is mapped twice')
}

function nameIn(element: XNode, name: string): Atomic {
  const [, uri, bare] = /^Q\{([^{}]*)\}(.+)$/.exec(name) ?? []
  const prefix = bare === undefined ? prefixOf(name) : ''
  const namespace = uri ?? lookUp(element.scope, prefix)
  if (!isQName(bare ?? name) || (prefix !== '' && namespace === undefined))
    fail('SEPM0017', `Expected a name whose prefix is bound, found ${quote(name)}`)
  return new AtomicValue('QName', {
    prefix,
    local: bare ?? localNameOf(name),
    namespace: namespace ?? ''
  })
}

/** The values of the attributes that an element must have. It may have no other plain ones. */
function attributeValues(element: XNode, names: readonly string[]): string[] {
  const attributes = toArray(element.axis('attribute', {namespace: ''}))
  for (const attribute of attributes) if (!names.includes(attribute.name)) failUnexpected(attribute)
  return names.map(
    (name) =>
      attributes.find((each) => each.name === name)?.stringValue() ??
      fail('SEPM0017', `Expected the attribute ${quote(name)} on ${quote(element.name)}`)
  )
}

function isOutput({nodeKind, qName}: XNode, local: string): boolean {
  return nodeKind === 'element' && qName?.local === local && qName.namespace === outputNamespace
}

function failUnexpected(node: XNode): never {
  fail('SEPM0017', `Found ${describeItem(node)}, which is no serialization parameter`)
}
