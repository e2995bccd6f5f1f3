import {quote} from '@redata/core/internal'
import {describeItem} from '../model/describe.ts'
import {fail, XpathError} from '../model/error.ts'
import type {XFunction} from '../model/function.ts'
import {functionNamespace} from '../model/namespaces.ts'
import {optionalItem, settle} from '../model/sequence-helpers.ts'
import {anySequence, type SequenceType} from '../model/sequence-type.ts'
import type * as Ast from '../syntax/ast.ts'
import {coerce} from '../types/coerce.ts'
import {resolveType} from '../types/resolve.ts'
import {compile} from './compile.ts'
import {applyPartially, functionItem} from './function-items.ts'
import {explainMissing, findRoutine, type Routine} from './routines.ts'
import type {Evaluator} from './scope.ts'
import {repeatingWith, resolveName, type StaticContext, variableName} from './static-context.ts'

export function compileCall(node: Ast.Call, context: StaticContext): Evaluator {
  const routine = resolveRoutine(node, node.children.length, context)
  const args = compileArguments(node.children, context, routine.takesWhole)
  if (args.every((arg) => arg !== undefined)) {
    return (scope) =>
      routine.invoke(
        args.map((arg) => arg(scope)),
        scope
      )
  }
  return (scope) => {
    const given = args.map((arg) => arg?.(scope))
    return [applyPartially(functionItem(routine, scope), given, context)]
  }
}

export function compileDynamicCall(node: Ast.DynamicCall, context: StaticContext): Evaluator {
  const [calleeNode, ...argumentNodes] = node.children
  const evaluateCallee = compile(calleeNode, context)
  const args = compileArguments(argumentNodes, context)
  return (scope) => {
    const callee = optionalItem(evaluateCallee(scope), 'a function to call')
    if (!callee || callee.kind === 'atomic' || callee.kind === 'node') {
      const found = callee ? describeItem(callee) : 'nothing'
      fail('XPTY0004', `Expected a function to call, found ${found}`)
    }
    if (callee.arity !== args.length) {
      fail('XPTY0004', `This ${callee.kind} takes ${callee.arity} arguments, found ${args.length}`)
    }
    const given = args.map((arg) => arg?.(scope))
    if (given.every((value) => value !== undefined)) return callee.call(given)
    return [applyPartially(callee, given, context)]
  }
}

export function compileReference(node: Ast.FunctionReference, context: StaticContext): Evaluator {
  const routine = resolveRoutine(node, node.arity, context)
  return (scope) => [functionItem(routine, scope)]
}

export function compileInline(node: Ast.InlineFunction, context: StaticContext): Evaluator {
  const typeOf = (type: Ast.TypeSyntax | undefined): SequenceType =>
    type ? resolveType(type, context) : anySequence
  const inner = repeatingWith(context, node.parameters)
  const names = node.parameters.map((parameter) => variableName(parameter, context))
  const roles = node.parameters.map((parameter, index) => {
    const role = quote(`$${parameter.name}`)
    if (names.indexOf(names[index] ?? '') === index) return role
    throw new XpathError('XQST0039', `The function already has a parameter ${role}`, parameter)
  })
  const parameters = node.parameters.map((parameter) => typeOf(parameter.as))
  const result = typeOf(node.result)
  const body = compile(node.children[0], inner)

  return (scope) => {
    const closure = scope.withoutFocus()
    const call: XFunction['call'] = (args) => {
      let local = closure
      for (const [index, type] of parameters.entries()) {
        const value = coerce(args[index] ?? [], type, roles[index] ?? '', context)
        local = local.bind(settle(value))
      }
      return coerce(settle(body(local)), result, 'the result of the function', context)
    }
    return [{kind: 'function', name: undefined, arity: parameters.length, parameters, result, call}]
  }
}

/** A placeholder gives nothing. */
function compileArguments(
  nodes: readonly Ast.Argument[],
  context: StaticContext,
  whole = false
): Array<Evaluator | undefined> {
  return nodes.map((node) =>
    node.type === 'placeholder' ? undefined : compile(node, context, whole)
  )
}

function resolveRoutine(
  node: Ast.Call | Ast.FunctionReference,
  arity: number,
  context: StaticContext
): Routine {
  const name = resolveName(node.name, functionNamespace, context, node)
  const routine = findRoutine(name, arity, context)
  if (routine) return routine
  throw new XpathError('XPST0017', explainMissing(node.name, name, arity, context), node)
}
