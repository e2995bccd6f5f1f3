import {isQName, localNameOf, lookUp, prefixOf, quote} from '@redata/core/internal'
import type {QName} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {type Definition, define} from './define.ts'

export const qNameFunctions: Definition[] = [
  define('fn:QName', ['xs:string?', 'xs:string'], 'xs:QName', (namespace, name) => {
    const {prefix, local} = split(name)
    if (prefix !== '' && !namespace)
      fail('FOCA0002', `The name ${quote(name)} has a prefix, and so needs a namespace`)
    return {prefix, local, namespace: namespace ?? ''}
  }),
  define('fn:resolve-QName', ['xs:string?', 'element()'], 'xs:QName?', (name, element) => {
    if (name === undefined) return undefined
    const {prefix, local} = split(name)
    const namespace = lookUp(element.scope, prefix)
    if (prefix !== '' && namespace === undefined)
      fail('FONS0004', `The prefix of ${quote(name)} is not bound on ${quote(element.name)}`)
    return {prefix, local, namespace: namespace ?? ''}
  }),
  define('fn:prefix-from-QName', ['xs:QName?'], 'xs:NCName?', (name) => name?.prefix || undefined),
  define('fn:local-name-from-QName', ['xs:QName?'], 'xs:NCName?', (name) => name?.local),
  define('fn:namespace-uri-from-QName', ['xs:QName?'], 'xs:anyURI?', (name) => name?.namespace),
  define(
    'fn:namespace-uri-for-prefix',
    ['xs:string?', 'element()'],
    'xs:anyURI?',
    (prefix, element) => lookUp(element.scope, prefix ?? '')
  ),
  define('fn:in-scope-prefixes', ['element()'], 'xs:string*', (element) => [
    ...element.namespaces().keys()
  ])
]

function split(name: string): Omit<QName, 'namespace'> {
  if (!isQName(name))
    fail('FOCA0002', `Expected a name such as \`item\` or \`x:item\`, found ${quote(name)}`)
  return {prefix: prefixOf(name), local: localNameOf(name)}
}
