import type {Context} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Root} from '../contracts/nodes.ts'
import {charsetName, Encoding} from '../encoding/charsets.ts'
import {peekText} from '../encoding/sniff.ts'
import {quote} from '../messages/text.ts'

/** The encoding that a tree was read in, unless its declaration has since been given another. */
export function targetEncoding(root: Root, format: FormatDefinition, context: Context): Encoding {
  const origin = root.origin?.format === format.name ? root.origin : undefined
  const first = root.children[0]?.children?.[0]
  const declaration = format.declaredEncoding && first?.type === 'declaration' ? first : undefined
  const wasDeclared = origin && format.declaredEncoding?.(peekText(origin.text))
  const isAsRead = origin !== undefined && declaration?.encoding === wasDeclared
  const label = isAsRead ? origin.encoding : (declaration?.encoding ?? 'utf-8')
  const name = charsetName(label)
  if (name === undefined)
    context.fail('unknown-encoding', `Unknown encoding ${quote(label)}`, declaration)
  // Other programs go by the declaration, where the format has one.
  const given = (format.declaredEncoding ? declaration?.encoding : origin?.encodingLabel) ?? name
  const original = origin?.encoding === name ? origin.text : ''
  return new Encoding(name, charsetName(given) === name ? given : name, original)
}
