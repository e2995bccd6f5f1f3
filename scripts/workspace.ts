import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {parse} from 'yaml'

export const repository = join(import.meta.dirname, '..')

/** The file that each condition of an entry point leads to. */
export interface Conditions {
  [condition: string]: string | Conditions
}

/** The fields of a package.json that the checks read. */
export interface Manifest {
  name: string
  version: string
  private?: boolean
  description?: string
  license?: string
  keywords?: string[]
  bin?: Record<string, string>
  exports?: Record<string, Conditions>
  imports?: Record<string, Conditions>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

export interface Package {
  folder: string
  manifest: Manifest
  /** Whether it stands in `packages`, and so has to run in browsers. */
  isLibrary: boolean
}

export interface EntryPoint {
  /** What users import, such as `@redata/core/testing`. */
  specifier: string
  conditions: Conditions
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** Every package that pnpm-workspace.yaml takes in. Its patterns are all of the form `group/*`. */
export function findPackages(top: string = repository): Package[] {
  const settings: {packages: string[]} = parse(
    readFileSync(join(top, 'pnpm-workspace.yaml'), 'utf8')
  )
  return settings.packages.flatMap((pattern) => {
    const group = pattern.replace(/\/\*$/, '')
    return readdirSync(join(top, group))
      .sort()
      .map((name) => join(top, group, name))
      .filter((folder) => existsSync(join(folder, 'package.json')))
      .map((folder) => ({folder, manifest: readManifest(folder), isLibrary: group === 'packages'}))
  })
}

/** The files that a condition may lead to, whatever the conditions inside it. */
export function targetsOf(target: string | Conditions | undefined): string[] {
  return typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(targetsOf)
}

export function isPublic({manifest}: Package): boolean {
  return !manifest.private
}

export function entryPointsOf({name, exports = {}}: Manifest): EntryPoint[] {
  return Object.entries(exports).map(([subpath, conditions]) => ({
    specifier: name + subpath.slice(1),
    conditions
  }))
}
