import {compact, type Format, type Mapping, type Root} from '@redata/core'
import {builtin, type Registry} from 'redata/internal'
import {usageError} from './errors.ts'
import type {Io} from './io.ts'
import type {Flags} from './program/flags.ts'
import {checkYqHabits} from './program/yq-habits.ts'
import type {Reporter} from './reporter.ts'

/** Runs the transformers of `--use` on a tree. */
export type Transform = (tree: Root, filename: string) => Promise<Root>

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
  registry: Registry
  /** `-f`. */
  from: Format | undefined
  /** `-t`, or else what the extension of `-o` says. */
  to: Format | undefined
  /** `-m`, or else `compact`. */
  mapping: Mapping
  /** The compact mapping, as its flags set it up. */
  compact: Mapping
  transform: Transform | undefined
}

export async function createSession(
  io: Io,
  flags: Flags,
  reporter: Reporter,
  takesRecords: boolean
): Promise<Session> {
  const plugins =
    flags.use && (await (await import('./plugins.ts')).loadPlugins(flags.use, io, reporter))
  const {exact, root, array, inferTypes, attributePrefix, textKey, alwaysText, stripNamespaces} =
    flags
  const own = compact({
    exact,
    root,
    arrays: array,
    inferTypes,
    attributePrefix,
    textKey,
    alwaysText,
    stripNamespaces
  })
  const registry = builtin.with([], [own]).with(plugins?.formats ?? [], plugins?.mappings ?? [])
  checkYqHabits(flags, registry, reporter)
  const to =
    flags.to === undefined ? registry.byExtension(flags.output) : registry.format(flags.to, '--to')
  if (to && !to.definition.writer) {
    throw usageError(`The format ${to.name} cannot be written; choose another with \`-t\``)
  }
  return {
    io,
    flags,
    takesRecords,
    opened: [],
    leftOut: [],
    reporter,
    registry,
    from: flags.from === undefined ? undefined : registry.format(flags.from, '--from'),
    to,
    mapping: registry.mapping(flags.mapping, '--mapping') ?? own,
    compact: own,
    transform: plugins?.transform
  }
}
