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
import {firstChanging, type Join, joinOnPredicates} from './joins.ts'
import {principalKind, resolveKeyOrName} from './node-tests.ts'
import {compilePredicate, inTurn, type Predicate} from './predicates.ts'
import {prune} from './prune.ts'
import type {Evaluator, Scope} from './scope.ts'
import type {StaticContext} from './static-context.ts'

/** The nodes that a step reaches from one node, in document order. */
type Walk = (from: XNode, scope: Scope) => Sequence<XNode>

export interface CompiledStep {
  readonly walk: Walk
  /** The nodes to walk from, without those that would add nothing. */
  startsOf(input: Sequence, scope: Scope): readonly XNode[]
  /** Present where a loop may take the step from the same nodes again and again. */
  readonly join?: Join
}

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
  const {walk, join} = compileWalk(step, context, {whole, isDeep: false})
  return (scope) => {
    try {
      const from = startOf(focusOf(scope).item, 'XPTY0020', scope)
      return join?.([from], scope) ?? walk(from, scope)
    } catch (error) {
      throw withPlace(error, step)
    }
  }
}

/** With `isDeep`, it is a child or attribute step after `//`, and one scan does for both. */
export function compileWalk(
  step: Step,
  context: StaticContext,
  {whole, isDeep}: {whole: boolean; isDeep: boolean}
): CompiledStep {
  const {axis, children} = step
  const move = compileTest(step, context, moveOf(axis, takesWhole(step, context, whole), isDeep))
  const predicates = children.map((node) => compilePredicate(node, context))
  const apply = (start: number, end?: number): Predicate => {
    const part = inTurn(predicates.slice(start, end))
    const counts = children.slice(start, end).some((node) => !ignoresPosition(node, context))
    return isDeep && counts ? inEachParent(part) : part
  }
  const finish = (start: number): Predicate =>
    reverseAxes.includes(axis)
      ? inTurn([apply(start), (nodes) => [...nodes].reverse()])
      : apply(start)
  const all = finish(0)
  const walk: Walk = (from, scope) => all(move(from, scope), scope)
  const startsOf: CompiledStep['startsOf'] = (input, scope) => {
    const starts = toArray(input).map((item) => startOf(item, 'XPTY0019', scope))
    return prunes && starts.length > 1 ? prune(starts, axis) : starts
  }
  const prunes = children.every((node) => ignoresPosition(node, context))

  const changing = firstChanging(children, context)
  if (changing === -1) return {walk, startsOf}
  const fixed = apply(0, changing)
  const join = joinOnPredicates(children, context, {
    gather(input, scope) {
      const starts = startsOf(input, scope)
      // Sideways, each of many nodes reaches most of the others.
      if (starts.length > 1 && /following|preceding/.test(axis)) return undefined
      return starts.map((from) => fixed(move(from, scope), scope))
    },
    sift: finish(changing)
  })
  return {walk, startsOf, join}
}

function moveOf(axis: Axis, isWhole: boolean, isDeep: boolean): Move {
  const descent = axis === 'attribute' ? axis : isWhole ? 'member' : 'child'
  if (isDeep) return (from, test) => from.below(descent, test)
  return isWhole ? (from, test) => from.members(test) : (from, test) => from.axis(axis, test)
}

/** After `//`, positions count within each parent. */
function inEachParent(predicate: Predicate): Predicate {
  return <T extends XItem>(input: Sequence<T>, scope: Scope) => {
    const nodes = toArray(input)
    const families = new Map<XNode | undefined, T[]>()
    for (const node of nodes) {
      const {parent} = node as XNode
      if (!families.get(parent)?.push(node)) families.set(parent, [node])
    }
    const kept = new Set<T>()
    for (const family of families.values()) {
      for (const node of predicate(family, scope)) kept.add(node)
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
