import {focusOf} from '../model/context.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import type {Axis, XNode} from '../model/node.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {nodeOf} from '../nodes/node-of.ts'
import {itemToNode} from '../output/to-node.ts'
import type {Step} from '../syntax/ast.ts'
import {isBareName} from '../syntax/steps.ts'
import {matchesNode} from '../types/matches.ts'
import {resolveKindTest} from '../types/resolve.ts'
import {withPlace} from './compile.ts'
import {principalKind, resolveKeyOrName} from './node-tests.ts'
import {compilePredicate} from './predicates.ts'
import type {Evaluator, Scope} from './scope.ts'
import type {StaticContext} from './static-context.ts'

/** The nodes that a step reaches from one node, in document order. */
export type Walk = (from: XNode, scope: Scope) => Sequence<XNode>

const reverseAxes: readonly Axis[] = [
  'ancestor',
  'ancestor-or-self',
  'preceding',
  'preceding-sibling'
]

const trees = new WeakMap<XItem, XNode>()

/** A step that stands alone, and so starts at the context item. */
export function compileStep(step: Step, context: StaticContext, whole: boolean): Evaluator {
  const walk = compileWalk(step, context, whole)
  return (scope) => {
    try {
      return walk(startOf(focusOf(scope).item, 'XPTY0020', scope), scope)
    } catch (error) {
      throw withPlace(error, step)
    }
  }
}

export function compileWalk(step: Step, context: StaticContext, whole: boolean): Walk {
  let walk = compileAxis(step, context, whole && !context.standard && isBareName(step))
  for (const node of step.children) {
    const predicate = compilePredicate(node, context)
    const unfiltered = walk
    walk = (from, scope) => predicate(unfiltered(from, scope), scope)
  }
  if (!reverseAxes.includes(step.axis)) return walk
  return (from, scope) => [...walk(from, scope)].reverse()
}

/** The node that a step starts at. Outside `standard` mode, a map or an array serves as a tree. */
export function startOf(item: XItem, code: string, scope: Scope): XNode {
  if (item.kind === 'node') return item
  if (scope.standard || item.kind === 'atomic' || item.kind === 'function') {
    fail(code, `Expected a node for a step to start at, found ${describeItem(item)}`)
  }
  const tree = trees.get(item) ?? nodeOf(itemToNode(item), {standard: false})
  trees.set(item, tree)
  return tree
}

function compileAxis({axis, test}: Step, context: StaticContext, whole: boolean): Walk {
  if (test.type === 'kindTest') {
    const type = resolveKindTest(test, context)
    if (!type.annotation && !type.content) return (from) => from.axis(axis, type.test)
    return (from) => toArray(from.axis(axis, type.test)).filter((node) => matchesNode(node, type))
  }
  const late = resolveKeyOrName(test, principalKind(axis), context)
  if (typeof late !== 'function' && !whole) return (from) => from.axis(axis, late)
  return (from) => {
    const known = typeof late === 'function' ? late(from.root) : late
    return whole ? from.members(known) : from.axis(axis, known)
  }
}
