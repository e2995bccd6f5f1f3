import {focusOf} from '../model/context.ts'
import {fail} from '../model/error.ts'
import type {Axis, XNode} from '../model/node.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {inDocumentOrder} from '../nodes/order.ts'
import type {Expression, Path, Step} from '../syntax/ast.ts'
import {isBareName, takesAnyNode} from '../syntax/steps.ts'
import {ignoresPosition, isSelfContained} from './analysis.ts'
import {compile} from './compile.ts'
import type {Evaluator, Scope} from './scope.ts'
import {append, settle} from './sequences.ts'
import {repeating, type StaticContext} from './static-context.ts'
import {compileWalk, startOf} from './steps.ts'

/** The right side of a slash. */
type Stage = (input: Sequence, scope: Scope) => Sequence

/**
 * What is known of the nodes between two steps, which decides whether a step has to sort. `apart`
 * nodes are in document order, and none of them holds another.
 */
type Layout = 'single' | 'apart' | 'sorted' | 'unknown'

export function compilePath(path: Path, context: StaticContext, whole: boolean): Evaluator {
  const steps = joinDescendantSteps(path.children, context, whole)
  const head = path.absolute || steps[0]?.type === 'step' ? undefined : steps.shift()
  const start = head ? compile(head, context) : path.absolute ? rootOf : contextNodeOf
  let layout: Layout = head && head.type !== 'contextItem' ? 'unknown' : 'single'
  const stages = steps.map((step, index) => {
    const isWhole = whole && index === steps.length - 1
    if (step.type !== 'step') {
      layout = 'sorted'
      return expressionStage(compile(step, repeating(context), isWhole))
    }
    const reached = layoutAfter(step.axis, layout)
    layout = reached === 'unknown' ? 'sorted' : reached
    return axisStage(step, reached === 'unknown', context, isWhole)
  })

  const evaluate: Evaluator = (scope) => {
    let items = start(scope)
    for (const stage of stages) items = stage(items, scope)
    return items
  }
  const isInvariant = path.absolute && context.repeats && isSelfContained(path, context)
  return isInvariant ? oncePerRoot(evaluate) : evaluate
}

/** Makes `//name` one scan of the descendants, where no predicate could tell the difference. */
function joinDescendantSteps(
  steps: readonly Expression[],
  context: StaticContext,
  whole: boolean
): Expression[] {
  const joined: Expression[] = []
  for (const [index, step] of steps.entries()) {
    const joins =
      step.type === 'step' &&
      step.axis === 'child' &&
      takesAnyNode(joined.at(-1), 'descendant-or-self') &&
      !(whole && index === steps.length - 1 && isBareName(step)) &&
      step.children.every((predicate) => ignoresPosition(predicate, context))
    if (joins) joined[joined.length - 1] = {...step, axis: 'descendant'}
    else joined.push(step)
  }
  return joined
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

function axisStage(step: Step, sorts: boolean, context: StaticContext, whole: boolean): Stage {
  const walk = compileWalk(step, context, whole)
  return (input, scope) => {
    const items = toArray(input)
    if (items.length === 1) return walk(startOf(items[0] as XItem, 'XPTY0019', scope), scope)
    const nodes: XNode[] = []
    for (const item of items) append(nodes, walk(startOf(item, 'XPTY0019', scope), scope))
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
function oncePerRoot(evaluate: Evaluator): Evaluator {
  return (scope) => {
    const [root] = rootOf(scope)
    const memo = scope.run.memos.get(evaluate)
    if (memo?.root === root) return memo.result
    const result = settle(evaluate(scope))
    scope.run.memos.set(evaluate, {root, result})
    return result
  }
}
