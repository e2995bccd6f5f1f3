import {existsSync, statSync} from 'node:fs'
import {resolve as resolvePath} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Format, Mapping, Nodes, Root} from '@redata/core'
import {asRoot, isMessage, Job, quote} from '@redata/core/internal'
import {resolve} from 'import-meta-resolve'
import {type PluggableList, type Preset, type Transformer, unified} from 'unified'
import {VFile} from 'vfile'
import {failure, summaryOf, usageError} from './errors.ts'
import {isFormat, isFormatOrMapping} from './formats.ts'
import type {Io} from './io.ts'
import type {Reporter} from './reporter.ts'
import type {Transform} from './session.ts'

/** What the modules named by `--use` add to the command. */
export interface Plugins {
  formats: Format[]
  mappings: Mapping[]
  transform: Transform | undefined
}

/**
 * Loads modules. Every export that is a format or a mapping counts. The default export may also be
 * a function, which is called with the options, as unified calls a plugin, and gives a format, a
 * mapping or a transformer. It may be a list or a preset of those, as unified takes them.
 */
export async function loadPlugins(
  uses: readonly string[],
  io: Io,
  onMessage: Reporter['onMessage']
): Promise<Plugins> {
  const plugins: Plugins = {formats: [], mappings: [], transform: undefined}
  for (const use of uses) {
    const {name, options} = splitUse(use)
    try {
      const exported = await io.importModule(locate(name))
      const {parts, transforms} = instantiate(exported, options)
      const known = parts.filter(isFormatOrMapping)
      if (known.length === 0 && !transforms) {
        throw new Error(
          'it exports no format or mapping, and no default function that gives one or a transformer'
        )
      }
      // What comes first wins: what options made, and what was named last.
      plugins.formats = [...known.filter(isFormat), ...plugins.formats]
      plugins.mappings = [
        ...known.filter((each): each is Mapping => !isFormat(each)),
        ...plugins.mappings
      ]
      if (transforms)
        plugins.transform = chain(plugins.transform, guard(name, transforms, onMessage))
    } catch (error) {
      throw failure(
        'cannot-load-plugin',
        `Cannot load the plugin ${quote(name)}: ${summaryOf(error)}`
      )
    }
  }
  return plugins
}

type Run = (tree: Root, file: VFile) => Promise<unknown>

function splitUse(use: string): {name: string; options: unknown} {
  const index = isFile(use) ? -1 : use.indexOf('=')
  if (index === -1) return {name: use, options: undefined}
  const name = use.slice(0, index)
  try {
    return {name, options: JSON.parse(use.slice(index + 1))}
  } catch {
    throw usageError(`The options of ${quote(name)} are not JSON; write \`--use 'name={"key":1}'\``)
  }
}

function locate(name: string): string {
  if (isFile(name)) return pathToFileURL(name).href
  try {
    return resolve(name, pathToFileURL(resolvePath('redata')).href)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error
    throw new Error(
      'there is no such file, and no such package is installed in this folder or above'
    )
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile()
}

function instantiate(
  exported: Record<string, unknown>,
  options: unknown
): {parts: unknown[]; transforms: Run | undefined} {
  const {plugins, settings = {}} = presetOf(exported.default)
  if (options !== undefined && !plugins.some((each) => typeof each === 'function')) {
    throw new Error('it was given options, but has no default function to take them')
  }
  const pluggables = plugins
    .filter((each) => each && !isFormatOrMapping(each))
    .map((each) => (typeof each === 'function' && options !== undefined ? [each, options] : each))
  const processor = unified().use({plugins: pluggables as PluggableList, settings})

  // unified has now flattened the presets and merged the options of repeated plugins. Its `freeze`
  // would call the plugins like this too, but drop the formats and mappings that they give.
  const made: unknown[] = []
  for (const [plugin, ...parameters] of processor.attachers) {
    if (parameters[0] === false) continue
    if (parameters[0] === true) parameters[0] = undefined
    made.push(plugin.call(processor, ...parameters))
  }
  processor.attachers.length = 0
  const transformers = made.filter((each) => typeof each === 'function') as Transformer[]
  processor.use(transformers.map((transformer) => () => transformer))
  return {
    parts: [...made, ...plugins, ...Object.values(exported)].flat(),
    transforms: transformers.length > 0 ? (tree, file) => processor.run(tree, file) : undefined
  }
}

/** A default export as a preset, whose list may hold formats and mappings too. */
function presetOf(value: unknown): {plugins: unknown[]; settings?: Preset['settings']} {
  if (typeof value === 'function' || Array.isArray(value)) return {plugins: [value].flat()}
  const {plugins = [], settings} = (value ?? {}) as Preset
  return {plugins, settings}
}

function guard(name: string, run: Run, onMessage: Reporter['onMessage']): Transform {
  return async (tree, filename) => {
    const file = new VFile({path: filename, value: tree.origin?.text})
    let thrown: unknown
    try {
      return asRoot((await run(tree, file)) as Nodes, new Job({filename}).core)
    } catch (error) {
      thrown = error
      if (isMessage(error)) throw error
      throw failure('plugin-failed', `The plugin ${quote(name)} failed: ${summaryOf(error)}`)
    } finally {
      for (const message of file.messages) if (message !== thrown) onMessage(message)
    }
  }
}

function chain(first: Transform | undefined, second: Transform): Transform {
  return first ? async (tree, filename) => second(await first(tree, filename), filename) : second
}
