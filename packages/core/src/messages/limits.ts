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

const streamIt = 'read it piece by piece with `records` (`--records`), or '

const descriptions: Record<LimitName, {flag: string; found: string; remedy: string}> = {
  maxDepth: {flag: 'max-depth', found: 'Nesting is deeper than % levels', remedy: ''},
  maxSize: {flag: 'max-size', found: 'More than % bytes would be held at once', remedy: streamIt},
  maxNodes: {flag: 'max-nodes', found: 'More than % nodes would be held at once', remedy: streamIt},
  maxExpansion: {
    flag: 'max-expansion',
    found: 'Entities or aliases expand to more than % characters',
    remedy: 'if you trust the input, '
  }
}

/** The `ruleId` and reason for a limit that was passed. */
export function describeLimit(name: LimitName, value: number): {ruleId: string; reason: string} {
  const {flag, found, remedy} = descriptions[name]
  const reason = `${found.replace('%', grouped(value))}; ${remedy}raise \`${name}\` (\`--${flag}\`)`
  return {ruleId: flag, reason}
}

/** A limit as the caller gave it, if it was given. */
export function readLimit(options: Limits, name: LimitName): number | undefined {
  const value = options[name]
  if (value === undefined || (typeof value === 'number' && value >= 0)) return value
  throw badOption(coreSource, name, value, 'a number of 0 or more')
}
