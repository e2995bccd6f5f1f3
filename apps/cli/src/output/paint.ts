import type {Channel, Io} from '../io.ts'

const codes = {bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36} as const

export type Paint = (style: keyof typeof codes, text: string) => string

/** Colours text for a terminal, unless `NO_COLOR` is set, and leaves it alone for anything else. */
export function paintFor(channel: Channel, env: Io['env']): Paint {
  const isColoured = !env.NO_COLOR && env.TERM !== 'dumb' && channel.columns() !== undefined
  return (style, text) => (isColoured ? `\x1b[${codes[style]}m${text}\x1b[0m` : text)
}
