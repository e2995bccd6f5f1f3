import {type Element, mapTree, type ObjectNode} from '@redata/core'
import {eachNode, hex, isJsonNumber, quote} from '@redata/core/internal'
import {toJson} from '@redata/json'
import {
  escapeCharacter,
  type Form,
  typedMapping,
  unescapeText,
  w3cForm
} from '@redata/mappings/internal'
import {atomicToString} from '../atomic/to-string.ts'
import {xsDouble} from '../model/atomic.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import type {XNode} from '../model/node.ts'
import {toArray} from '../model/sequence.ts'
import {withCode} from '../model/with-code.ts'
import {itemToNode} from '../output/to-node.ts'

const needsEscape = /["/\\\p{Cc}]/gu
const escapedOrNeedsEscape = /\\.|["/\p{Cc}]/gsu

/** The JSON text for an element in the form of `json-to-xml`, or for its document. */
export function xmlToJson(node: XNode, indent: boolean, standard: boolean): string {
  const mapping = typedMapping(keepingEscapes(standard))
  const element = soleElement(node)
  const values = withCode(codeFor, 'turn the XML into JSON', () =>
    mapTree(element, {to: 'values', mapping})
  )
  eachNode(values, (each) => {
    if (each.type === 'object') checkKeys(each)
  })
  // The strings are spelt already, so the writer's own escapes are taken off again.
  return toJson(values, {indent: indent ? 2 : 0})
    .replace(/\\(["\\])/g, '$1')
    .trimEnd()
}

/** A character as XPath's functions escape it in JSON. */
export function jsonEscape(character: string): string {
  const short = escapeCharacter(character)
  return short.length === 2 ? short : `\\u${hex(character.charCodeAt(0), 4)}`
}

function soleElement(node: XNode): Element {
  const found =
    node.nodeKind === 'document' ? toArray(node.axis('child', {kind: 'element'})) : [node]
  const element = found[0] && found.length === 1 ? itemToNode(found[0]) : undefined
  if (element?.type === 'element' && element.namespace !== null) return element
  const reason = `Expected one element as \`json-to-xml\` gives it, found ${describeItem(node)}; for any other data, use \`serialize\` with the method \`json\``
  return fail('FOJS0006', reason)
}

/** The form of `w3c()`, but giving strings and keys as they are spelt: `xml-to-json` keeps escapes. */
function keepingEscapes(standard: boolean): Form {
  return {
    ...w3cForm,
    refusesDuplicates: false,
    readTag(tag, context) {
      const {type, key} = w3cForm.readTag(tag, context)
      if (key === undefined) return {type}
      const written = tag.element.attributes.find(({name}) => name === 'key')?.value ?? key
      return {type, key: spell(written, key)}
    },
    readText(text, type, element, context) {
      const read = w3cForm.readText?.(text, type, element, context) ?? text
      if (type === 'string') return spell(text, read)
      const isDouble = standard && type === 'number' && isJsonNumber(read)
      return isDouble ? atomicToString(xsDouble(Number(read))) : read
    }
  }
}

/** Text that decoding changed holds escapes, which stay as they are. */
function spell(written: string, decoded: string): string {
  if (written === decoded) return written.replace(needsEscape, jsonEscape)
  return written.replace(escapedOrNeedsEscape, (each) =>
    each.length > 1 ? each : jsonEscape(each)
  )
}

function checkKeys({children}: ObjectNode): void {
  const keys = new Set<string>()
  for (const {name} of children) {
    const key = unescapeText(name, (each) => fail('FOJS0007', `Unexpected escape ${quote(each)}`))
    if (keys.has(key)) fail('FOJS0006', `The key ${quote(key)} is repeated; remove or rename it`)
    keys.add(key)
  }
}

function codeFor(ruleId: string | undefined): string {
  return ruleId === 'invalid-escape' ? 'FOJS0007' : 'FOJS0006'
}
