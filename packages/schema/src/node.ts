import {existsSync, readFileSync, statSync} from 'node:fs'
import {isAbsolute, relative, resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import type {JobOptions} from '@redata/core'
import {badOption, fileError, isMessage, Job} from '@redata/core/internal'
import {parse} from 'redata'
import type {FindSchema} from './check/checker.ts'
import {source} from './check/report.ts'
import {compileAddress, type Schema} from './compile/compile.ts'
import type {SchemaFile} from './compile/schema-text.ts'

/** The options of `readSchema` and `declaredSchemas`. */
export interface ReadSchemaOptions extends Omit<JobOptions, 'filename'> {
  /** The paths of local copies, by address. An address that ends in `/` maps to a folder. */
  map?: Readonly<Record<string, string>> | undefined
}

/** Two letters at least, since `C:` starts a path. */
const scheme = /^[a-z][a-z\d+.-]+:/i

/**
 * Compiles the schema in a file of any format, with the files that it refers to. `path` may also be
 * an address, and may end in a fragment such as `#/components/schemas/Pet`.
 */
export function readSchema(path: string, options?: ReadSchemaOptions | null): Schema {
  const given = options ?? {}
  const load = loaderFor(given)
  const isFile = existsSync(path)
  if (!isFile && scheme.test(path)) return compileAddress(path, {...given, load})
  const [file = '', fragment = ''] = isFile ? [path] : path.split(/#(.*)/s)
  // It is read here, because unlike the files that it names it may be a pipe.
  const entry = readFile(file, given)
  return compileAddress(`${entry.url}#${fragment}`, {
    ...given,
    filename: file,
    load: (url) => (url === entry.url ? entry : load(url))
  })
}

/** Finds the schema that each document names, starting from its file. Each is compiled once. */
export function declaredSchemas(options?: ReadSchemaOptions | null): FindSchema {
  const given = {...options, load: loaderFor(options ?? {})}
  const schemas = new Map<string, Schema>()
  return (address, filename = 'input') => {
    const url = URL.parse(address, pathToFileURL(filename).href)?.href ?? address
    const schema = schemas.get(url) ?? compileAddress(url, given)
    schemas.set(url, schema)
    return schema
  }
}

function loaderFor(options: ReadSchemaOptions): (url: string) => SchemaFile | undefined {
  const copies = Object.entries(options.map ?? {})
    .map(([address, path]) => {
      const url = URL.parse(address)?.href.replace(/#$/, '')
      if (url) return {url, path}
      throw badOption(
        source,
        'map',
        address,
        'an absolute address, such as `https://example.com/a.json`'
      )
    })
    .sort((left, right) => right.url.length - left.url.length)

  return (url) => {
    const copy = copies.find((each) =>
      each.url.endsWith('/') ? url.startsWith(each.url) : url === each.url
    )
    if (copy?.url === url) return readFile(copy.path, options)
    const local = copy ? `${pathToFileURL(resolve(copy.path))}/${url.slice(copy.url.length)}` : url
    const path = pathOf(local)
    if (copy && path) return readFile(path, options)
    return path && existsSync(path) && statSync(path).isFile() ? readFile(path, options) : undefined
  }
}

/** The path at a local address, from the working directory if it lies below that. */
function pathOf(url: string): string | undefined {
  // On Windows, an address with a host would be read over the network.
  if (!url.startsWith('file:///')) return undefined
  try {
    const path = fileURLToPath(url)
    const short = relative('', path)
    return short.startsWith('..') || isAbsolute(short) ? path : short
  } catch {
    // It has an escape that no path can hold.
    return undefined
  }
}

function readFile(filename: string, options: ReadSchemaOptions): SchemaFile {
  const {map: _, ...reading} = {...options, filename}
  try {
    const {core} = new Job(reading)
    if (statSync(filename).size > core.limits.maxSize) core.failLimit('maxSize')
    return {
      schema: parse(readFileSync(filename), reading),
      url: pathToFileURL(filename).href,
      filename
    }
  } catch (error) {
    throw isMessage(error) ? error : fileError('read', filename, error)
  }
}
