import type {Argument, Expression, MapEntry} from '../syntax/ast.ts'
import {level, levelOf} from '../syntax/precedence.ts'
import {inputsOf, isPositional, isVariable} from './inputs.ts'
import {isCustom, type Settings, splitName} from './static-context.ts'

// What can be known of an expression without running it. Each answer errs on the safe side.

type Part = Argument | MapEntry

const boundingOperators = ['=', '<', '<=', 'eq', 'lt', 'le']
/** `trace`, and those that call a function which they are given. */
const unforeseeableFunctions = /trace|apply|for-each|filter|fold|sort|group-by|json/
const booleanFunctions = [
  'not',
  'boolean',
  'exists',
  'empty',
  'contains',
  'starts-with',
  'ends-with',
  'matches',
  'deep-equal'
]

/** Whether a predicate keeps the same items however they are numbered. */
export function ignoresPosition(predicate: Expression, settings: Settings): boolean {
  return isNoNumber(predicate, settings) && !inputsOf(predicate, settings).some(isPositional)
}

/** Whether an expression has the same value for every item of a sequence. */
export function ignoresItem(node: Part, settings: Settings): boolean {
  const inputs = inputsOf(node, settings)
  return (
    inputs.every((each) => isVariable(each) || each.id === 'size') && !mayHaveEffect(node, settings)
  )
}

/** The highest position that a predicate such as `position() < 5` can keep. */
export function lastPositionOf(predicate: Expression, settings: Settings): number | undefined {
  if (predicate.type !== 'binary' || !boundingOperators.includes(predicate.operator))
    return undefined
  const [left, right] = predicate.children
  const isRange = right.type === 'binary' && right.operator === 'to'
  const bound = isRange ? right.children[1] : right
  if (!isCallOf(left, 'position', settings) || bound.type !== 'numberLiteral') return undefined
  return Math.floor(Number(bound.value))
}

function isCallOf(node: Part, name: string, settings: Settings): boolean {
  if (node.type !== 'call' || (node.name !== name && node.name !== `fn:${name}`)) return false
  return !isCustom(name, settings)
}

/** Whether an expression may call something that could tell how often it ran. */
function mayHaveEffect(node: Part, settings: Settings): boolean {
  if (node.type === 'dynamicCall' || node.type === 'functionReference') return true
  if (node.type === 'call') {
    const {local} = splitName(node.name)
    if (unforeseeableFunctions.test(local) || isCustom(local, settings)) return true
  }
  return childrenOf(node).some((child) => mayHaveEffect(child, settings))
}

function isNoNumber(node: Expression, settings: Settings): boolean {
  switch (node.type) {
    case 'step':
      return true
    case 'path':
    case 'list':
      return node.children
        .slice(node.type === 'path' ? -1 : 0)
        .every((child) => isNoNumber(child, settings))
    case 'binary':
      return levelOf(node) <= level.comparison || levelOf(node) === level.union
    case 'binding':
      return node.keyword === 'some' || node.keyword === 'every'
    case 'typeOperation':
      return node.operator === 'instance of' || node.operator === 'castable as'
    default:
      return booleanFunctions.some((name) => isCallOf(node, name, settings))
  }
}

function childrenOf(node: Part): readonly Part[] {
  return 'children' in node ? node.children : []
}
