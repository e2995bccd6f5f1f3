import type {Alias, ArrayNode, Charset, Member, ObjectNode, Scalar, Value} from '@redata/core'
import {isScalar} from '@redata/core'
import {mergeKey, scalarKeyName} from '../schema/keys.ts'
import {isTextInOldYaml, spellNumber} from '../schema/numbers.ts'
import {plainSpellingOf, type YamlVersion} from '../schema/plain.ts'
import {spellTag, typeSettledBy} from '../schema/tags.ts'
import {isPlainSyntax, type Setting, spellString} from './strings.ts'

/** The anchor and tag of a value, as in `&base !Ref`; empty if it needs neither. */
export function spellProperties(node: Value): string {
  const tag = ownTag(node)
  const needsFloat = node.type === 'number' && isTextInOldYaml(node.value) && !plainSpellingOf(node)
  const spelledTag = tag === undefined ? (needsFloat ? '!!float' : '') : spellTag(tag)
  return node.anchor === undefined ? spelledTag : joinWords(`&${node.anchor}`, spelledTag)
}

/** A scalar as it was written without quotes, if it still reads so and can stand in this setting. */
export function spellAsWritten(
  node: Scalar,
  setting: Setting,
  charset?: Charset,
  version?: YamlVersion
): string | undefined {
  const text = plainSpellingOf(node, version)
  return text !== undefined && isPlainSyntax(text, setting, charset) ? text : undefined
}

/** A scalar or alias on one line, without its properties. A null under a tag is empty. */
export function spellContent(node: Scalar | Alias, setting: Setting, charset?: Charset): string {
  const written = node.type !== 'alias' && node.spelling && spellAsWritten(node, setting, charset)
  if (written) return written
  switch (node.type) {
    case 'string':
      return spellString(node.value, setting, charset)
    case 'number':
      return spellNumber(node.value)
    case 'boolean':
      return node.value ? 'true' : 'false'
    case 'null':
      return ownTag(node) === undefined ? 'null' : ''
    case 'alias':
      return `*${node.name}`
  }
}

/** A scalar or alias on one line, with its properties. */
export function spellLeaf(node: Scalar | Alias, setting: Setting, charset?: Charset): string {
  const properties = spellProperties(node)
  const content = spellContent(node, setting, charset)
  // A tag would take a `,` or `:` that touched it for a part of its name.
  return properties === '' ? content : `${properties} ${content}`
}

/** The key of a member if that is a collection, which takes a writer to spell. */
export function collectionKey({key}: Member): ObjectNode | ArrayNode | undefined {
  return key?.type === 'object' || key?.type === 'array' ? key : undefined
}

/** Any other key, ready for its `:`. If the member was renamed, `name` wins over a scalar `key`. */
export function spellKey(member: Member, setting: Setting, charset?: Charset): string {
  const {key, name} = member
  if (member.merge && name === mergeKey) return joinWords(key ? spellProperties(key) : '', name)
  if (key?.type === 'alias') return `*${key.name} `
  if (!key || !isScalar(key)) return spellString(name, setting, charset)
  const current: Scalar = scalarKeyName(key) === name ? key : {...key, type: 'string', value: name}
  return spellLeaf(current, setting, charset)
}

function ownTag({tag, type}: Value): string | undefined {
  return tag === undefined || typeSettledBy(tag, type) ? undefined : tag
}

function joinWords(first: string, second: string): string {
  return first === '' || second === '' ? first + second : `${first} ${second}`
}
