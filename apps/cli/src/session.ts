import {extname} from 'node:path'
import {compact, type Format, type Mapping, type Root} from '@redata/core'
import {basic} from 'redata/internal'
import {usageError} from './errors.ts'
import type {Formats} from './formats.ts'
import type {Io} from './io.ts'
import {isColoured, paintFor} from './output/paint.ts'
import type {Flags} from './program/flags.ts'
import {checkYqHabits} from './program/yq-habits.ts'
import type {Reporter} from './reporter.ts'

/** Runs the transformers of `--use` on a tree. */
export type Transform = (tree: Root, filename: string) => Promise<Root>

/** Adds colour to a text in a format. */
export type Highlight = (text: string, format: Format) => string

/** One run of a command: its flags, with the names in them looked up. */
export interface Session {
  io: Io
  flags: Flags
  /** Whether the command has `--records`. */
  takesRecords: boolean
  /** The files that have been opened as inputs. */
  opened: string[]
  /** The inputs of which nothing is in the output, so that it must not replace them. */
  leftOut: string[]
  /** The files that may be written, where there are many. */
  batch?: readonly string[]
  reporter: Reporter
  formats: Formats
  /** `-f`. */
  from: Format | undefined
  /** `-t`, or else what the extension of `-o` says. */
  to: Format | undefined
  /** `-m`, or else `compact`. */
  mapping: Mapping
  /** The compact mapping, as its flags set it up. */
  compact: Mapping
  transform: Transform | undefined
  /** Absent unless results go to a place that gets colour. */
  highlight: Highlight | undefined
}

/** What is set up before the flags are read, since it decides which flags there are. */
export type Setup = Pick<Session, 'io' | 'formats' | 'reporter' | 'transform'>

export async function createSession(
  setup: Setup,
  flags: Flags,
  takesRecords: boolean
): Promise<Session> {
  const {formats, reporter} = setup
  const {exact, root, array, inferTypes, attributePrefix, textKey, alwaysText, stripNamespaces} =
    flags
  const own = compact({
    exact,
    root,
    arrays: array,
    inferTypes,
    attributePrefix,
    textKey,
    cdataKey: flags.cdataKey,
    alwaysText,
    stripNamespaces
  })
  await checkYqHabits(flags, formats, reporter)
  const to = await formatOfOutput(flags, formats)
  if (to && !to.definition.writer) {
    throw usageError(`The format ${to.name} cannot be written; choose another with \`-t\``)
  }
  const mapping =
    flags.mapping === undefined ? undefined : formats.loaded.mapping(flags.mapping, '--mapping')
  return {
    ...setup,
    flags,
    takesRecords,
    opened: [],
    leftOut: [],
    from: flags.from === undefined ? undefined : await formats.byName(flags.from, '--from'),
    to,
    // The flags of the compact mapping are for ours, not for a plugin's of that name.
    mapping:
      !mapping || (mapping.name === own.name && basic.mappings.includes(mapping)) ? own : mapping,
    compact: own,
    highlight: await highlightFor(setup.io, flags)
  }
}

/** Not even `FORCE_COLOR` puts escape codes into a file of data. */
async function highlightFor({stdout, env}: Io, flags: Flags): Promise<Highlight | undefined> {
  const isStored =
    (flags.inPlace && !flags.diff) || flags.outDir !== undefined || (flags.output ?? '-') !== '-'
  if (isStored || !isColoured(stdout, env) || stdout.isFile?.()) return undefined
  const {highlight} = await import('./output/highlight.ts')
  return (text, format) => highlight(text, format, paintFor(stdout, env))
}

async function formatOfOutput({to, output}: Flags, formats: Formats): Promise<Format | undefined> {
  if (to !== undefined) return formats.byName(to, '--to')
  if (output === undefined) return undefined
  const known = await formats.byExtension(output)
  if (known) return known
  // A name such as `.env.local` says what the file is. An ending such as `.conf` does not.
  const isOnlyEnding = formats.loaded.byFilename(`x${extname(output)}`) !== undefined
  return isOnlyEnding ? undefined : formats.loaded.byFilename(output)
}
