// Loading and setting up commander adds milliseconds to a small job. So the usual command line, which has
// only simple flags and no mistake, is read here. Any other is left to commander.

import type {CommandSpec} from './commands.ts'
import type {FlagSpec, Flags} from './flags.ts'

/** What a command line asks of a command. */
export interface Call {
  operands: string[]
  flags: Flags
}

/** Reads what follows the name of a command, if that is usual. */
export function readUsualLine(spec: CommandSpec, args: readonly string[]): Call | undefined {
  if (spec.flags.some(([, , more]) => more?.isStep)) return undefined
  const operands: string[] = []
  const flags: Record<string, string | true> = {}
  const excluded: string[] = []
  const pending = args.toReversed()
  for (let arg = pending.pop(); arg !== undefined; arg = pending.pop()) {
    if (!looksLikeFlag(arg)) {
      operands.push(arg)
      continue
    }
    const [spelling, , {parse, choices, conflicts = []} = {}] = findFlag(spec, arg) ?? []
    if (spelling === undefined || parse || choices) return undefined
    const value = spelling.endsWith('>') ? pending.pop() : true
    if (value === undefined || (value !== true && looksLikeFlag(value))) return undefined
    flags[nameOf(spelling)] = value
    excluded.push(...conflicts)
  }
  const isSound = takes(spec, operands.length) && !excluded.some((name) => name in flags)
  return isSound ? {operands, flags} : undefined
}

function looksLikeFlag(arg: string): boolean {
  return arg.startsWith('-') && arg !== '-'
}

function findFlag({flags, groups}: CommandSpec, arg: string): FlagSpec | undefined {
  return [...flags, ...groups.flatMap((group) => group.flags)].find(([spelling]) =>
    spelling.replace(',', '').split(' ').includes(arg)
  )
}

/** `-i, --in-place` sets `inPlace`. */
function nameOf(spelling: string): string {
  const long = spelling.slice(spelling.indexOf('--') + 2).split(' ')[0] as string
  const [first = '', ...rest] = long.split('-')
  return first + rest.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
}

/** Whether a command takes so many operands. */
function takes({operands}: CommandSpec, count: number): boolean {
  const required = operands.split('<').length - 1
  return operands.includes('...') ? count >= required : count === required
}
