import {derivesFrom} from '../atomic/types.ts'
import type {XArray} from '../model/array.ts'
import type {XFunction} from '../model/function.ts'
import type {XMap} from '../model/map.ts'
import type {XNode} from '../model/node.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {
  anySequence,
  type ItemType,
  type NodeType,
  oneAtomic,
  type SequenceType,
  type Signature
} from '../model/sequence-type.ts'
import {isSubSignature} from './subtypes.ts'

export type FunctionLike = XFunction | XMap | XArray

/** The schema types that nodes have where there is no schema, with the types that they derive from. */
const annotations: Readonly<Record<string, readonly string[]>> = {
  element: ['untyped', 'anyType'],
  attribute: ['untypedAtomic', 'anyAtomicType', 'anySimpleType', 'anyType']
}

/** `sequence instance of type`. */
export function matches(sequence: Sequence, {item, least, most}: SequenceType): boolean {
  const {length} = sequence
  if (length !== undefined && (length < least || length > most)) return false
  if (item.kind === 'item' && length !== undefined) return true
  let seen = 0
  for (const each of sequence) if (++seen > most || !matchesItem(each, item)) return false
  return seen >= least
}

function matchesItem(item: XItem, type: ItemType): boolean {
  switch (type.kind) {
    case 'item':
      return true
    case 'atomic':
      return (
        item.kind === 'atomic' && (item.type === type.name || derivesFrom(item.type, type.name))
      )
    case 'node':
      return item.kind === 'node' && matchesNode(item, type)
    case 'map':
      return item.kind === 'map' && matchesEntries(item, type.key, type.value)
    case 'array':
      return item.kind === 'array' && matchesMembers(item, type.member)
    case 'function':
      if (item.kind === 'atomic' || item.kind === 'node') return false
      return !type.signature || matchesSignature(item, type.signature)
  }
}

export function matchesNode(node: XNode, {test, annotation, content}: NodeType): boolean {
  if (test.kind !== undefined && test.kind !== node.nodeKind) return false
  if (test.local !== undefined && test.local !== node.qName?.local) return false
  if (test.namespace !== undefined && test.namespace !== node.qName?.namespace) return false
  if (annotation) return annotations[node.nodeKind]?.includes(annotation) ?? false
  if (!content) return true
  const [only, another] = toArray(node.axis('child', {})).filter(
    ({nodeKind}) => nodeKind === 'element' || nodeKind === 'text'
  )
  return only !== undefined && another === undefined && matchesNode(only, content)
}

export function signatureOf(item: FunctionLike): Signature {
  if (item.kind === 'function') return item
  const key = oneAtomic(item.kind === 'map' ? 'anyAtomicType' : 'integer')
  return {parameters: [key], result: anySequence}
}

function matchesEntries(map: XMap, keyType: ItemType, valueType: SequenceType): boolean {
  const takesAnyKey = keyType.kind === 'atomic' && keyType.name === 'anyAtomicType'
  if (takesAnyKey && valueType === anySequence) return true
  for (const [key, value] of map.entries()) {
    if (!matchesItem(key, keyType) || !matches(value, valueType)) return false
  }
  return true
}

function matchesMembers(array: XArray, type: SequenceType): boolean {
  return type === anySequence || array.members.every((member) => matches(member, type))
}

/** A map or an array is as narrow a function as what it holds allows. */
function matchesSignature(item: FunctionLike, signature: Signature): boolean {
  if (item.kind === 'function') return isSubSignature(item, signature)
  const {result} = signature
  if (!isSubSignature({...signatureOf(item), result}, signature)) return false
  if (item.kind === 'array') return matchesMembers(item, result)
  return result.least === 0 && matchesEntries(item, {kind: 'item'}, result)
}
