import type {Atomic} from '../model/atomic.ts'
import {atomize} from '../model/atomize.ts'
import {attempt} from '../model/effects.ts'
import {toArray, type XItem} from '../model/sequence.ts'
import type {Binary, Expression, GeneralComparison, ValueComparison} from '../syntax/ast.ts'
import {compileOperand} from './comparisons.ts'
import {compileCondition} from './compile.ts'
import {type Input, inputsOf, isPositional} from './inputs.ts'
import type {Scope} from './scope.ts'
import type {StaticContext} from './static-context.ts'
import {type Rows, ValueIndex} from './value-index.ts'

/** The items that a condition is tested on, again and again. */
export interface Subjects {
  readonly items: readonly XItem[]
  /** Where the condition stands. */
  readonly context: StaticContext
  /** The scope in which it is tested on an item. */
  enter(scope: Scope, item: XItem): Scope
  /** Whether an input differs from one item to the next. */
  isOwn(input: Input): boolean
  /** Whether an input differs from one time to the next. */
  isChanging(input: Input): boolean
}

/** What is known of a condition without testing it on each item. */
interface Narrowed {
  /** Elsewhere it is false, with no error and no effect. Absent for all rows. */
  readonly rows?: Rows | undefined
  /** Whether it has no error and no effect on any row. */
  readonly isSafe: boolean
}

export type Narrowing = (scope: Scope) => Narrowed

const unknown: Narrowed = {isSafe: false}
const comparisons = ['=', '!=', '<', '<=', '>', '>=', 'eq', 'ne', 'lt', 'le', 'gt', 'ge']

/** Indexes the items for conditions that are tested one after the other, as with `and`. */
export function narrowingOfAll(
  conditions: readonly Expression[],
  subjects: Subjects,
  first: Scope
): Narrowing {
  const narrowings = conditions.map((each) => narrowingOf(each, subjects, first))
  return (scope) => {
    let rows: Rows | undefined
    for (const narrow of narrowings) {
      const next = narrow(scope)
      if (!rows || (next.rows && next.rows.length < rows.length)) rows = next.rows
      // A later condition cannot rule out a row on which this one may fail.
      if (!next.isSafe) return {rows, isSafe: false}
    }
    return {rows, isSafe: true}
  }
}

function narrowingOf(node: Expression, subjects: Subjects, first: Scope): Narrowing {
  const inputs = inputsOf(node, subjects.context)
  if (inputs.some(isPositional)) return () => unknown
  if (!inputs.some(subjects.isChanging)) return testedOnce(node, subjects, first)
  if (!inputs.some(subjects.isOwn)) return sameForAll(node, subjects)
  if (node.type === 'list' && node.children.length === 1)
    return narrowingOfAll(node.children, subjects, first)
  if (node.type !== 'binary') return () => unknown
  if (node.operator === 'and') return narrowingOfAll(node.children, subjects, first)
  if (node.operator !== 'or') return compared(node, subjects, first) ?? (() => unknown)
  const sides = node.children.map((side) => narrowingOf(side, subjects, first))
  return (scope) => {
    const both = sides.map((narrow) => narrow(scope))
    const lists = both.map(({rows}) => rows)
    const rows = lists.every((list) => list !== undefined) ? union(lists) : undefined
    return {rows, isSafe: both.every(({isSafe}) => isSafe)}
  }
}

function testedOnce(node: Expression, subjects: Subjects, first: Scope): Narrowing {
  const test = compileCondition(node, subjects.context)
  const answers = subjects.items.map((item) => attempt(() => test(subjects.enter(first, item))))
  const rows = answers.flatMap((answer, row) => (answer === false ? [] : row))
  const narrowed = {rows, isSafe: !answers.includes(undefined)}
  return () => narrowed
}

function sameForAll(node: Expression, {context, items, enter}: Subjects): Narrowing {
  const test = compileCondition(node, context)
  return (scope) => {
    const answer = attempt(() => test(enter(scope, items[0] as XItem)))
    return {rows: answer === false ? [] : undefined, isSafe: answer !== undefined}
  }
}

/** For a comparison of an item's own key with something that is the same for all items. */
function compared(node: Binary, subjects: Subjects, first: Scope): Narrowing | undefined {
  const {context, items, enter, isOwn, isChanging} = subjects
  const key = node.children.find((side) => !inputsOf(side, context).some(isChanging))
  const sought = node.children.find((side) => !inputsOf(side, context).some(isOwn))
  if (!key || !sought || !comparisons.includes(node.operator)) return undefined
  const operator = node.operator as GeneralComparison | ValueComparison
  const keysOf = compileValues(key, operator, context)
  const soughtOf = compileValues(sought, operator, context)
  const index = new ValueIndex(operator)
  const failing: number[] = []
  for (const [row, item] of items.entries()) {
    const keys = keysOf(enter(first, item))
    if (!keys) failing.push(row)
    for (const value of keys ?? []) index.add(value, row)
  }
  return (scope) => {
    const lists: Rows[] = [failing]
    const values = soughtOf(enter(scope, items[0] as XItem))
    if (!values) return unknown
    for (const value of values) {
      const found = index.find(value, scope)
      if (!found) return unknown
      lists.push(...found)
    }
    const isEquality = operator === '=' || operator === 'eq'
    return {rows: isEquality ? union(lists) : undefined, isSafe: failing.length === 0}
  }
}

/** The values of an operand; nothing where it fails, or is not compared value by value. */
function compileValues(
  node: Expression,
  operator: string,
  context: StaticContext
): (scope: Scope) => readonly Atomic[] | undefined {
  const evaluate = compileOperand(node, context)
  const takesOne = /[a-z]/.test(operator)
  return (scope) => {
    const values = attempt(() => toArray(atomize(evaluate(scope))))
    if (takesOne) return values && values.length < 2 ? values : undefined
    return context.xpath1 && values?.some(({family}) => family === 'boolean') ? undefined : values
  }
}

function union(lists: readonly Rows[]): Rows {
  const filled = lists.filter((rows) => rows.length > 0)
  if (filled.length < 2) return filled[0] ?? []
  return [...new Set(filled.flat())].sort((left, right) => left - right)
}
