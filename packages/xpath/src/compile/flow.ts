import {booleanSequence, concatenate, flatMap, settle} from '../model/sequence-helpers.ts'
import type {Binding, Conditional, List} from '../syntax/ast.ts'
import {compile, compileCondition, placed} from './compile.ts'
import type {Evaluator} from './scope.ts'
import {repeating, type StaticContext, withLocal} from './static-context.ts'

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
  const {keyword, children} = node
  const source = compile(children[0], context)
  const inner = withLocal(context, node.name, node)
  if (keyword === 'let') {
    const body = compile(children[1], inner, whole)
    return (scope) => body(scope.bind(settle(source(scope))))
  }
  if (keyword === 'for') {
    const body = compile(children[1], repeating(inner), whole)
    return placed(node, (scope) => flatMap(source(scope), (item) => body(scope.bind([item]))))
  }
  const satisfies = compileCondition(children[1], repeating(inner))
  const decisive = keyword === 'some'
  return placed(node, (scope) => {
    for (const item of source(scope)) {
      if (satisfies(scope.bind([item])) === decisive) return booleanSequence(decisive)
    }
    return booleanSequence(!decisive)
  })
}
