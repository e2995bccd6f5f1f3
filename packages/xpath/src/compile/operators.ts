import {arithmetic, negate, plus} from '../atomic/arithmetic.ts'
import {atomicToString} from '../atomic/to-string.ts'
import {type Atomic, xsDouble, xsString} from '../model/atomic.ts'
import {atomize} from '../model/atomize.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import type {XNode} from '../model/node.ts'
import {empty, first, type Sequence, toArray} from '../model/sequence.ts'
import {
  booleanSequence,
  flatMap,
  operandRole,
  optionalAtomic,
  sizer
} from '../model/sequence-helpers.ts'
import {oneAtomic} from '../model/sequence-type.ts'
import {inDocumentOrder} from '../nodes/order.ts'
import type {Arithmetic, Binary, Expression, SetOperator, Unary} from '../syntax/ast.ts'
import {coerce} from '../types/coerce.ts'
import {compileComparison, compileSingleComparison} from './comparisons.ts'
import {compile} from './compile.ts'
import {range} from './range.ts'
import type {Evaluator, Scope} from './scope.ts'
import {repeating, type StaticContext} from './static-context.ts'

type Operand<Value> = (scope: Scope) => Value | undefined

export function compileBinary(node: Binary, context: StaticContext, whole: boolean): Evaluator {
  const {operator} = node
  switch (operator) {
    case '+':
    case '-':
    case '*':
    case 'div':
    case 'idiv':
    case 'mod':
      return compileArithmetic(node, operator, context)
    case '|':
    case 'union':
    case 'intersect':
    case 'except':
      return compileSetOperation(node, operator, context, whole)
    case '||':
      return compileConcatenation(node, context)
    case 'to':
      return compileRange(node, context)
    case '!':
      return compileSimpleMap(node, context, whole)
    default: {
      const condition = compileComparison(node, context)
      if (!condition) return compileSingleComparison(node, context)
      return (scope) => booleanSequence(condition(scope))
    }
  }
}

export function compileUnary({operator, children}: Unary, context: StaticContext): Evaluator {
  const operand = compileNumberOperand(children[0], operator, context)
  const apply = operator === '-' ? negate : plus
  return (scope) => {
    const value = operand(scope)
    return value ? [apply(value, scope)] : empty
  }
}

function compileArithmetic(node: Binary, operator: Arithmetic, context: StaticContext): Evaluator {
  const left = compileNumberOperand(node.children[0], operator, context)
  const right = compileNumberOperand(node.children[1], operator, context)
  return (scope) => {
    const leftValue = left(scope)
    const rightValue = leftValue && right(scope)
    return leftValue && rightValue ? [arithmetic(operator, leftValue, rightValue, scope)] : empty
  }
}

function compileNumberOperand(
  node: Expression,
  operator: string,
  context: StaticContext
): Operand<Atomic> {
  const evaluate = compile(node, context)
  const role = operandRole(operator)
  if (!context.xpath1) return (scope) => optionalAtomic(evaluate(scope), role)
  return (scope) => first(atomize(evaluate(scope))) ?? xsDouble(Number.NaN)
}

function compileConcatenation({children}: Binary, context: StaticContext): Evaluator {
  const left = compile(children[0], context)
  const right = compile(children[1], context)
  const role = operandRole('||')
  function textOf(sequence: Sequence): string {
    const value = context.xpath1 ? first(atomize(sequence)) : optionalAtomic(sequence, role)
    return value ? atomicToString(value) : ''
  }
  return (scope) => [xsString(textOf(left(scope)) + textOf(right(scope)))]
}

function compileRange({children}: Binary, context: StaticContext): Evaluator {
  const type = {...oneAtomic('integer'), least: 0}
  const role = operandRole('to')
  function compileBound(node: Expression): Operand<bigint> {
    const evaluate = compile(node, context)
    return (scope) => {
      const bound = first(coerce(evaluate(scope), type, role, context))
      return (bound as Atomic<'integer'> | undefined)?.value
    }
  }
  const left = compileBound(children[0])
  const right = compileBound(children[1])
  return (scope) => {
    const from = left(scope)
    const to = right(scope)
    return from === undefined || to === undefined ? empty : range(from, to)
  }
}

function compileSimpleMap({children}: Binary, context: StaticContext, whole: boolean): Evaluator {
  const left = compile(children[0], context)
  const right = compile(children[1], repeating(context), whole)
  return (scope) => {
    const input = left(scope)
    const size = sizer(input)
    return flatMap(input, (item, position) => right(scope.focusOn(item, position, size)))
  }
}

function compileSetOperation(
  {children}: Binary,
  operator: SetOperator,
  context: StaticContext,
  whole: boolean
): Evaluator {
  const isUnion = operator === '|' || operator === 'union'
  const left = compile(children[0], context, whole && isUnion)
  const right = compile(children[1], context, whole && isUnion)
  return (scope) => {
    const these = nodesOf(left(scope), operator)
    const those = nodesOf(right(scope), operator)
    if (isUnion) return inDocumentOrder(these.concat(those))
    const others = toArray(inDocumentOrder(those))
    let index = 0
    return toArray(inDocumentOrder(these)).filter((node) => {
      while ((others[index]?.compare(node) ?? 0) < 0) index++
      return (others[index]?.compare(node) === 0) === (operator === 'intersect')
    })
  }
}

function nodesOf(sequence: Sequence, operator: SetOperator): XNode[] {
  return toArray(sequence).map((item) => {
    if (item.kind === 'node') return item
    const hint = operator === '|' ? '; to pipe values, use `!` or `=>`' : ''
    const found = describeItem(item)
    return fail('XPTY0004', `Expected nodes as ${operandRole(operator)}, found ${found}${hint}`)
  })
}
