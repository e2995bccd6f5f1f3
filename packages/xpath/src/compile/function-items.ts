import type {Mode} from '../model/context.ts'
import type {XFunction} from '../model/function.ts'
import {empty, type Sequence} from '../model/sequence.ts'
import {settle} from '../model/sequence-helpers.ts'
import {anySequence} from '../model/sequence-type.ts'
import {coerce} from '../types/coerce.ts'
import {type FunctionLike, signatureOf} from '../types/matches.ts'
import type {Routine} from './routines.ts'
import type {Scope} from './scope.ts'

/** A named function as an item. It keeps the focus of the place where it was named. */
export function functionItem(routine: Routine, scope: Scope): XFunction {
  const {name, parameters, result} = routine
  const call: XFunction['call'] = (args) => routine.invoke(args, scope)
  return {kind: 'function', name, arity: parameters.length, parameters, result, call}
}

/** A function of the arguments that are still missing. */
export function applyPartially(
  callee: FunctionLike,
  given: ReadonlyArray<Sequence | undefined>,
  mode: Mode
): XFunction {
  const {parameters: all, result} = signatureOf(callee)
  const fixed = given.map(
    (value, index) =>
      value && settle(coerce(value, all[index] ?? anySequence, `argument ${index + 1}`, mode))
  )
  const parameters = all.filter((_, index) => fixed[index] === undefined)
  const call: XFunction['call'] = (args) => {
    let next = 0
    return callee.call(fixed.map((value) => value ?? args[next++] ?? empty))
  }
  return {kind: 'function', name: undefined, arity: parameters.length, parameters, result, call}
}
