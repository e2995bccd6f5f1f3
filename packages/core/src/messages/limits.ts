import type {Limits} from '../contracts/options.ts'
import {badOption} from './bad-option.ts'
import {grouped} from './text.ts'

export type LimitName = keyof Limits

export const coreSource = '@redata/core'

export const defaultLimits = {
  maxDepth: 1000,
  maxSize: 256 * 1024 * 1024,
  maxNodes: 15_000_000
} as const

/** The default `maxExpansion`, which grows with the input. */
export function defaultExpansion(inputLength: number): number {
  return Math.max(10_000_000, 20 * inputLength)
}

const heldAtOnce = 'would be held at once; read it piece by piece with `records` (`--records`), or '

const descriptions: Record<LimitName, string> = {
  maxDepth: 'Nesting is deeper than % levels; ',
  maxSize: `More than % bytes ${heldAtOnce}`,
  maxNodes: `More than % nodes ${heldAtOnce}`,
  maxExpansion: 'Entities or aliases expand to more than % characters; if you trust the input, '
}

/** The `ruleId` and reason for a limit that was passed. */
export function describeLimit(name: LimitName, value: number): {ruleId: string; reason: string} {
  const ruleId = `max-${name.slice(3).toLowerCase()}`
  const found = descriptions[name].replace('%', grouped(value))
  return {ruleId, reason: `${found}raise \`${name}\` (\`--${ruleId}\`)`}
}

/** A limit as the caller gave it, if it was given. */
export function readLimit(options: Limits, name: LimitName): number | undefined {
  const value = options[name]
  if (value === undefined || (typeof value === 'number' && value >= 0)) return value
  throw badOption(coreSource, name, value, 'a number of 0 or more')
}
