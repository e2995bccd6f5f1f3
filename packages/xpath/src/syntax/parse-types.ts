import {isNcName, quote} from '@redata/core/internal'
import type {AtomicTest, ItemSyntax, KindTest, TypeSyntax} from './ast.ts'
import type {Scanner} from './scanner.ts'

export const kindKeywords: ReadonlySet<string> = new Set([
  'node',
  'text',
  'comment',
  'namespace-node',
  'processing-instruction',
  'element',
  'attribute',
  'schema-element',
  'schema-attribute',
  'document-node'
])

export function parseSequenceType(scanner: Scanner): TypeSyntax {
  const start = scanner.at
  if (opens(scanner, 'empty-sequence')) {
    scanner.expect(')')
    return {occurrence: '', ...scanner.span(start)}
  }
  const item = scanner.nested(parseItemType)
  const occurrence = (['?', '*', '+'] as const).find((mark) => scanner.eat(mark)) ?? ''
  return {item, occurrence, ...scanner.span(start)}
}

/** The target of a cast. */
export function parseSingleType(scanner: Scanner): TypeSyntax {
  const item = parseAtomicTest(scanner)
  return {item, occurrence: scanner.eat('?') ? '?' : '', ...scanner.span(item.start)}
}

function parseItemType(scanner: Scanner): ItemSyntax {
  const start = scanner.at
  function close<const Fields>(fields: Fields): Fields & {start: number; end: number} {
    scanner.expect(')')
    return {...fields, ...scanner.span(start)}
  }

  if (scanner.eat('(')) return close(scanner.nested(parseItemType))
  if (seesKindTest(scanner)) return parseKindTest(scanner)
  if (opens(scanner, 'item')) return close({type: 'itemTest'})
  if (opens(scanner, 'array')) {
    if (scanner.eat('*')) return close({type: 'arrayTest'})
    return close({type: 'arrayTest', member: parseSequenceType(scanner)})
  }
  if (opens(scanner, 'map')) {
    if (scanner.eat('*')) return close({type: 'mapTest'})
    const key = parseAtomicTest(scanner)
    scanner.expect(',')
    return close({type: 'mapTest', key, value: parseSequenceType(scanner)})
  }
  if (opens(scanner, 'function')) {
    if (scanner.eat('*')) return close({type: 'functionTest'})
    const parameters = scanner.list(')', parseSequenceType)
    scanner.expectWord('as')
    const result = parseSequenceType(scanner)
    return {type: 'functionTest', parameters, result, ...scanner.span(start)}
  }
  return parseAtomicTest(scanner)
}

function parseAtomicTest(scanner: Scanner): AtomicTest {
  const start = scanner.at
  return {type: 'atomicTest', name: scanner.takeName('a type'), ...scanner.span(start)}
}

export function seesKindTest(scanner: Scanner): boolean {
  const name = scanner.name()
  return kindKeywords.has(name) && scanner.seesAfter(name.length, '(')
}

export function parseKindTest(scanner: Scanner): KindTest {
  const start = scanner.at
  const keyword = scanner.takeName('a kind of node')
  scanner.expect('(')
  const details = parseKindDetails(scanner, keyword)
  scanner.expect(')')
  return {type: 'kindTest', keyword, ...details, ...scanner.span(start)}
}

function parseKindDetails(scanner: Scanner, keyword: string): Partial<KindTest> {
  if (keyword.startsWith('schema-')) return {name: scanner.takeName('a name')}
  if (scanner.sees(')')) return {}
  switch (keyword) {
    case 'document-node':
      if (!/^(?:schema-)?element$/.test(scanner.name())) scanner.unexpected('`element(…)`')
      return {content: parseKindTest(scanner)}
    case 'processing-instruction':
      return {name: parseTarget(scanner)}
    case 'element':
    case 'attribute': {
      const name = scanner.eat('*') ? '*' : scanner.takeName('a name or `*`')
      if (!scanner.eat(',')) return {name}
      const annotation = parseAtomicTest(scanner)
      // Without a schema no element is nilled, so allowing that changes nothing.
      if (keyword === 'element') scanner.eat('?')
      return {name, annotation}
    }
    default:
      return {}
  }
}

function parseTarget(scanner: Scanner): string {
  const start = scanner.at
  if (!scanner.seesString())
    return scanner.take(scanner.word().length || scanner.unexpected('a name'))
  const name = scanner.takeString().trim()
  if (isNcName(name)) return name
  return scanner.fail(
    `Expected the name of an instruction, found ${quote(name)}`,
    'XPTY0004',
    start
  )
}

/** Moves past `keyword(`, if that comes next. */
function opens(scanner: Scanner, keyword: string): boolean {
  if (scanner.name() !== keyword || !scanner.seesAfter(keyword.length, '(')) return false
  scanner.take(keyword.length)
  return scanner.eat('(')
}
