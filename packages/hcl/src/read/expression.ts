// The grammar of expressions. Literals become nodes; all else is checked, and kept as text.
// No tree of operators is built, so their precedence does not matter.

import type {ArrayNode, ObjectNode, Value} from '@redata/core'
import {quote, type Task} from '@redata/kit'
import {expression, type HclMember, spellingOf, syntax} from '../nodes.ts'
import type {Scanner} from './scanner.ts'
import {readLoopNames, readPlainString, TemplateReader} from './template.ts'

const number = /(?:-[ \t]*)?\d+(?:\.\d+|\.(?=[eE][+-]?\d))?(?:[eE][+-]?\d+)?/y
const operator = /[=!]=|[<>]=?|&&|\|\||[-+*/%]/y
const keywordFor = /for(?![\p{ID_Continue}-])/uy
const keywordIf = /if(?![\p{ID_Continue}-])/uy
const traversal = /^[\p{ID_Start}_][\p{ID_Continue}.-]*$/u

/** Reads an expression: as a literal if it is one, and otherwise as the string `${…}`. */
export function* readValue(scanner: Scanner): Task<Value> {
  scanner.peek()
  scanner.count(1)
  const start = scanner.at
  const literal = (yield readExpression(scanner)) as Value | undefined
  if (literal) return literal
  const text = scanner.endExpression(start)
  return expression(`\${${text}}`, text, start)
}

/** Passes an expression, and gives its node if it is only a literal or a template. */
export function* readExpression(scanner: Scanner): Task<Value | undefined> {
  let openConditions = 0
  for (let isFirst = true; ; isFirst = false) {
    let operand = readOperand(scanner)
    if (operand === 'prefix') continue
    if (operand && 'next' in operand) operand = (yield operand) as Value | undefined
    const {end} = scanner
    for (let next = scanner.peek(); next === '.' || next === '['; next = scanner.peek()) {
      if (next === '[') yield skipIndex(scanner)
      else if (!skipAttribute(scanner)) break
    }
    if (scanner.take('?')) openConditions++
    else if (scanner.match(operator)) continue
    else if (openConditions-- > 0) scanner.expect(':')
    else return isFirst && scanner.end === end ? operand : undefined
  }
}

/** Reads an operand, or gives the task that does. One that is no literal gives nothing. */
function readOperand(scanner: Scanner): Value | Task<Value | undefined> | 'prefix' | undefined {
  const next = scanner.peek()
  const start = scanner.at
  if (next === '"')
    return readPlainString(scanner) ?? new TemplateReader(scanner, readExpression).quoted()
  if (next === '[') return readTuple(scanner)
  if (next === '{') return readObject(scanner)
  if (next === '(') return skipParentheses(scanner)
  if (scanner.text.startsWith('<<', start))
    return new TemplateReader(scanner, readExpression).heredoc()
  const name = scanner.name()
  if (name === undefined) {
    const digits = scanner.match(number)
    if (digits) return {type: 'number', value: asJsonNumber(digits), start, end: scanner.end}
    return scanner.take('-') || scanner.take('!') ? 'prefix' : scanner.fail('a value')
  }
  const {end} = scanner
  if (scanner.peek() === '(' || scanner.text.startsWith('::', scanner.at)) return skipCall(scanner)
  if (name === 'null') return {type: 'null', value: null, start, end}
  if (name !== 'true' && name !== 'false') return undefined
  return {type: 'boolean', value: name === 'true', start, end}
}

/** HCL allows `007`, `1.e3` and `- 1`. */
function asJsonNumber(digits: string): string {
  return digits.replace(/^(-?)[ \t]*0*(?=\d)|\.(?=[eE])/g, '$1')
}

/** Passes `.name`, `.0` or `.*`, but not the `...` that spreads a value. */
function skipAttribute(scanner: Scanner): boolean {
  if (scanner.text.startsWith('...', scanner.at)) return false
  scanner.advance(1)
  if (!scanner.name() && !scanner.match(/\*|\d+/y)) scanner.fail('a name after `.`')
  return true
}

function* skipIndex(scanner: Scanner): Task<void> {
  scanner.open(true)
  if (!scanner.take('*')) yield readExpression(scanner)
  scanner.close(']')
}

function* skipParentheses(scanner: Scanner): Task<undefined> {
  scanner.open(true)
  yield readExpression(scanner)
  scanner.close(')')
}

