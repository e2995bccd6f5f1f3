import type {Channel, Io} from '../io.ts'

const codes = {bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 94, cyan: 36} as const

export type Style = keyof typeof codes

export type Paint = (style: Style, text: string) => string

/** Whether a channel gets colour. `FORCE_COLOR` decides, and else a terminal without `NO_COLOR`. */
export function isColoured(channel: Channel, env: Io['env']): boolean {
  if (env.FORCE_COLOR) return !['0', 'false'].includes(env.FORCE_COLOR)
  return !env.NO_COLOR && env.TERM !== 'dumb' && channel.columns() !== undefined
}

/** Colours text where the channel gets colour, and leaves it alone for anything else. */
export function paintFor(channel: Channel, env: Io['env']): Paint {
  const hasColour = isColoured(channel, env)
  return (style, text) => (hasColour ? `\x1b[${codes[style]}m${text}\x1b[0m` : text)
}
