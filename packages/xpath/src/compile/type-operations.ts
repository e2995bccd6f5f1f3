import {quote} from '@redata/core/internal'
import {cast, castToList} from '../atomic/cast.ts'
import {entryTypeOf, isAtomicType} from '../atomic/types.ts'
import {atomize} from '../model/atomize.ts'
import {describeSequence} from '../model/describe.ts'
import {fail, XpathError} from '../model/error.ts'
import {schemaNamespace} from '../model/namespaces.ts'
import {empty, type Sequence} from '../model/sequence.ts'
import {booleanSequence, optionalAtomic, settle} from '../model/sequence-helpers.ts'
import {oneAtomic} from '../model/sequence-type.ts'
import type {AtomicTest, TypeOperation} from '../syntax/ast.ts'
import {matches} from '../types/matches.ts'
import {resolveType, schemaTypeName, unknownType} from '../types/resolve.ts'
import {compile} from './compile.ts'
import type {Routine} from './routines.ts'
import type {Evaluator, Scope} from './scope.ts'
import type {StaticContext} from './static-context.ts'

const abstractTypes = ['anyAtomicType', 'anySimpleType', 'NOTATION']

export function compileTypeOperation(node: TypeOperation, context: StaticContext): Evaluator {
  const {operator, target} = node
  const operand = compile(node.children[0], context)
  if (operator === 'instance of' || operator === 'treat as') {
    const type = resolveType(target, context)
    if (operator === 'instance of') return (scope) => booleanSequence(matches(operand(scope), type))
    return (scope) => {
      const value = settle(operand(scope))
      if (matches(value, type)) return value
      return fail('XPDY0050', `Expected ${quote(type.text)}, found ${describeSequence(value)}`)
    }
  }

  const name = castTarget(target.item as AtomicTest, context)
  const isOptional = target.occurrence === '?'
  if (operator === 'cast as')
    return (scope) => castSequence(operand(scope), name, isOptional, scope)
  return (scope) => {
    // Errors of the operand itself are not the cast's to hide.
    const [head, second] = atomize(operand(scope))
    if (!head || second) return booleanSequence(!head && isOptional)
    try {
      castSequence([head], name, isOptional, scope)
      return booleanSequence(true)
    } catch (error) {
      if (error instanceof XpathError) return booleanSequence(false)
      throw error
    }
  }
}

/** The function `xs:local`, if there is one. */
export function constructorOf(local: string): Routine | undefined {
  if (!isCastTarget(local)) return undefined
  const entry = entryTypeOf(local)
  const most = entry ? Number.POSITIVE_INFINITY : 1
  return {
    name: {prefix: 'xs', local, namespace: schemaNamespace},
    parameters: [{...oneAtomic('anyAtomicType'), least: 0}],
    result: {...oneAtomic(entry ?? local), least: 0, most},
    invoke: ([value = empty], scope) => castSequence(value, local, true, scope)
  }
}

function isCastTarget(name: string): boolean {
  return !abstractTypes.includes(name) && (isAtomicType(name) || entryTypeOf(name) !== undefined)
}

function castTarget(test: AtomicTest, context: StaticContext): string {
  const name = schemaTypeName(test, context)
  if (isCastTarget(name)) return name
  if (!abstractTypes.includes(name)) throw unknownType('XQST0052', test)
  throw new XpathError('XPST0080', `Cannot cast to ${quote(test.name)}, which is abstract`, test)
}

function castSequence(
  sequence: Sequence,
  type: string,
  isOptional: boolean,
  scope: Scope
): Sequence {
  const value = optionalAtomic(sequence, 'the value to cast')
  if (!value) {
    return isOptional
      ? empty
      : fail('XPTY0004', `Expected a value to cast to xs:${type}, found nothing`)
  }
  if (entryTypeOf(type)) return castToList(value, type)
  return [cast(value, type, (prefix) => scope.resolvePrefix(prefix))]
}
