import {hex} from '@redata/core/internal'
import {resolveUri} from '../text/resolve-uri.ts'
import {type Definition, define} from './define.ts'

export const uriFunctions: Definition[] = [
  define('fn:resolve-uri', ['xs:string?', 'xs:string = absent'], 'xs:anyURI?', (reference, base) =>
    reference === undefined ? undefined : resolveUri(reference, base)
  ),
  defineEscape('fn:encode-for-uri', /[^\w.~-]+/g),
  defineEscape('fn:iri-to-uri', /[^!#-;=?-[\]_a-z~]+/g),
  defineEscape('fn:escape-html-uri', /[^ -~]+/g)
]

function defineEscape(name: string, unsafe: RegExp): Definition {
  return define(name, ['xs:string?'], 'xs:string', (text = '') =>
    text.replace(unsafe, percentEncode)
  )
}

function percentEncode(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => `%${hex(byte, 2)}`).join('')
}
