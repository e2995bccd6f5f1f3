import {Decimal} from '../atomic/decimal.ts'
import {type Atomic, xsDecimal, xsDouble, xsInteger, xsString} from '../model/atomic.ts'
import {effectiveBoolean} from '../model/atomize.ts'
import {focusOf} from '../model/context.ts'
import {XpathError} from '../model/error.ts'
import {empty, type Sequence} from '../model/sequence.ts'
import type {Expression, Literal, Span, Variable} from '../syntax/ast.ts'
import {compileCall, compileDynamicCall, compileInline, compileReference} from './calls.ts'
import {compileArray, compileLookup, compileMap} from './collections.ts'
import {compileComparison} from './comparisons.ts'
import {compileBinding, compileConditional, compileList} from './flow.ts'
import {compileBinary, compileUnary} from './operators.ts'
import {compilePath} from './paths.ts'
import {compileFilter} from './predicates.ts'
import {isWorthReusing, reusing} from './reuse.ts'
import type {Condition, Evaluator, Scope} from './scope.ts'
import {type StaticContext, variableName} from './static-context.ts'
import {compileStep} from './steps.ts'
import {compileTypeOperation} from './type-operations.ts'

/**
 * Turns an expression into a closure. With `whole`, a path that gives the result and ends in a bare
 * name gives the member as a whole, not its entries.
 */
export function compile(node: Expression, context: StaticContext, whole = false): Evaluator {
  if (isWorthReusing(node, context))
    return reusing(node, context, (inner) => compile(node, inner, whole))
  switch (node.type) {
    case 'stringLiteral':
    case 'numberLiteral':
      return constant([literalValue(node)])
    case 'variable':
      return compileVariable(node, context)
    case 'contextItem':
      return placed(node, (scope) => [focusOf(scope).item])
    case 'list':
      return compileList(node, context, whole)
    case 'conditional':
      return compileConditional(node, context, whole)
    case 'binding':
      return compileBinding(node, context, whole)
    case 'path':
      return placed(node, compilePath(node, context, whole))
    case 'step':
      return compileStep(node, context, whole)
    case 'filter':
      return placed(node, compileFilter(node, context))
    case 'binary':
      return placed(node, compileBinary(node, context, whole))
    case 'unary':
      return placed(node, compileUnary(node, context))
    case 'typeOperation':
      return placed(node, compileTypeOperation(node, context))
    case 'lookup':
      return placed(node, compileLookup(node, context))
    case 'mapConstructor':
      return placed(node, compileMap(node, context))
    case 'arrayConstructor':
      return placed(node, compileArray(node, context))
    case 'call':
      return placed(node, compileCall(node, context))
    case 'dynamicCall':
      return placed(node, compileDynamicCall(node, context))
    case 'functionReference':
      return compileReference(node, context)
    case 'inlineFunction':
      return compileInline(node, context)
  }
}

/** Compiles an expression of which only the effective boolean value is wanted. */
export function compileCondition(node: Expression, context: StaticContext): Condition {
  const comparison =
    node.type === 'binary' && !isWorthReusing(node, context) && compileComparison(node, context)
  if (comparison) return placed(node, comparison)
  const evaluate = compile(node, context)
  const {standard} = context
  return placed(node, (scope) => effectiveBoolean(evaluate(scope), standard))
}

export function constant(value: Sequence): Evaluator {
  return () => value
}

/** Gives a place to the errors that have none yet. */
export function placed<Result>(
  place: Span,
  evaluate: (scope: Scope) => Result
): (scope: Scope) => Result {
  return (scope) => {
    try {
      return evaluate(scope)
    } catch (error) {
      throw withPlace(error, place)
    }
  }
}

export function withPlace(error: unknown, place: Span): unknown {
  if (error instanceof XpathError) error.place ??= place
  return error
}

function literalValue({type, value}: Literal): Atomic {
  if (type === 'stringLiteral') return xsString(value)
  if (/e/i.test(value)) return xsDouble(Number(value))
  return value.includes('.') ? xsDecimal(new Decimal(value)) : xsInteger(BigInt(value))
}

function compileVariable(node: Variable, context: StaticContext): Evaluator {
  const name = variableName(node, context)
  const depth = context.locals.indexOf(name)
  if (depth !== -1) return (scope) => scope.local(depth)
  if (!context.externals.has(name)) context.externals.set(name, node)
  return (scope) => scope.run.variables.get(name) ?? empty
}
