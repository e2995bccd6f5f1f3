import {isValue, type Nodes} from '@redata/core'
import {eachNode, isNonFinite, quote} from '@redata/core/internal'
import {toJson} from '@redata/json'
import {jsonEscape} from '../json/from-xml.ts'
import {xsString} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import type {XNode} from '../model/node.ts'
import {type Sequence, toArray} from '../model/sequence.ts'
import {withCode} from '../model/with-code.ts'
import {itemToValue} from '../output/to-node.ts'
import type {Parameters} from './parameters.ts'

/** The method `json`. Outside `standard` mode, values stay values and a sequence is a list. */
export function serializeJson(
  sequence: Sequence,
  parameters: Parameters,
  standard: boolean,
  spellNode: (node: XNode) => string
): string {
  const adapt = (each: Sequence): Sequence => {
    const items = toArray(each)
    if (items.length > 1 && standard) failSequence(items.length)
    return items.map((item) => {
      if (item.kind === 'function') fail('SERE0021', 'JSON cannot hold a function')
      const isText = item.kind === 'node' && (standard || !holdsValue(item.node))
      return isText ? xsString(spellNode(item)) : item
    })
  }
  const items = toArray(sequence)
  if (items.length > 1) failSequence(items.length)
  if (!items[0]) return 'null'
  const value = itemToValue(items[0], adapt)
  eachNode(value, (node) => check(node, parameters))
  const indent = parameters.indent ? 2 : 0
  const json = withCode('XPDY0130', 'write JSON', () => toJson(value, {indent}))
  return respellStrings(json.trimEnd(), parameters)
}

function holdsValue(node: Nodes): boolean {
  return node.type === 'document' ? node.children.some(isValue) : isValue(node)
}

function failSequence(length: number): never {
  fail('SERE0023', `Expected one item for JSON, found ${length}; put them in \`array {…}\``)
}

function check(node: Nodes, {allowsDuplicates}: Parameters): void {
  if (node.type === 'number' && isNonFinite(node.value))
    fail('SERE0020', `JSON cannot hold ${node.value}; make it a string`)
  if (node.type !== 'object' || allowsDuplicates) return
  const names = new Set<string>()
  for (const {name} of node.children) {
    if (names.has(name))
      fail(
        'SERE0022',
        `The key ${quote(name)} is repeated; set \`allow-duplicate-names\` to keep both`
      )
    names.add(name)
  }
}

/** Applies the character map, and escapes what XPath escapes and the JSON writer does not. */
function respellStrings(json: string, {characterMap, highestCharacter}: Parameters): string {
  let isInString = false
  return json.replace(/\\u.{4}|\\?./gu, (written) => {
    if (written === '"') isInString = !isInString
    if (written === '"' || !isInString) return written
    const character: string = written.startsWith('\\') ? JSON.parse(`"${written}"`) : written
    const isPlain =
      (character.codePointAt(0) as number) <= highestCharacter && !/[/\p{Cc}]/u.test(character)
    return characterMap.get(character) ?? (isPlain ? written : character.replace(/./gs, jsonEscape))
  })
}
