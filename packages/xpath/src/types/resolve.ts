import {quote} from '@redata/core/internal'
import {entryTypeOf, isAtomicType} from '../atomic/types.ts'
import {resolveNameTest} from '../compile/node-tests.ts'
import {resolveName, type Settings} from '../compile/static-context.ts'
import {XpathError} from '../model/error.ts'
import {schemaNamespace} from '../model/namespaces.ts'
import type {NodeKind} from '../model/node.ts'
import {
  anySequence,
  type ItemType,
  type NodeType,
  type SequenceType
} from '../model/sequence-type.ts'
import type {AtomicTest, ItemSyntax, KindTest, TypeSyntax} from '../syntax/ast.ts'
import {printType} from '../syntax/print-types.ts'

const complexTypes = ['anyType', 'untyped', 'anySimpleType']

/** Gives meaning to the names in a sequence type. */
export function resolveType(type: TypeSyntax, settings: Settings): SequenceType {
  const {item, occurrence} = type
  const text = printType(type)
  if (!item) return {item: {kind: 'item'}, least: 0, most: 0, text}
  const least = occurrence === '?' || occurrence === '*' ? 0 : 1
  const most = occurrence === '*' || occurrence === '+' ? Number.POSITIVE_INFINITY : 1
  return {item: resolveItemType(item, settings), least, most, text}
}

function resolveItemType(item: ItemSyntax, settings: Settings): ItemType {
  const resolve = (type: TypeSyntax | undefined): SequenceType =>
    type ? resolveType(type, settings) : anySequence
  switch (item.type) {
    case 'itemTest':
      return {kind: 'item'}
    case 'atomicTest': {
      const name = schemaTypeName(item, settings)
      if (!isAtomicType(name)) throw unknownType('XPST0051', item)
      return {kind: 'atomic', name}
    }
    case 'kindTest':
      return resolveKindTest(item, settings)
    case 'mapTest': {
      const key = item.key && resolveItemType(item.key, settings)
      return {
        kind: 'map',
        key: key ?? {kind: 'atomic', name: 'anyAtomicType'},
        value: resolve(item.value)
      }
    }
    case 'arrayTest':
      return {kind: 'array', member: resolve(item.member)}
    case 'functionTest': {
      const parameters = item.parameters?.map(resolve)
      return {kind: 'function', signature: parameters && {parameters, result: resolve(item.result)}}
    }
  }
}

export function resolveKindTest(node: KindTest, settings: Settings): NodeType {
  const {keyword, name = '*'} = node
  if (keyword.startsWith('schema-')) {
    resolveName(name, '', settings, node)
    throw new XpathError('XPST0008', `No schema declares ${quote(name)}`, node)
  }
  if (keyword === 'element' || keyword === 'attribute') {
    const test = resolveNameTest({...node, name}, keyword, settings)
    const annotation = node.annotation && resolveAnnotation(node.annotation, settings)
    return {kind: 'node', test, annotation}
  }
  const kind = keyword === 'node' ? undefined : (keyword.replace('-node', '') as NodeKind)
  const content = node.content && resolveKindTest(node.content, settings)
  return {kind: 'node', test: {kind, local: node.name}, content}
}

function resolveAnnotation(test: AtomicTest, settings: Settings): string {
  const name = schemaTypeName(test, settings)
  if (isAtomicType(name) || entryTypeOf(name) || complexTypes.includes(name)) return name
  throw unknownType('XPST0008', test)
}

/** The local name of a type of XML Schema, and for any other the empty string. */
export function schemaTypeName(test: AtomicTest, settings: Settings): string {
  const name = resolveName(test.name, settings.namespaces.get('') ?? '', settings, test)
  return name.namespace === schemaNamespace ? name.local : ''
}

export function unknownType(code: string, test: AtomicTest): XpathError {
  const hint = isAtomicType(test.name) ? `; did you mean \`xs:${test.name}\`?` : ''
  return new XpathError(code, `Expected an atomic type, found ${quote(test.name)}${hint}`, test)
}
