import {quote} from '@redata/core/internal'
import type {Argument, Expression, MapEntry, Parameter, TypeSyntax} from './ast.ts'
import {parseExpression, parseSingle} from './parse.ts'
import {kindKeywords, parseSequenceType, seesKindTest} from './parse-types.ts'
import type {Scanner} from './scanner.ts'

const reservedNames: ReadonlySet<string> = new Set([
  'array',
  'empty-sequence',
  'function',
  'if',
  'item',
  'map',
  'switch',
  'typeswitch'
])

const digits = /\d+/y

/** A primary expression, with the predicates, arguments and lookups that follow it. */
export function parsePostfix(scanner: Scanner): Expression {
  const start = scanner.at
  let base = parsePrimary(scanner)
  for (;;) {
    if (scanner.sees('[')) {
      base = {type: 'filter', children: [base, parsePredicate(scanner)], ...scanner.span(start)}
    } else if (scanner.sees('(')) {
      const args = parseArguments(scanner)
      base = {type: 'dynamicCall', arrow: false, children: [base, ...args], ...scanner.span(start)}
    } else if (scanner.eat('?')) {
      const key = parseLookupKey(scanner)
      base = {type: 'lookup', children: key ? [base, key] : [base], ...scanner.span(start)}
    } else {
      return base
    }
  }
}

export function parsePredicate(scanner: Scanner): Expression {
  scanner.expect('[')
  const predicate = parseExpression(scanner)
  scanner.expect(']')
  return predicate
}

/** Whether the name that comes next starts a call or a constructor, and so is no step. */
export function seesNamedPrimary(scanner: Scanner): boolean {
  const name = scanner.name()
  if (!name || seesKindTest(scanner)) return false
  if (scanner.seesAfter(name.length, '(') || scanner.seesAfter(name.length, '#')) return true
  return (name === 'map' || name === 'array') && scanner.seesAfter(name.length, '{')
}

/** What follows `=>`. */
export function parseArrowCall(scanner: Scanner, subject: Expression): Expression {
  if (scanner.sees('$') || scanner.sees('(')) {
    const callee = parsePrimary(scanner)
    const args = parseArguments(scanner)
    const span = scanner.span(subject.start)
    return {type: 'dynamicCall', arrow: true, children: [callee, subject, ...args], ...span}
  }
  const name = scanner.takeName('a function')
  const children = [subject, ...parseArguments(scanner)]
  return {type: 'call', name, arrow: true, children, ...scanner.span(subject.start)}
}

export function parseVariableName(scanner: Scanner): string {
  scanner.expect('$')
  return scanner.takeName('the name of a variable')
}

function parsePrimary(scanner: Scanner): Expression {
  const start = scanner.at
  const number = scanner.takeNumber()
  if (number) return {type: 'numberLiteral', value: number, ...scanner.span(start)}
  if (scanner.seesString()) {
    return {type: 'stringLiteral', value: scanner.takeString(), ...scanner.span(start)}
  }
  if (scanner.sees('$')) {
    return {type: 'variable', name: parseVariableName(scanner), ...scanner.span(start)}
  }
  if (scanner.eat('(')) {
    return {type: 'list', children: scanner.list(')', parseSingle), ...scanner.span(start)}
  }
  if (scanner.eat('[')) {
    const children = scanner.list(']', parseSingle)
    return {type: 'arrayConstructor', curly: false, children, ...scanner.span(start)}
  }
  if (scanner.eat('.')) return {type: 'contextItem', ...scanner.span(start)}
  // `?key` is short for `.?key`.
  if (scanner.sees('?')) return {type: 'contextItem', start, end: start}
  return parseNamedPrimary(scanner)
}

function parseNamedPrimary(scanner: Scanner): Expression {
  const start = scanner.at
  const name = scanner.takeName('an expression')
  if (name === 'function' && scanner.eat('(')) {
    const parameters = scanner.list(')', parseParameter)
    const result = parseDeclaredType(scanner)
    const body = parseEnclosed(scanner)
    return {type: 'inlineFunction', parameters, result, children: [body], ...scanner.span(start)}
  }
  if (name === 'map' && scanner.eat('{')) {
    return {type: 'mapConstructor', children: scanner.list('}', parseEntry), ...scanner.span(start)}
  }
  if (name === 'array' && scanner.eat('{')) {
    const children = scanner.list('}', parseSingle)
    return {type: 'arrayConstructor', curly: true, children, ...scanner.span(start)}
  }
  if (reservedNames.has(name) || kindKeywords.has(name)) {
    const remedy = name === 'if' ? 'put the whole `if` in parentheses' : 'it names no function'
    scanner.fail(`Cannot use ${quote(name)} here; ${remedy}`, 'XPST0003', start)
  }
  if (scanner.eat('#')) {
    const arity = scanner.take(scanner.match(digits).length || scanner.unexpected('an arity'))
    if (!Number.isSafeInteger(Number(arity))) {
      scanner.fail(`The arity ${quote(arity)} is too large for any function`, 'FOAR0002', start)
    }
    return {type: 'functionReference', name, arity: Number(arity), ...scanner.span(start)}
  }
  return {
    type: 'call',
    name,
    arrow: false,
    children: parseArguments(scanner),
    ...scanner.span(start)
  }
}

function parseArguments(scanner: Scanner): Argument[] {
  scanner.expect('(')
  return scanner.list(')', parseArgument)
}

function parseArgument(scanner: Scanner): Argument {
  const start = scanner.at
  const isOpen = scanner.sees('?') && (scanner.seesAfter(1, ',') || scanner.seesAfter(1, ')'))
  if (!isOpen) return parseSingle(scanner)
  scanner.take(1)
  return {type: 'placeholder', ...scanner.span(start)}
}

function parseLookupKey(scanner: Scanner): Expression | undefined {
  const start = scanner.at
  if (scanner.eat('*')) return undefined
  if (scanner.sees('(')) return parsePrimary(scanner)
  const word = scanner.word()
  const key = word || scanner.match(digits) || scanner.unexpected('a name, an integer, `*` or `(`')
  const value = scanner.take(key.length)
  return {type: word ? 'stringLiteral' : 'numberLiteral', value, ...scanner.span(start)}
}

function parseEntry(scanner: Scanner): MapEntry {
  const key = parseSingle(scanner)
  scanner.expect(':')
  return {type: 'mapEntry', children: [key, parseSingle(scanner)], ...scanner.span(key.start)}
}

function parseParameter(scanner: Scanner): Parameter {
  const start = scanner.at
  return {name: parseVariableName(scanner), as: parseDeclaredType(scanner), ...scanner.span(start)}
}

function parseDeclaredType(scanner: Scanner): TypeSyntax | undefined {
  return scanner.eatWord('as') ? parseSequenceType(scanner) : undefined
}

function parseEnclosed(scanner: Scanner): Expression {
  const start = scanner.at
  scanner.expect('{')
  if (scanner.eat('}')) return {type: 'list', children: [], ...scanner.span(start)}
  const body = parseExpression(scanner)
  scanner.expect('}')
  return body
}
