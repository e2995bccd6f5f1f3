import type {Argument, Expression, MapEntry} from '../syntax/ast.ts'
import {level, levelOf} from '../syntax/precedence.ts'
import {type Settings, splitName} from './static-context.ts'

// What can be known of an expression without running it. Each answer errs on the safe side.

type Part = Argument | MapEntry

const positionalFunctions = ['position', 'last', 'function-lookup']
const boundingOperators = ['=', '<', '<=', 'eq', 'lt', 'le']
const aggregates = ['count', 'sum', 'avg', 'min', 'max', 'distinct-values']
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
  return isNoNumber(predicate, settings) && !usesPosition(predicate)
}

/** Whether an expression has the same value for every item of a sequence. */
export function ignoresItem(node: Part, settings: Settings): boolean {
  switch (node.type) {
    case 'numberLiteral':
    case 'stringLiteral':
    case 'variable':
      return true
    case 'call':
      return isCallOf(node, 'last', settings)
    case 'list':
    case 'unary':
    case 'binary':
      return node.children.every((child) => ignoresItem(child, settings))
    default:
      return false
  }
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

/** Whether an expression has the same value wherever in a document it is evaluated. */
export function needsOnlyRoot(node: Part, settings: Settings): boolean {
  if (node.type === 'path') return node.absolute && isSelfContained(node, settings)
  if (!aggregates.some((name) => isCallOf(node, name, settings))) return false
  return childrenOf(node).every((child) => needsOnlyRoot(child, settings))
}

function isCallOf(node: Part, name: string, {functions}: Settings): boolean {
  if (node.type !== 'call' || (node.name !== name && node.name !== `fn:${name}`)) return false
  return ![...functions.keys()].some((custom) => custom.endsWith(`}${name}`))
}

/** Whether an expression reads no variable, and calls nothing that could tell how often it ran. */
function isSelfContained(node: Part, settings: Settings): boolean {
  if (node.type === 'variable') return false
  if (node.type === 'call' || node.type === 'functionReference') {
    if (settings.functions.size > 0 || /trace|parse-xml|to-xml|analyze/.test(node.name))
      return false
  }
  return childrenOf(node).every((child) => isSelfContained(child, settings))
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

function usesPosition(node: Part): boolean {
  if (node.type === 'call' || node.type === 'functionReference') {
    if (positionalFunctions.includes(splitName(node.name).local)) return true
  }
  // The predicates of a step have a focus of their own.
  return node.type !== 'step' && childrenOf(node).some(usesPosition)
}

function childrenOf(node: Part): readonly Part[] {
  return 'children' in node ? node.children : []
}
