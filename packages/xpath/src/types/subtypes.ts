import {derivesFrom} from '../atomic/types.ts'
import {
  type ItemType,
  type NodeType,
  oneAtomic,
  type SequenceType,
  type Signature
} from '../model/sequence-type.ts'

/** Whether a function of one signature can stand in for a function of another. */
export function isSubSignature(narrow: Signature, wide: Signature): boolean {
  if (narrow.parameters.length !== wide.parameters.length) return false
  const takesAll = wide.parameters.every((given, index) =>
    isSubtype(given, narrow.parameters[index] as SequenceType)
  )
  return takesAll && isSubtype(narrow.result, wide.result)
}

function isSubtype(narrow: SequenceType, wide: SequenceType): boolean {
  // There is no value of `xs:error`.
  const hasNoItems = narrow.item.kind === 'atomic' && narrow.item.name === 'error'
  if (hasNoItems && narrow.least > 0) return true
  if (hasNoItems || narrow.most === 0) return wide.least === 0
  return narrow.least >= wide.least && narrow.most <= wide.most && isSubItem(narrow.item, wide.item)
}

function isSubItem(narrow: ItemType, wide: ItemType): boolean {
  switch (wide.kind) {
    case 'item':
      return true
    case 'atomic':
      return narrow.kind === 'atomic' && derivesFrom(narrow.name, wide.name)
    case 'node':
      return narrow.kind === 'node' && isSubNode(narrow, wide)
    case 'map':
      return (
        narrow.kind === 'map' &&
        isSubItem(narrow.key, wide.key) &&
        isSubtype(narrow.value, wide.value)
      )
    case 'array':
      return narrow.kind === 'array' && isSubtype(narrow.member, wide.member)
    case 'function': {
      if (!wide.signature) return ['function', 'map', 'array'].includes(narrow.kind)
      const signature = asSignature(narrow)
      return signature !== undefined && isSubSignature(signature, wide.signature)
    }
  }
}

function asSignature(type: ItemType): Signature | undefined {
  if (type.kind === 'array') return {parameters: [oneAtomic('integer')], result: type.member}
  if (type.kind !== 'map') return type.kind === 'function' ? type.signature : undefined
  return {parameters: [oneAtomic('anyAtomicType')], result: {...type.value, least: 0}}
}

function isSubNode(narrow: NodeType, wide: NodeType): boolean {
  const fields = ['kind', 'local', 'namespace'] as const
  if (fields.some((field) => (wide.test[field] ?? narrow.test[field]) !== narrow.test[field]))
    return false
  if (wide.content) return narrow.content !== undefined && isSubNode(narrow.content, wide.content)
  if (!wide.annotation || wide.annotation === 'anyType') return true
  return narrow.annotation !== undefined && derivesFrom(narrow.annotation, wide.annotation)
}
