import {quote} from '@redata/core/internal'
import type {Binding, Expression} from './ast.ts'
import {parsePath} from './parse-paths.ts'
import {parseArrowCall, parseVariableName} from './parse-primaries.ts'
import {parseSequenceType, parseSingleType} from './parse-types.ts'
import {chains, level, type Operator, operatorLevels} from './precedence.ts'
import {Scanner} from './scanner.ts'

const symbolicOperator = /=>|[!<>]=|<<|>>|\|\||[=<>|!*+-]/y
const twoWordOperators: ReadonlyMap<string, Operator> = new Map([
  ['instance', 'instance of'],
  ['treat', 'treat as'],
  ['castable', 'castable as'],
  ['cast', 'cast as']
])

/** Reads a whole expression. Outside `standard` mode, a string among steps is a quoted step. */
export function parse(text: string, standard: boolean): Expression {
  const scanner = new Scanner(text, standard)
  const expression = parseExpression(scanner)
  if (scanner.at < text.length) scanner.unexpected('an operator or the end of the expression')
  return expression
}

/** One expression, or several between commas. */
export function parseExpression(scanner: Scanner): Expression {
  const head = parseSingle(scanner)
  if (!scanner.sees(',')) return head
  const children = [head]
  while (scanner.eat(',')) children.push(parseSingle(scanner))
  return {type: 'list', children, ...scanner.span(head.start)}
}

/** An expression without a comma at its top. */
export function parseSingle(scanner: Scanner): Expression {
  return scanner.nested(parseKeywordOrOperators)
}

function parseKeywordOrOperators(scanner: Scanner): Expression {
  const start = scanner.at
  const word = scanner.word()
  if (word === 'if' && scanner.seesAfter(word.length, '(')) return parseConditional(scanner)
  const binds = word === 'for' || word === 'let' || word === 'some' || word === 'every'
  if (!binds || !scanner.seesAfter(word.length, '$')) return parseOperators(scanner, level.or)
  scanner.take(word.length)
  return parseBinding(scanner, word, start)
}

function parseConditional(scanner: Scanner): Expression {
  const start = scanner.at
  scanner.expectWord('if')
  scanner.expect('(')
  const condition = parseExpression(scanner)
  scanner.expect(')')
  scanner.expectWord('then')
  const then = parseSingle(scanner)
  scanner.expectWord('else')
  const otherwise = parseSingle(scanner)
  return {type: 'conditional', children: [condition, then, otherwise], ...scanner.span(start)}
}

function parseBinding(scanner: Scanner, keyword: Binding['keyword'], start: number): Binding {
  const name = parseVariableName(scanner)
  if (keyword === 'let') scanner.expect(':=')
  else scanner.expectWord('in')
  const source = parseSingle(scanner)
  let body: Expression
  if (scanner.eat(',')) {
    body = scanner.nested(() => parseBinding(scanner, keyword, scanner.at))
  } else {
    scanner.expectWord(keyword === 'for' || keyword === 'let' ? 'return' : 'satisfies')
    body = parseSingle(scanner)
  }
  return {type: 'binding', keyword, name, children: [source, body], ...scanner.span(start)}
}

/** Operands joined by operators that bind at least as tightly as `lowest`. */
function parseOperators(scanner: Scanner, lowest: number): Expression {
  let left = lowest > level.unary ? parsePath(scanner) : parseUnary(scanner)
  let highest: number = level.map
  for (let operator = nextOperator(scanner); operator; operator = nextOperator(scanner)) {
    const at = operatorLevels[operator]
    if (at < lowest) break
    if (at > highest)
      scanner.fail(`Expected parentheses around what comes before ${quote(operator)}`)
    left = parseOperation(scanner, operator, left)
    highest = chains(at) ? at : at - 1
  }
  return left
}

function parseUnary(scanner: Scanner): Expression {
  const start = scanner.at
  const operator = scanner.eat('-') ? '-' : scanner.eat('+') ? '+' : undefined
  if (!operator) return parsePath(scanner)
  const operand = scanner.nested(() => parseOperators(scanner, level.unary))
  return {type: 'unary', operator, children: [operand], ...scanner.span(start)}
}

function nextOperator(scanner: Scanner): Operator | undefined {
  const next = scanner.match(symbolicOperator) || scanner.word()
  return Object.hasOwn(operatorLevels, next) ? (next as Operator) : twoWordOperators.get(next)
}

function parseOperation(scanner: Scanner, operator: Operator, left: Expression): Expression {
  const [head = '', second] = operator.split(' ')
  scanner.take(head.length)
  if (second) scanner.expectWord(second)
  switch (operator) {
    case '=>':
      return parseArrowCall(scanner, left)
    case 'instance of':
    case 'treat as':
    case 'castable as':
    case 'cast as': {
      const target = (head.startsWith('cast') ? parseSingleType : parseSequenceType)(scanner)
      return {
        type: 'typeOperation',
        operator,
        target,
        children: [left],
        ...scanner.span(left.start)
      }
    }
    default: {
      const right = parseOperators(scanner, operatorLevels[operator] + 1)
      return {type: 'binary', operator, children: [left, right], ...scanner.span(left.start)}
    }
  }
}
