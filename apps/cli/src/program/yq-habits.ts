import {quote} from '@redata/core/internal'
import {usageError, warning} from '../errors.ts'
import type {Formats} from '../formats.ts'
import type {Reporter} from '../reporter.ts'
import type {Flags} from './flags.ts'

/** yq's short names for formats. */
const shortNames = new Map(
  Object.entries({
    c: 'csv',
    j: 'json',
    p: 'properties',
    props: 'properties',
    t: 'tsv',
    x: 'xml',
    y: 'yaml',
    yml: 'yaml'
  })
)

/** The other words that yq takes after `-o`. */
const otherNames = ['a', 'auto', 'base64', 'hcl', 'ini', 'l', 'lua', 's', 'shell', 'toml', 'uri']

/** What to do without the flags of jq and yq that redata does not have. */
const missingFlags: ReadonlyArray<[flag: RegExp, hint: string]> = [
  [/^(?:-r|--raw-output|--unwrapScalar)$/, '`query` prints text bare, unless `-t` is given'],
  [/^(?:-c|--compact-output)$/, 'for one line each, write `-t jsonl`, or `--indent 0`'],
  [/^(?:-C|--colors|--color-output)$/, 'for colour in a pipe, set `FORCE_COLOR=1`'],
  [/^(?:-M|--no-colors|--monochrome-output)$/, 'for no colour, set `NO_COLOR=1`'],
  [/^--arg$/, 'bind a variable with `--var NAME=VALUE`']
]

/** The lines to add to the parser's error, if that is about such flags. `-rc` is two. */
export function hintOnFlag(error: string): string {
  const given = /unknown option '([^'=]*)/.exec(error)?.[1] ?? ''
  if (/^-[\d.]|\s/.test(given))
    return 'redata: note: Put `--` before a VALUE that starts with a dash\n'
  const flags = /^-\w+$/.test(given) ? [...given.slice(1)].map((each) => `-${each}`) : [given]
  const lines = flags.flatMap((flag) =>
    missingFlags
      .filter(([pattern]) => pattern.test(flag))
      .map(([, hint]) => `redata: note: There is no \`${flag}\`; ${hint}\n`)
  )
  return lines.join('')
}

/** Points out the flags that yq has too, with another meaning. */
export async function checkYqHabits(
  flags: Flags,
  formats: Formats,
  reporter: Reporter
): Promise<void> {
  const isOddName = (name = ''): boolean => shortNames.has(name.toLowerCase())
  const isBareWord = /^=?\w+$/.test(flags.output ?? '')
  if (!isBareWord && !isOddName(flags.from) && !isOddName(flags.to)) return
  const registry = await formats.all()
  const warn = (reason: string): void => reporter.onMessage(warning('ambiguous-flag', reason))
  const ownNames = registry.formats.map(({name}) => name)

  // `-o=json` arrives with its `=`.
  const {output = ''} = flags
  const word = output.replace(/^=/, '').toLowerCase()
  const name = shortNames.get(word) ?? word
  if ([...ownNames, ...shortNames.values(), ...otherNames].includes(name)) {
    const flag = ownNames.includes(name) ? `-t ${name}` : '-t'
    warn(
      `\`-o\` writes a file named ${quote(output)}; choose a format with \`${flag}\`, or write ${quote(`./${output}`)} if you mean that file`
    )
  }

  for (const [flag, given = ''] of Object.entries({'-f': flags.from, '-t': flags.to})) {
    const short = given.toLowerCase()
    const meant = shortNames.get(short)
    if (meant === undefined || ownNames.includes(short)) continue
    const taken = registry.byExtension(`.${short}`)?.name
    if (!taken) throw usageError(`No format is named ${quote(given)}; did you mean \`${meant}\`?`)
    if (taken === meant) continue
    warn(
      `\`${flag} ${short}\` means ${taken}, the format of \`.${short}\` files; write \`${flag} ${taken}\` or \`${flag} ${meant}\``
    )
  }
}
