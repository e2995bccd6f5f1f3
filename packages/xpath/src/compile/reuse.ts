import {effectCount, nextSerial} from '../model/effects.ts'
import type {XNode} from '../model/node.ts'
import {empty, type Sequence, toArray} from '../model/sequence.ts'
import {isHeld} from '../model/sequence-helpers.ts'
import {isReusable, Replay} from '../sequences/replay.ts'
import type {Expression} from '../syntax/ast.ts'
import {type Climb, type Input, inputsOf, isPositional} from './inputs.ts'
import type {Evaluator, Scope} from './scope.ts'
import {contextItem, type StaticContext} from './static-context.ts'

// A part of a loop's body is evaluated again only when one of its inputs has changed. It is never
// evaluated earlier than it would be otherwise, so a branch that is not taken raises no error.

interface Result {
  value: Sequence
  /** The maps and arrays that the evaluation made have later serials. */
  readonly serial: number
  isShared: boolean
}

/** Whether an expression leaves out something that changes with each turn of the loop around it. */
export function isWorthReusing(node: Expression, context: StaticContext): boolean {
  if (context.varying.length === 0 || isTrivial(node)) return false
  const inputs = inputsOf(node, context)
  return (
    !inputs.some(isPositional) &&
    context.varying.some((each) => inputs.every(({id}) => id !== each))
  )
}

/** Has `node` compiled, and reuses its value while its inputs stay the same. */
export function reusing(
  node: Expression,
  context: StaticContext,
  compile: (context: StaticContext) => Evaluator
): Evaluator {
  const inputs = inputsOf(node, context)
  const evaluate = compile({...context, varying: inputs.map(({id}) => id)})
  const keyOf = compileKey(inputs, context)
  return (scope) => {
    const results = scope.run.memos.of<Result>(evaluate)
    const key = keyOf(scope)
    const known = results.find(key)
    if (known) return shared(known)
    const effects = effectCount()
    const serial = nextSerial()
    const value = evaluate(scope)
    if (effectCount() !== effects) return value
    if (!isHeld(value) || value.every((item) => isReusable(item, serial)))
      results.add(key, {value, serial, isShared: false})
    return value
  }
}

/** The values of inputs. Those of the caller's variables never change, so they are left out. */
export function compileKey(
  inputs: readonly Input[],
  {locals}: StaticContext
): (scope: Scope) => Sequence[] {
  const readers = inputs.flatMap(({base, climb}): Evaluator | [] => {
    const depth = locals.indexOf(base)
    if (depth === -1 && base !== contextItem) return []
    return (scope) => {
      const value = depth !== -1 ? scope.local(depth) : scope.focus ? [scope.focus.item] : empty
      const only = climb && isHeld(value) && value.length === 1 ? value[0] : undefined
      return climb && only?.kind === 'node' ? climbFrom(only, climb) : value
    }
  })
  return (scope) => readers.map((read) => read(scope))
}

function climbFrom(start: XNode, climb: Climb): Sequence {
  if (climb === 'root') return [start.root]
  let node: XNode | undefined = start
  for (let left = climb.parents; left > 0; left--) node = node?.parent
  if (!node) return empty
  return climb.ancestor ? toArray(node.axis('ancestor', {local: climb.ancestor})) : [node]
}

/** The items of a lazy value are kept only once it is wanted a second time. */
function shared(result: Result): Sequence {
  if (!result.isShared && result.value.length === undefined)
    result.value = new Replay(result.value, result.serial)
  result.isShared = true
  return result.value
}

/** Whether evaluating it costs no more than looking it up. */
function isTrivial(node: Expression): boolean {
  if (!('children' in node) || node.type === 'inlineFunction') return true
  if (node.type === 'call') return node.children.length === 0
  return node.type === 'list' && node.children.length < 2
}