function* skipCall(scanner: Scanner): Task<undefined> {
  while (scanner.take('::')) if (!scanner.name()) scanner.fail('the name of a function')
  if (scanner.peek() !== '(') scanner.fail('`(`')
  scanner.open(true)
  while (scanner.peek() !== ')') {
    yield readExpression(scanner)
    if (scanner.take('...') || !scanner.take(',')) break
  }
  scanner.close(')', '`,` or `)`')
}

/** Passes the rest of a `for` expression, after that word. */
function* skipLoop(scanner: Scanner, closer: ']' | '}'): Task<undefined> {
  scanner.ignoresLineEnds = true
  readLoopNames(scanner)
  yield readExpression(scanner)
  scanner.expect(':')
  yield readExpression(scanner)
  if (closer === '}') {
    scanner.expect('=>')
    yield readExpression(scanner)
    scanner.take('...')
  }
  if (scanner.match(keywordIf)) yield readExpression(scanner)
  scanner.close(closer)
}

function* readTuple(scanner: Scanner): Task<ArrayNode | undefined> {
  const tuple: ArrayNode = {type: 'array', children: [], start: scanner.at, end: 0}
  scanner.open(true)
  if (scanner.match(keywordFor)) return yield* skipLoop(scanner, ']')
  for (let hasComma = true; hasComma && scanner.peek() !== ']'; ) {
    const before = scanner.takeComments()
    const entry = (yield readValue(scanner)) as Value
    if (before.length > 0) entry.comments = {before, ...entry.comments}
    tuple.children.push(entry)
    hasComma = endEntry(scanner, entry)
  }
  scanner.attach(tuple, 'inside')
  scanner.close(']', '`,` or `]`')
  tuple.end = scanner.end
  return tuple
}

function* readObject(scanner: Scanner): Task<ObjectNode | undefined> {
  const object: ObjectNode = {type: 'object', children: [], start: scanner.at, end: 0}
  const names = new Set<string>()
  scanner.open(false)
  scanner.peek(true)
  if (scanner.match(keywordFor)) return yield* skipLoop(scanner, '}')
  while (scanner.peek(true) !== '}') {
    const start = scanner.at
    const member: HclMember = {type: 'member', name: '', children: [], start, end: start}
    scanner.attach(member, 'before')
    const key = (yield readValue(scanner)) as Value
    Object.assign(member, meaningOfKey(key, scanner.text.slice(start, scanner.end)))
    if (!scanner.takeEquals() && !scanner.take(':')) scanner.fail('`=` after the key')
    yield* readMemberValue(scanner, member)
    if (names.size === names.add(member.name).size) {
      const reason = `The key ${quote(member.name)} is repeated; both members are kept, but Terraform takes the last`
      scanner.context.warn('duplicate-key', reason, member)
    }
    object.children.push(member)
    if (!/[,\n}]/.test(scanner.peek())) scanner.fail('`,`, a new line or `}`')
    endEntry(scanner, member)
  }
  scanner.attach(object, 'inside')
  scanner.close('}')
  object.end = scanner.end
  return object
}

/** Reads what follows the `=` of an attribute or a key. */
export function* readMemberValue(scanner: Scanner, member: HclMember): Task<void> {
  scanner.peek()
  scanner.attach(member, 'inside')
  member.children = [(yield readValue(scanner)) as Value]
  member.end = scanner.end
}

/** The name that a key gives its member. A bare word is text there, and no variable. */
export function meaningOfKey(key: Value, text: string): Pick<HclMember, 'name' | 'spelling'> {
  const isWord = traversal.test(text)
  if (isWord && !text.includes('.')) return {name: text}
  if (key.type === 'number') return {name: key.value}
  if (key.type === 'string' && spellingOf(key) === undefined) return {name: key.value}
  const name = isWord ? text : key.type === 'string' ? key.value : `\${${text}}`
  return {name, spelling: {syntax, text}}
}

/** Passes any comma after an entry, and gives the entry the comments that end its line. */
function endEntry(scanner: Scanner, entry: Value | HclMember): boolean {
  const hasComma = scanner.peek() === ','
  if (hasComma) {
    scanner.attach(entry, 'after')
    scanner.advance(1)
  }
  scanner.peek(true)
  scanner.attachTrailing(entry)
  return hasComma
}
