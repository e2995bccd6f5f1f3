import {build, type Document, type DocumentContent, type Element} from '@redata/core'
import {fromXml} from '@redata/xml'
import {withCode} from '../model/with-code.ts'
import {nodeOf} from '../nodes/node-of.ts'
import {parametersOf} from '../serialize/parameters.ts'
import {serialize} from '../serialize/serialize.ts'
import {type Definition, define} from './define.ts'

/** What may start an external entity. Unlike an XML declaration, it must name an encoding. */
const textDeclaration =
  /^<\?xml(?:\s+version\s*=\s*(["'])1\.\d+\1)?\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\2\s*\?>/

export const xmlFunctions: Definition[] = [
  define('fn:parse-xml', ['xs:string?'], 'document-node(element(*))?', (text, {standard}) =>
    text === undefined ? undefined : nodeOf(readDocument(text), {standard})
  ),
  define('fn:parse-xml-fragment', ['xs:string?'], 'document-node()?', (text, {standard}) =>
    text === undefined ? undefined : nodeOf(readFragment(text), {standard})
  ),
  define('fn:serialize', ['item()*', 'item()? = ()'], 'xs:string', (items, given, {standard}) =>
    serialize(items, parametersOf(given), standard)
  )
]

function readDocument(text: string): Document {
  const root = withCode('FODC0006', 'read the XML', () => fromXml(text, {strict: true}))
  return root.children[0] as Document
}

/** XPath's documents may hold text and several elements, though no file can. */
function readFragment(text: string): Document {
  const wrapped = readDocument(`<fragment>${text.replace(textDeclaration, '')}</fragment>`)
  return build.document((wrapped.children[0] as Element).children as DocumentContent[])
}
