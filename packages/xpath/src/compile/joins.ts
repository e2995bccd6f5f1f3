import {attempt} from '../model/effects.ts'
import {checkLength, lazy, type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {append, isHeld} from '../model/sequence-helpers.ts'
import type {Expression} from '../syntax/ast.ts'
import {ignoresPosition} from './analysis.ts'
import {type Input, inputsOf, isVariable, variablesOf} from './inputs.ts'
import {type Narrowing, narrowingOfAll, type Subjects} from './narrowing.ts'
import {compileKey} from './reuse.ts'
import type {Scope} from './scope.ts'
import {contextItem, repeating, type StaticContext} from './static-context.ts'
import type {Rows} from './value-index.ts'

// A loop that searches the same items in each turn, as in `for $x in a return b[id = $x/id]`, keeps
// them in a table with indexes. These leave out only items for which the condition is sure to be
// false. The rest are tested as always, so the results, their order and the errors are the same.

/** Searches `input`, or gives nothing if the caller is to do so the plain way. */
export type Join = (input: Sequence, scope: Scope) => Sequence | undefined

interface Search {
  /** The items to search, in groups within which positions count. Nothing if they are not to be kept. */
  gather(input: Sequence, scope: Scope): readonly Sequence[] | undefined
  /** Tests what is left of a group. */
  sift(group: Sequence, scope: Scope): Sequence
}

/** A table costs about as much as this many plain searches, so it is not made for fewer. */
const plainSearches = 2

/** The first of some predicates that reads a variable which a loop changes, or -1. */
export function firstChanging(predicates: readonly Expression[], context: StaticContext): number {
  if (context.changing.length === 0) return -1
  return predicates.findIndex((predicate) =>
    inputsOf(predicate, context).some(({base}) => context.changing.includes(base))
  )
}

/** For predicates of which `gather` applies those before the first that changes, and `sift` the rest. */
export function joinOnPredicates(
  predicates: readonly Expression[],
  context: StaticContext,
  search: Search
): Join {
  const rest = predicates.slice(firstChanging(predicates, context))
  const positional = rest.findIndex((predicate) => !ignoresPosition(predicate, context))
  const conditions = positional === -1 ? rest : rest.slice(0, positional)
  const isChanging = ({base}: Input): boolean => context.changing.includes(base)
  const fixed = variablesOf(predicates, context).filter((input) => !isChanging(input))
  return compileJoin(fixed, context, search, (items, first) => {
    const roots = new Set(items.map((item) => (item.kind === 'node' ? item.root : item)))
    const subjects: Subjects = {
      items,
      context: repeating(context),
      enter: (scope, item) => scope.focusOn(item, 1, () => 1),
      isOwn: ({base, climb}) => base === contextItem && (climb !== 'root' || roots.size > 1),
      isChanging
    }
    const narrow = asPredicate(first, context, () => narrowingOfAll(conditions, subjects, first))
    return (scope) => asPredicate(scope, context, () => narrow(scope))
  })
}

/** For a loop that does nothing where a condition is false. `inner` has the loop's variable. */
export function joinOnVariable(
  condition: Expression,
  context: StaticContext,
  inner: StaticContext,
  sift: Search['sift']
): Join | undefined {
  if (!context.repeats) return undefined
  const isOwn = ({base}: Input): boolean => base === inner.locals[0]
  const isChanging = (input: Input): boolean =>
    !isOwn(input) && (!isVariable(input) || context.changing.includes(input.base))
  const fixed = inputsOf(condition, inner).filter((input) => !isOwn(input) && !isChanging(input))
  const enter: Subjects['enter'] = (scope, item) => scope.bind([item])
  return compileJoin(fixed, context, {gather: (input) => [input], sift}, (items, first) =>
    narrowingOfAll([condition], {items, context: inner, enter, isOwn, isChanging}, first)
  )
}

/** `fixed` is what the table depends on, besides the input. */
function compileJoin(
  fixed: readonly Input[],
  context: StaticContext,
  {gather, sift}: Search,
  index: (items: readonly XItem[], scope: Scope) => Narrowing
): Join {
  const keyOf = compileKey(fixed, context)
  return function join(input, scope) {
    const known = scope.run.memos.of<{searches: number; table?: Table | undefined}>(join)
    const key = [input, ...keyOf(scope)]
    const state = known.find(key)
    if (!state) known.add(key, {searches: 1})
    else if (state.searches++ === plainSearches) {
      state.table = attempt(() => {
        const groups = gather(input, scope)
        return groups && new Table(groups, (items) => index(items, scope))
      })
    }
    return state?.table?.search(sift, scope)
  }
}

class Table {
  readonly #items: XItem[] = []
  readonly #groupOfRow: number[] = []
  readonly #groups: readonly Sequence[]
  readonly #narrow: Narrowing | undefined

  constructor(groups: readonly Sequence[], index: (items: readonly XItem[]) => Narrowing) {
    this.#groups = groups.map((group, number) => {
      const items = toArray(group)
      for (const item of items) {
        this.#items.push(item)
        checkLength(this.#groupOfRow.push(number))
      }
      return isHeld(group) ? items : asLazy(items)
    })
    this.#narrow = this.#items.length > 0 ? index(this.#items) : undefined
  }

  search(sift: Search['sift'], scope: Scope): Sequence {
    const rows = this.#narrow ? this.#narrow(scope).rows : []
    if (this.#groups.length === 1) return sift(this.#part(0, rows), scope)
    const found: XItem[] = []
    for (const group of rows ? this.#parts(rows) : this.#groups) append(found, sift(group, scope))
    return found
  }

  #parts(rows: Rows): Sequence[] {
    const byGroup = new Map<number, number[]>()
    for (const row of rows) {
      const group = this.#groupOfRow[row] as number
      if (!byGroup.get(group)?.push(row)) byGroup.set(group, [row])
    }
    return Array.from(byGroup, ([group, own]) => this.#part(group, own))
  }

  /** What came lazily goes on lazily, so that a search for the first match stops at it. */
  #part(number: number, rows: Rows | undefined): Sequence {
    const group = this.#groups[number] as Sequence
    const items = this.#items
    if (!rows) return group
    if (isHeld(group)) return rows.map((row) => items[row] as XItem)
    return lazy(function* () {
      for (const row of rows) yield items[row] as XItem
    })
  }
}

function asLazy(items: readonly XItem[]): Sequence {
  return {items, [Symbol.iterator]: () => items.values()}
}

/** Lets the caller know that a part of a predicate is running. */
function asPredicate<Result>(
  scope: Scope,
  {wrapPredicate}: StaticContext,
  run: () => Result
): Result {
  if (!wrapPredicate) return run()
  let result: Result | undefined
  wrapPredicate(() => {
    result = run()
    return true
  })(scope)
  return result as Result
}
