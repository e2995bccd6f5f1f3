import {toDouble} from '../atomic/cast.ts'
import {valueCompare} from '../atomic/compare.ts'
import {isNumeric, type Numeric, xsInteger} from '../model/atomic.ts'
import {effectiveBoolean} from '../model/atomize.ts'
import {checkDeadline} from '../model/deadline.ts'
import {empty, first, lazy, type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {isHeld, settle, sizer} from '../model/sequence-helpers.ts'
import {slice} from '../sequences/slices.ts'
import type {Expression, Filter} from '../syntax/ast.ts'
import {ignoresItem, ignoresPosition, lastPositionOf} from './analysis.ts'
import {compile, compileCondition, placed} from './compile.ts'
import {type Glance, glanceOf} from './glance.ts'
import {firstChanging, joinOnPredicates} from './joins.ts'
import {isWorthReusing} from './reuse.ts'
import type {Condition, Evaluator, Scope} from './scope.ts'
import {repeating, type StaticContext} from './static-context.ts'

export type Predicate = <T extends XItem>(input: Sequence<T>, scope: Scope) => Sequence<T>

/** Compiles a filter together with those inside it, down to the first whose predicate changes. */
export function compileFilter(filter: Filter, context: StaticContext): Evaluator {
  const chain = [filter]
  let [inner] = filter.children
  for (; inner.type === 'filter' && !isWorthReusing(inner, context); [inner] = inner.children)
    chain.push(inner)
  const all = chain.reverse().map(({children}) => children[1])
  const changing = firstChanging(all, context)
  const nodes = all.slice(changing)
  const base = compile((chain.at(changing) as Filter).children[0], context)
  const sift = inTurn(nodes.map((node) => compilePredicate(node, context)))
  if (changing === -1) return (scope) => sift(base(scope), scope)
  const join = joinOnPredicates(nodes, context, {gather: (input) => [input], sift})
  return (scope) => {
    const input = base(scope)
    return join(input, scope) ?? sift(input, scope)
  }
}

/** Applies each predicate to what the one before has kept. */
export function inTurn(predicates: readonly Predicate[]): Predicate {
  return (input, scope) => {
    let kept = input
    for (const predicate of predicates) kept = predicate(kept, scope)
    return kept
  }
}

export function compilePredicate(node: Expression, outer: StaticContext): Predicate {
  const context = repeating(outer)
  if (ignoresItem(node, context)) return selecting(compileChoice(node, context))
  if (ignoresPosition(node, context))
    return filtering(compileCondition(node, context), context, glanceOf(node, context))
  const choose = compileChoice(node, context)
  const filter = filtering((scope) => {
    const choice = choose(scope)
    return typeof choice === 'boolean' ? choice : choice === scope.focus?.position
  }, context)
  const last = lastPositionOf(node, context)
  return last === undefined ? filter : (input, scope) => filter(slice(input, 0, last), scope)
}

/** What a predicate's value asks for: the item at a position, or whether to keep one. */
function compileChoice(
  node: Expression,
  context: StaticContext
): (scope: Scope) => number | boolean {
  const evaluate = compile(node, context)
  return placed(node, (scope) => {
    const value = settle(evaluate(scope))
    const only = value.length === 1 ? first(value) : undefined
    if (only?.kind === 'atomic' && isNumeric(only)) return positionOf(only, scope)
    return effectiveBoolean(value, context.standard)
  })
}

function positionOf(number: Numeric, scope: Scope): number | false {
  const position = toDouble(number)
  if (!Number.isSafeInteger(position) || position < 1) return false
  return (
    (number.family === 'integer' || valueCompare('eq', number, xsInteger(position), scope)) &&
    position
  )
}

/** A predicate with one value for all items, such as `[1]` or `[last()]`, is evaluated once. */
function selecting(choose: (scope: Scope) => number | boolean): Predicate {
  return (input, scope) => {
    const head = first(input)
    if (head === undefined) return empty
    const choice = choose(scope.focusOn(head, 1, sizer(input)))
    if (typeof choice === 'boolean') return choice ? input : empty
    return choice === 1 ? [head] : toArray(slice(input, choice - 1, choice))
  }
}

function filtering(test: Condition, {wrapPredicate}: StaticContext, glance?: Glance): Predicate {
  const condition = wrapPredicate?.(test) ?? test
  return (input, scope) => {
    const size = sizer(input)
    function keeps(item: XItem, position: number): boolean {
      checkDeadline()
      const isElement = item.kind === 'node' && item.nodeKind === 'element'
      const verdict = isElement ? glance?.(item.node) : undefined
      return verdict ?? condition(scope.focusOn(item, position, size))
    }
    if (isHeld(input)) return input.filter((item, index) => keeps(item, index + 1))
    return lazy(function* () {
      let position = 0
      for (const item of input) if (keeps(item, ++position)) yield item
    })
  }
}
