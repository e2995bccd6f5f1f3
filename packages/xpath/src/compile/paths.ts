import {focusOf} from '../model/context.ts'
import {fail} from '../model/error.ts'
import type {Axis, XNode} from '../model/node.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {append, isHeld} from '../model/sequence-helpers.ts'
import {inDocumentOrder} from '../nodes/order.ts'
import type {Expression, Path} from '../syntax/ast.ts'
import {takesAnyNode} from '../syntax/steps.ts'
import {compile} from './compile.ts'
import {variablesOf} from './inputs.ts'
import {isWorthReusing, reusing} from './reuse.ts'
import type {Evaluator, Scope} from './scope.ts'
import {repeating, type StaticContext} from './static-context.ts'
import {type CompiledStep, compileWalk, startOf} from './steps.ts'

/** The right side of a slash. */
type Stage = (input: Sequence, scope: Scope) => Sequence

/**
 * What is known of the nodes between two steps, which decides whether a step has to sort. `apart`
 * nodes are in document order, and none of them holds another.
 */
type Layout = 'single' | 'apart' | 'sorted' | 'unknown'

/** The first steps of a path. */
interface Start {
  readonly evaluate: Evaluator
  readonly layout: Layout
  /** How many of the path's children it stands for. */
  readonly length: number
}

export function compilePath(path: Path, context: StaticContext, whole: boolean): Evaluator {
  return compileSteps(path, context, whole).evaluate
}

function compileSteps(path: Path, context: StaticContext, whole: boolean): Start {
  const start = compileFixedStart(path, context) ?? compileHead(path, context)
  const steps = path.children.slice(start.length)
  let {layout} = start
  const stages = steps.flatMap((step, index) => {
    if (isDeep(steps, index + 1)) return []
    const isWhole = whole && index === steps.length - 1
    if (step.type !== 'step') {
      layout = 'sorted'
      return expressionStage(compile(step, repeating(context), isWhole))
    }
    const deep = isDeep(steps, index)
    const reached = layoutAfter(deep ? 'descendant' : step.axis, layout)
    layout = reached === 'unknown' ? 'sorted' : reached
    return axisStage(
      compileWalk(step, context, {whole: isWhole, isDeep: deep}),
      reached === 'unknown'
    )
  })

  const evaluate: Evaluator = (scope) => {
    let items = start.evaluate(scope)
    for (const stage of stages) items = stage(items, scope)
    return items
  }
  return {evaluate, layout, length: path.children.length}
}

function compileHead({absolute, children: [head]}: Path, context: StaticContext): Start {
  if (absolute || !head || head.type === 'step')
    return {evaluate: absolute ? rootOf : contextNodeOf, layout: 'single', length: 0}
  const layout = head.type === 'contextItem' ? 'single' : 'unknown'
  return {evaluate: compile(head, context), layout, length: 1}
}

/** In a loop, the steps before the first that changes with each turn: `/a/b` of `/a/b/c[$i]`. */
function compileFixedStart(path: Path, context: StaticContext): Start | undefined {
  if (context.varying.length === 0) return undefined
  const {children} = path
  const startTo = (end: number): Path => ({...path, children: children.slice(0, end)})
  const changing = children.findIndex(
    (child, index) =>
      variablesOf([child], context).length > 0 && !isWorthReusing(startTo(index + 1), context)
  )
  const length = isDeep(children, changing) ? changing - 1 : changing
  const hasStep = length > (path.absolute || children[0]?.type === 'step' ? 0 : 1)
  const fixed = startTo(length)
  if (!hasStep || !isWorthReusing(fixed, context)) return undefined
  let layout: Layout = 'unknown'
  const evaluate = reusing(fixed, context, (inner) => {
    const start = compileSteps(fixed, inner, false)
    layout = start.layout
    return start.evaluate
  })
  return {evaluate, layout, length}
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

function axisStage({walk, startsOf, join}: CompiledStep, sorts: boolean): Stage {
  return (input, scope) => {
    const joined = join?.(input, scope) as Sequence<XNode> | undefined
    if (joined) return sorts && isHeld(joined) ? inDocumentOrder(joined) : joined
    const starts = startsOf(input, scope)
    if (starts.length === 1) return walk(starts[0] as XNode, scope)
    const nodes: XNode[] = []
    for (const start of starts) append(nodes, walk(start, scope))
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
