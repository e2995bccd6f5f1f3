import {focusOf} from '../model/context.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import type {Axis, NodeTest, XNode} from '../model/node.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {nodeOf} from '../nodes/node-of.ts'
import {itemToNode} from '../output/to-node.ts'
import type {Step} from '../syntax/ast.ts'
import {isBareName} from '../syntax/steps.ts'
import {matchesNode} from '../types/matches.ts'
import {resolveKindTest} from '../types/resolve.ts'
import {ignoresPosition} from './analysis.ts'
import {withPlace} from './compile.ts'
import {principalKind, resolveKeyOrName} from './node-tests.ts'
import {compilePredicate, type Predicate} from './predicates.ts'
import type {Evaluator, Scope} from './scope.ts'
import type {StaticContext} from './static-context.ts'

/** The nodes that a step reaches from one node, in document order. */
export type Walk = (from: XNode, scope: Scope) => Sequence<XNode>

type Move = (from: XNode, test: NodeTest) => Sequence<XNode>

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
  const {axis} = step
  const move: Move = takesWhole(step, context, whole)
    ? (from, test) => from.members(test)
    : (from, test) => from.axis(axis, test)
  const walk = filtered(compileTest(step, context, move), compilePredicates(step, context))
  if (!reverseAxes.includes(axis)) return walk
  return (from, scope) => [...walk(from, scope)].reverse()
}

/** `//` and the child or attribute step after it, as one scan. */
export function compileDeepWalk(step: Step, context: StaticContext, whole: boolean): Walk {
  const toChildren = takesWhole(step, context, whole) ? 'member' : 'child'
  const descent = step.axis === 'attribute' ? step.axis : toChildren
  const walk = compileTest(step, context, (from, test) => from.below(descent, test))
  const predicates = compilePredicates(step, context)
  if (step.children.every((node) => ignoresPosition(node, context)))
    return filtered(walk, predicates)
  // Positions count within each parent.
  return (from, scope) => {
    const nodes = toArray(walk(from, scope))
    const families = new Map<XNode | undefined, XNode[]>()
    for (const node of nodes) {
      if (!families.get(node.parent)?.push(node)) families.set(node.parent, [node])
    }
    const kept = new Set<XNode>()
    for (const family of families.values()) {
      for (const node of filtered(() => family, predicates)(from, scope)) kept.add(node)
    }
    return nodes.filter((node) => kept.has(node))
  }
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

function takesWhole(step: Step, context: StaticContext, whole: boolean): boolean {
  return whole && !context.standard && isBareName(step)
}

function compilePredicates(step: Step, context: StaticContext): Predicate[] {
  return step.children.map((node) => compilePredicate(node, context))
}

function filtered(walk: Walk, predicates: readonly Predicate[]): Walk {
  return predicates.reduce<Walk>(
    (unfiltered, predicate) => (from, scope) => predicate(unfiltered(from, scope), scope),
    walk
  )
}

function compileTest({axis, test}: Step, context: StaticContext, move: Move): Walk {
  if (test.type === 'kindTest') {
    const type = resolveKindTest(test, context)
    if (!type.annotation && !type.content) return (from) => move(from, type.test)
    return (from) => toArray(move(from, type.test)).filter((node) => matchesNode(node, type))
  }
  const late = resolveKeyOrName(test, principalKind(axis), context)
  if (typeof late === 'function') return (from) => move(from, late(from.root))
  return (from) => move(from, late)
}
