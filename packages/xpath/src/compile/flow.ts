import type {Sequence} from '../model/sequence.ts'
import {booleanSequence, concatenate, flatMap, settle} from '../model/sequence-helpers.ts'
import type {Binding, Conditional, Expression, List} from '../syntax/ast.ts'
import {compile, compileCondition, placed} from './compile.ts'
import {joinOnVariable} from './joins.ts'
import type {Evaluator, Scope} from './scope.ts'
import {repeatingWith, type StaticContext, withLocal} from './static-context.ts'

export function compileList(node: List, context: StaticContext, whole: boolean): Evaluator {
  const parts = node.children.map((child) => compile(child, context, whole))
  const [only] = parts
  if (only && parts.length === 1) return only
  return (scope) => concatenate(parts.map((part) => part(scope)))
}

export function compileConditional(
  {children}: Conditional,
  context: StaticContext,
  whole: boolean
): Evaluator {
  const condition = compileCondition(children[0], context)
  const then = compile(children[1], context, whole)
  const otherwise = compile(children[2], context, whole)
  return (scope) => (condition(scope) ? then(scope) : otherwise(scope))
}

export function compileBinding(node: Binding, context: StaticContext, whole: boolean): Evaluator {
  const source = compile(node.children[0], context)
  if (node.keyword === 'let') {
    const body = compile(node.children[1], withLocal(context, node), whole)
    return (scope) => body(scope.bind(settle(source(scope))))
  }
  const inner = repeatingWith(context, [node])
  const loop = compileLoop(node, inner, whole)
  const condition = conditionOf(node)
  const join = condition && joinOnVariable(condition, context, inner, loop)
  return placed(node, (scope) => {
    const items = source(scope)
    return join?.(items, scope) ?? loop(items, scope)
  })
}

function compileLoop(
  {keyword, children}: Binding,
  inner: StaticContext,
  whole: boolean
): (items: Sequence, scope: Scope) => Sequence {
  if (keyword === 'for') {
    const body = compile(children[1], inner, whole)
    return (items, scope) => flatMap(items, (item) => body(scope.bind([item])))
  }
  const satisfies = compileCondition(children[1], inner)
  const decisive = keyword === 'some'
  return (items, scope) => {
    for (const item of items) {
      if (satisfies(scope.bind([item])) === decisive) return booleanSequence(decisive)
    }
    return booleanSequence(!decisive)
  }
}

/** The condition without which an item counts for nothing: that of `some`, or of `if … else ()`. */
function conditionOf({keyword, children: [, body]}: Binding): Expression | undefined {
  if (keyword === 'some') return body
  if (keyword !== 'for' || body.type !== 'conditional') return undefined
  const [condition, , otherwise] = body.children
  return otherwise.type === 'list' && otherwise.children.length === 0 ? condition : undefined
}
