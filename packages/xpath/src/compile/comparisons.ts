import {toDouble} from '../atomic/cast.ts'
import {generalCompare, valueCompare} from '../atomic/compare.ts'
import {type Atomic, xsBoolean} from '../model/atomic.ts'
import {atomize, effectiveBoolean} from '../model/atomize.ts'
import {checkDeadline} from '../model/deadline.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import type {XNode} from '../model/node.ts'
import {empty, type Sequence, toArray} from '../model/sequence.ts'
import {
  booleanSequence,
  isHeld,
  operandRole,
  optionalAtomic,
  optionalItem
} from '../model/sequence-helpers.ts'
import type {Binary, Expression, GeneralComparison, ValueComparison} from '../syntax/ast.ts'
import {isBareName} from '../syntax/steps.ts'
import {compile, compileCondition, constant} from './compile.ts'
import {Range} from './range.ts'
import type {Condition, Evaluator, Scope} from './scope.ts'
import type {StaticContext} from './static-context.ts'
import {findInIndex} from './value-index.ts'

/** Compiles `and`, `or` or a general comparison, which always give a boolean; nothing for the rest. */
export function compileComparison(node: Binary, context: StaticContext): Condition | undefined {
  const {operator, children} = node
  switch (operator) {
    case 'and':
    case 'or': {
      const left = compileCondition(children[0], context)
      const right = compileCondition(children[1], context)
      if (operator === 'and') return (scope) => left(scope) && right(scope)
      return (scope) => left(scope) || right(scope)
    }
    case '=':
    case '!=':
    case '<':
    case '<=':
    case '>':
    case '>=': {
      const left = compileOperand(children[0], context)
      const right = compileOperand(children[1], context)
      const compare = context.xpath1 ? compareAsXpath1 : compareAny
      return (scope) => compare(operator, left(scope), right(scope), scope)
    }
    default:
      return undefined
  }
}

/** Compiles a comparison of two values or of two nodes, which gives nothing if either is missing. */
export function compileSingleComparison(node: Binary, context: StaticContext): Evaluator {
  const {operator, children} = node
  const left = compileOperand(children[0], context)
  const right = compileOperand(children[1], context)
  const role = operandRole(operator)
  if (operator === 'is' || operator === '<<' || operator === '>>') {
    const wanted = {is: 0, '<<': -1, '>>': 1}[operator]
    return (scope) => {
      const one = optionalNode(left(scope), role)
      const other = optionalNode(right(scope), role)
      return one && other ? booleanSequence(Math.sign(one.compare(other)) === wanted) : empty
    }
  }
  return (scope) => {
    const one = optionalAtomic(left(scope), role)
    const other = one && optionalAtomic(right(scope), role)
    if (!one || !other) return empty
    return booleanSequence(valueCompare(operator as ValueComparison, one, other, scope))
  }
}

/** Outside `standard` mode, a bare `true` or `false` beside a comparison is the literal. */
export function compileOperand(node: Expression, context: StaticContext): Evaluator {
  const isName = node.type === 'step' && isBareName(node) && node.start === node.test.start
  const name = isName && node.test.type === 'nameTest' ? node.test.name : undefined
  if (context.standard || (name !== 'true' && name !== 'false')) return compile(node, context)
  return constant(booleanSequence(name === 'true'))
}

function optionalNode(sequence: Sequence, role: string): XNode | undefined {
  const item = optionalItem(sequence, role)
  if (item === undefined || item.kind === 'node') return item
  return fail('XPTY0004', `Expected a node as ${role}, found ${describeItem(item)}`)
}

function compareAny(
  operator: GeneralComparison,
  left: Sequence,
  right: Sequence,
  scope: Scope
): boolean {
  const indexed =
    operator === '='
      ? (findInIndex(left, right, scope) ?? findInIndex(right, left, scope))
      : undefined
  if (indexed !== undefined) return indexed
  const these = atomize(left)
  const isRepeated = !isHeld(these) || these.length > 1
  const those = isRepeated && !(right instanceof Range) ? toArray(atomize(right)) : undefined
  for (const one of these) {
    for (const other of those ?? candidates(right, one)) {
      checkDeadline()
      if (generalCompare(operator, one, other, scope)) return true
    }
  }
  return false
}

/** The values to compare with. Of a range, only the ends and an equal integer can matter. */
function candidates(sequence: Sequence, value: Atomic): Sequence<Atomic> {
  if (!(sequence instanceof Range)) return atomize(sequence)
  const number = value.family === 'integer' ? value.value : Math.trunc(toDouble(value))
  const indexes = [0, sequence.length - 1]
  if (number > sequence.from && number < sequence.to) {
    indexes.push(Number(BigInt(number) - sequence.from))
  }
  return indexes.flatMap((index) => toArray(sequence.slice(index, index + 1)))
}

/** In XPath 1.0, what is compared with a boolean counts as a condition. */
function compareAsXpath1(
  operator: GeneralComparison,
  left: Sequence,
  right: Sequence,
  scope: Scope
): boolean {
  const sides = [toArray(left), toArray(right)]
  const hasBoolean = sides.some(
    ([item, more]) => !more && item?.kind === 'atomic' && item.family === 'boolean'
  )
  const [these = empty, those = empty] = sides.map((side) =>
    hasBoolean ? [xsBoolean(effectiveBoolean(side, scope.standard))] : side
  )
  return compareAny(operator, these, those, scope)
}
