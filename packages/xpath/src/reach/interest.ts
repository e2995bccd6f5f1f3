import {type Glance, glanceOf} from '../compile/glance.ts'
import type {Settings} from '../compile/static-context.ts'
import {bareName, type Reach} from './reach.ts'

// How much of a node is needed.
export const nothing = 0
export const itself = 1
export const whole = 2

/** What an expression wants with the nodes of one name. */
export interface Interest {
  readonly need: number
  /** Whether a step can find such a node without passing its parent. */
  readonly isDeep: boolean
  /** The first predicate of the only step that asks for the name. What that refuses is never used. */
  readonly sieve: Glance | undefined
}

export const noInterest: Interest = {need: nothing, isDeep: false, sieve: undefined}

export function interestIn(name: string, {names}: Reach, settings: Settings): Interest {
  // Members such as `@xmlns` and `@xml:lang` speak for all that is around them.
  if (name.startsWith('@xml')) return {need: whole, isDeep: true, sieve: undefined}
  const use = names.get(bareName(name))
  if (!use) return noInterest
  const predicate = use.steps.length === 1 ? use.steps[0]?.children[0] : undefined
  const sieve = predicate && glanceOf(predicate, settings)
  return {need: use.isWhole ? whole : itself, isDeep: use.isDeep, sieve}
}
