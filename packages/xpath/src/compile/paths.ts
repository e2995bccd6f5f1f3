import {focusOf} from '../model/context.ts'
import {fail} from '../model/error.ts'
import type {Axis, XNode} from '../model/node.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {append, settle} from '../model/sequence-helpers.ts'
import {inDocumentOrder} from '../nodes/order.ts'
import type {Expression, Path, Step} from '../syntax/ast.ts'
import {takesAnyNode} from '../syntax/steps.ts'
import {ignoresPosition} from './analysis.ts'
import {compile} from './compile.ts'
import {prune} from './prune.ts'
import type {Evaluator, Scope} from './scope.ts'
import {repeating, type StaticContext} from './static-context.ts'
import {compileDeepWalk, compileWalk, startOf, type Walk} from './steps.ts'

/** The right side of a slash. */
type Stage = (input: Sequence, scope: Scope) => Sequence

/**
 * What is known of the nodes between two steps, which decides whether a step has to sort. `apart`
 * nodes are in document order, and none of them holds another.
 */
type Layout = 'single' | 'apart' | 'sorted' | 'unknown'

export function compilePath(path: Path, context: StaticContext, whole: boolean): Evaluator {
  const steps = [...path.children]
  const head = path.absolute || steps[0]?.type === 'step' ? undefined : steps.shift()
  const start = head ? compile(head, context) : path.absolute ? rootOf : contextNodeOf
  let layout: Layout = head && head.type !== 'contextItem' ? 'unknown' : 'single'
  const stages = steps.flatMap((step, index) => {
    if (isDeep(steps, index + 1)) return []
    const isWhole = whole && index === steps.length - 1
    if (step.type !== 'step') {
      layout = 'sorted'
      return expressionStage(compile(step, repeating(context), isWhole))
    }
    const deep = isDeep(steps, index)
    const walk = (deep ? compileDeepWalk : compileWalk)(step, context, isWhole)
    const reached = layoutAfter(deep ? 'descendant' : step.axis, layout)
    layout = reached === 'unknown' ? 'sorted' : reached
    return axisStage(step, walk, reached === 'unknown', context)
  })

  return (scope) => {
    let items = start(scope)
    for (const stage of stages) items = stage(items, scope)
    return items
  }
}

/** Whether a step goes down from `//`, so that one scan does for both. */
function isDeep(steps: readonly Expression[], index: number): boolean {
  const step = steps[index]
  const goesDown = step?.type === 'step' && (step.axis === 'child' || step.axis === 'attribute')
  return goesDown && takesAnyNode(steps[index - 1], 'descendant-or-self')
}

function layoutAfter(axis: Axis, before: Layout): Layout {
  if (before === 'unknown' || axis === 'self') return before
  if (axis === 'attribute' || axis === 'namespace') return 'apart'
  if (before === 'sorted') return 'unknown'
  if (axis === 'child') return 'apart'
  if (axis === 'descendant' || axis === 'descendant-or-self') return 'sorted'
  if (before === 'apart') return 'unknown'
  if (axis === 'parent') return 'single'
  return axis.endsWith('sibling') ? 'apart' : 'sorted'
}

function axisStage(step: Step, walk: Walk, sorts: boolean, context: StaticContext): Stage {
  const prunes = step.children.every((predicate) => ignoresPosition(predicate, context))
  return (input, scope) => {
    const starts = toArray(input).map((item) => startOf(item, 'XPTY0019', scope))
    if (starts.length === 1) return walk(starts[0] as XNode, scope)
    const nodes: XNode[] = []
    for (const start of prunes ? prune(starts, step.axis) : starts)
      append(nodes, walk(start, scope))
    return sorts ? inDocumentOrder(nodes) : nodes
  }
}

function expressionStage(evaluate: Evaluator): Stage {
  return (input, scope) => {
    const items = toArray(input)
    const size = (): number => items.length
    const results: XItem[] = []
    let position = 0
    for (const item of items) {
      append(results, evaluate(scope.focusOn(startOf(item, 'XPTY0019', scope), ++position, size)))
    }
    if (results.every(isNode)) return inDocumentOrder(results)
    if (!results.some(isNode)) return results
    return fail('XPTY0018', 'The last step of a path gives both nodes and values; use `!` for `/`')
  }
}

function isNode(item: XItem): item is XNode {
  return item.kind === 'node'
}

function contextNodeOf(scope: Scope): [XNode] {
  return [startOf(focusOf(scope).item, 'XPTY0020', scope)]
}

function rootOf(scope: Scope): [XNode] {
  const [{root}] = contextNodeOf(scope)
  if (scope.standard && root.nodeKind !== 'document') {
    fail('XPDY0050', 'A path that starts with `/` needs a document at the top of the tree')
  }
  return [root]
}

/** Keeps `//a[@id = //b/@ref]` from scanning the document again for each `a`. */
export function oncePerRoot(evaluate: Evaluator): Evaluator {
  return (scope) => {
    const [root] = rootOf(scope)
    const memo = scope.run.memos.get(evaluate)
    if (memo?.root === root) return memo.result
    const result = settle(evaluate(scope))
    scope.run.memos.set(evaluate, {root, result})
    return result
  }
}
