import {quote} from '@redata/core/internal'
import {convenienceFunctions} from '../functions/conveniences.ts'
import type {Definition} from '../functions/define.ts'
import {families} from '../functions/library.ts'
import type {QName} from '../model/atomic.ts'
import {builtInPrefixes, functionNamespace, schemaNamespace} from '../model/namespaces.ts'
import type {Sequence} from '../model/sequence.ts'
import {anySequence, type Signature} from '../model/sequence-type.ts'
import {functionHint} from '../syntax/hints.ts'
import {aritiesOf, bindDefinition} from './definitions.ts'
import type {Scope} from './scope.ts'
import {expandedName, type Settings, splitName} from './static-context.ts'
import {constructorOf} from './type-operations.ts'

/** A function with a name, at one arity: built in, a constructor, or the caller's. */
export interface Routine extends Signature {
  readonly name: QName
  readonly takesWhole?: boolean | undefined
  /** Takes its arguments as they are, and converts them to its own parameter types. */
  invoke(args: readonly Sequence[], scope: Scope): Sequence
}

const mostArguments = 1_000_000

let library: Map<string, Definition[]> | undefined

export function findRoutine(name: QName, arity: number, settings: Settings): Routine | undefined {
  if (arity < 0 || arity > mostArguments) return undefined
  const custom = settings.functions.get(expandedName(name))
  if (custom) {
    const parameters = Array.from({length: arity}, () => anySequence)
    return {name, parameters, result: anySequence, invoke: custom}
  }
  if (name.namespace === schemaNamespace) return arity === 1 ? constructorOf(name.local) : undefined
  const definition = definitionOf(name, arity, settings)
  if (!definition) return undefined
  const usualName = {...name, prefix: splitName(definition.name).prefix}
  const {takesWhole} = definition
  return {name: usualName, takesWhole, ...bindDefinition(definition, arity, settings)}
}

/** Whether a built-in function takes the context item for an argument that is left out. */
export function readsContextItem(name: QName, arity: number, settings: Settings): boolean {
  const omitted = definitionOf(name, arity, settings)?.parameters.slice(arity) ?? []
  return omitted.some((parameter) => parameter.split(' = ')[1]?.includes('.'))
}

/** Why `findRoutine` found nothing. */
export function explainMissing(
  written: string,
  name: QName,
  arity: number,
  settings: Settings
): string {
  const arities = definitionsOf(name, settings).flatMap(aritiesOf)
  if (name.namespace === schemaNamespace && constructorOf(name.local)) arities.push(1)
  if (arities.length > 0) {
    const least = Math.min(...arities)
    const most = Math.max(...arities)
    const upper = most === least ? '' : Number.isFinite(most) ? ` to ${most}` : ' or more'
    const noun = most === 1 ? 'argument' : 'arguments'
    return `The function ${quote(written)} takes ${least}${upper} ${noun}, found ${arity}`
  }
  if (definitionsOf(name, {standard: false}).length > 0)
    return `There is no function ${quote(written)} in standard XPath; it is one of the conveniences`
  const builtIn = families.flat().map((each) => each.name.replace(/^fn:/, ''))
  const custom = [...settings.functions.keys()].map((key) => splitName(key).local)
  const wanted = name.namespace === functionNamespace ? name.local : written
  return `There is no function ${quote(written)}${functionHint(wanted, [...builtIn, ...custom])}`
}

function definitionOf(name: QName, arity: number, settings: Settings): Definition | undefined {
  return definitionsOf(name, settings).find((each) => {
    const [least, most] = aritiesOf(each)
    return arity >= least && arity <= most
  })
}

function definitionsOf(name: QName, {standard}: Pick<Settings, 'standard'>): readonly Definition[] {
  library ??= indexLibrary()
  const definitions = library.get(expandedName(name)) ?? []
  return standard ? definitions.filter((each) => !convenienceFunctions.includes(each)) : definitions
}

function indexLibrary(): Map<string, Definition[]> {
  const byName = new Map<string, Definition[]>()
  for (const definition of families.flat()) {
    const {prefix, local} = splitName(definition.name)
    const key = expandedName({namespace: builtInPrefixes.get(prefix) ?? '', local})
    byName.set(key, [...(byName.get(key) ?? []), definition])
  }
  return byName
}
