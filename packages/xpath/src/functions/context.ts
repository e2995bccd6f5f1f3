import {quote} from '@redata/core/internal'
import {effectiveBoolean} from '../model/atomize.ts'
import {focusOf} from '../model/context.ts'
import {fail} from '../model/error.ts'
import {empty, toArray} from '../model/sequence.ts'
import {codepointUri} from '../text/collation.ts'
import {type Definition, define} from './define.ts'

const uriAndEncoding = ['xs:string?', 'xs:string = absent'] as const

export const contextFunctions: Definition[] = [
  define('fn:position', [], 'xs:integer', (context) => focusOf(context).position),
  define('fn:last', [], 'xs:integer', (context) => focusOf(context).size()),
  define('fn:default-collation', [], 'xs:string', () => codepointUri),
  define('fn:default-language', [], 'xs:language', () => 'en'),
  define('fn:static-base-uri', [], 'xs:anyURI?', () => undefined),

  define('fn:true', [], 'xs:boolean', () => true),
  define('fn:false', [], 'xs:boolean', () => false),
  define('fn:boolean', ['item()*'], 'xs:boolean', (value, {standard}) =>
    effectiveBoolean(value, standard)
  ),
  define(
    'fn:not',
    ['item()*'],
    'xs:boolean',
    (value, {standard}) => !effectiveBoolean(value, standard)
  ),

  define(
    'fn:error',
    ['xs:QName? = absent', 'xs:string = absent', 'item()* = absent'],
    'none',
    (name, description) =>
      fail(name?.local ?? 'FOER0000', description || 'The expression called `error`')
  ),
  define('fn:trace', ['item()*', 'xs:string = ""'], 'item()*', (value, label, context) => {
    const items = toArray(value)
    context.trace(label, items)
    return items
  }),
  define('fn:function-lookup', ['xs:QName', 'xs:integer'], 'function(*)?', (name, arity, context) =>
    context.findFunction(name.namespace, name.local, Number(arity))
  ),
  define('fn:environment-variable', ['xs:string'], 'xs:string?', (name, {environment}) =>
    environment.get(name)
  ),
  define('fn:available-environment-variables', [], 'xs:string*', ({environment}) => [
    ...environment.keys()
  ]),

  // An expression reaches nothing outside itself, unless the caller replaces one of these.
  define('fn:doc', ['xs:string?'], 'document-node()?', (uri) => refuse('FODC0002', 'doc', uri)),
  define('fn:doc-available', ['xs:string?'], 'xs:boolean', () => false),
  define(
    'fn:collection',
    ['xs:string? = ()'],
    'item()*',
    (uri) => refuse('FODC0002', 'collection', uri ?? '') ?? empty
  ),
  define(
    'fn:uri-collection',
    ['xs:string? = ()'],
    'xs:anyURI*',
    (uri) => refuse('FODC0002', 'uri-collection', uri ?? '') ?? empty
  ),
  define('fn:unparsed-text', uriAndEncoding, 'xs:string?', (uri) =>
    refuse('FOUT1170', 'unparsed-text', uri)
  ),
  define(
    'fn:unparsed-text-lines',
    uriAndEncoding,
    'xs:string*',
    (uri) => refuse('FOUT1170', 'unparsed-text-lines', uri) ?? empty
  ),
  define('fn:unparsed-text-available', uriAndEncoding, 'xs:boolean', () => false),
  define('fn:json-doc', ['xs:string?', 'map(*) = absent'], 'item()?', (uri) =>
    refuse('FOUT1170', 'json-doc', uri)
  ),
  define('fn:transform', ['map(*)'], 'map(*)', () => fail('FOXT0001', 'XSLT is not supported')),
  define('fn:load-xquery-module', ['xs:string', 'map(*) = absent'], 'map(*)', () =>
    fail('FOQM0006', 'XQuery is not supported')
  )
]

/** Fails for any resource; asking for none gives none. */
function refuse(code: string, name: string, uri: string | undefined): undefined {
  if (uri === undefined) return undefined
  const what = uri === '' ? 'anything' : quote(uri)
  const remedy = `supply your own \`${name}\` in the \`functions\` option`
  return fail(
    code,
    `Cannot read ${what}, as expressions have no access to files or the network; ${remedy}`
  )
}
