import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join, posix} from 'node:path'
import {repository} from './places.ts'

/** A module that users may import. */
export interface EntryPoint {
  /** As it is imported: `@redata/core/node`. */
  name: string
  file: string
  description: string
}

interface Manifest {
  name: string
  description?: string
  private?: boolean
  exports?: Record<string, {'redata-source'?: string}>
}

/** A manifest describes only its package as a whole. */
const subpaths: Record<string, string> = {
  './node': 'The parts that work with files, and so need Node',
  './testing': 'Checks for formats and mappings of your own'
}

/** The public entry points of all packages, in the order of their names. */
export function entryPoints(): EntryPoint[] {
  const packages = join(repository, 'packages')
  return readdirSync(packages)
    .flatMap((name) => entryPointsOf(join(packages, name)))
    .sort((left, right) => left.name.localeCompare(right.name, 'en'))
}

/** The page of an entry point in the reference, without its extension: `core-node`. */
export function pageOf(name: string): string {
  return name.replace('@redata/', '').replaceAll('/', '-')
}

function entryPointsOf(folder: string): EntryPoint[] {
  const path = join(folder, 'package.json')
  if (!existsSync(path)) return []
  const manifest: Manifest = JSON.parse(readFileSync(path, 'utf8'))
  if (manifest.private) return []
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, {'redata-source': source}]) => {
    if (source === undefined || subpath === './internal') return []
    const description = (subpath === '.' ? manifest.description : subpaths[subpath]) ?? ''
    return {name: posix.join(manifest.name, subpath), file: join(folder, source), description}
  })
}
