import {quote} from '@redata/core/internal'
import type {QName} from '../model/atomic.ts'
import {XpathError} from '../model/error.ts'
import {builtInPrefixes} from '../model/namespaces.ts'
import type {Sequence} from '../model/sequence.ts'
import type {Span, Variable} from '../syntax/ast.ts'
import type {Condition, Scope} from './scope.ts'

/** A variable, where it is bound or read. */
type Named = Span & {readonly name: string}

/** What the caller decides about an expression. */
export interface Settings {
  /** Whether the conveniences are off. */
  readonly standard: boolean
  readonly xpath1: boolean
  /** The caller's prefixes, with `''` for the default namespace of elements. */
  readonly namespaces: ReadonlyMap<string, string>
  /** The environment variables that the caller lets an expression see. */
  readonly environment: ReadonlyMap<string, string>
  /** The caller's functions, by `expandedName`. */
  readonly functions: ReadonlyMap<string, (args: readonly Sequence[], scope: Scope) => Sequence>
  /** Lets the caller know when the test of a predicate is running. */
  readonly wrapPredicate?: ((keeps: Condition) => Condition) | undefined
}

/** What is known at one place in an expression before it runs. */
export interface StaticContext extends Settings {
  /** The expanded names of the variables that the expression has bound, innermost first. */
  readonly locals: readonly string[]
  /** Collects the variables that the caller has to supply, by expanded name. */
  readonly externals: Map<string, Variable>
  /** Whether this place may be evaluated many times in one run. */
  readonly repeats: boolean
  /** The ids of the inputs that tell one of those times from the next. */
  readonly varying: readonly string[]
  /** The variables that are bound many times in one run. */
  readonly changing: readonly string[]
}

/** What the context item is called among the inputs of an expression. */
export const contextItem = '.'

export function staticContextOf(settings: Settings): StaticContext {
  return {...settings, locals: [], externals: new Map(), repeats: false, varying: [], changing: []}
}

export function withLocal(context: StaticContext, variable: Named): StaticContext {
  const name = variableName(variable, context)
  const changing = context.repeats ? [name, ...context.changing] : context.changing
  return {...context, locals: [name, ...context.locals], changing}
}

/** The context of a part that is evaluated with each item as its focus. */
export function repeating(context: StaticContext): StaticContext {
  return {...context, repeats: true, varying: [contextItem]}
}

/** The context of a part that is evaluated for each value of some variables. */
export function repeatingWith(context: StaticContext, variables: readonly Named[]): StaticContext {
  const inner = variables.reduce(withLocal, repeating(context))
  return variables.length > 0 ? {...inner, varying: inner.locals.slice(0, variables.length)} : inner
}

export function variableName(variable: Named, settings: Settings): string {
  return expandedName(resolveName(variable.name, '', settings, variable))
}

export function expandedName({namespace, local}: Omit<QName, 'prefix'>): string {
  return `Q{${namespace}}${local}`
}

/** Whether the caller has a function with this local name, in any namespace. */
export function isCustom(local: string, {functions}: Settings): boolean {
  return [...functions.keys()].some((custom) => custom.endsWith(`}${local}`))
}

export function namespaceOf(prefix: string, {namespaces}: Settings): string | undefined {
  return namespaces.get(prefix) ?? builtInPrefixes.get(prefix)
}

/** Takes a name apart. It has a `namespace` only if that is written in it. */
export function splitName(name: string): {prefix: string; local: string; namespace?: string} {
  if (name.startsWith('Q{')) {
    const close = name.indexOf('}')
    const uri = name.slice('Q{'.length, close)
    const namespace = uri.replace(/[ \t\r\n]+/g, ' ').trim()
    return {prefix: '', local: name.slice(close + 1), namespace}
  }
  const colon = name.indexOf(':')
  return {prefix: name.slice(0, Math.max(colon, 0)), local: name.slice(colon + 1)}
}

/** Expands a name. One without a prefix is in the namespace `usual`. */
export function resolveName(name: string, usual: string, settings: Settings, place?: Span): QName {
  const {prefix, local, namespace: written} = splitName(name)
  const namespace = written ?? (prefix === '' ? usual : namespaceOf(prefix, settings))
  if (namespace === undefined) throw unboundPrefix(prefix, place)
  return {prefix, local, namespace}
}

export function unboundPrefix(prefix: string, place?: Span): XpathError {
  const remedy = 'bind it to a namespace, or put a key with a colon in quotes'
  return new XpathError('XPST0081', `The prefix ${quote(prefix)} is not bound; ${remedy}`, place)
}
