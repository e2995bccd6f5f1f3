import {extname} from 'node:path'
import type {Format, Mapping} from '@redata/core'
import {basic, Registry} from 'redata/internal'

/** The packages that are loaded when they are needed, each under its usual extension. */
const loaders: Readonly<Record<string, () => Promise<object>>> = {
  toml: () => import('@redata/toml'),
  ini: () => import('@redata/ini'),
  env: () => import('@redata/env'),
  properties: () => import('@redata/properties'),
  csv: () => import('@redata/csv'),
  tsv: () => import('@redata/csv'),
  tf: () => import('@redata/hcl'),
  md: () => import('@redata/frontmatter'),
  'yaml-template': () => import('./yaml-template.ts'),
  mixed: () => import('@redata/mixed')
}

/** The formats and mappings of one run. It grows as the run meets formats that are not loaded yet. */
export class Formats {
  /** What has been loaded so far. It has every format that can be told by content. */
  loaded: Registry = basic
  readonly #waiting = new Map(Object.entries(loaders))

  /** Adds formats and mappings that win over those of the same name. */
  prefer(formats: readonly Format[], mappings: readonly Mapping[]): void {
    this.loaded = this.loaded.with(formats, mappings)
  }

  async all(): Promise<Registry> {
    for (const key of this.#waiting.keys()) await this.#load(key)
    return this.loaded
  }

  /** A format by its name or extension. `flag` is for the error. */
  async byName(name: string, flag: string): Promise<Format> {
    const isIt = (format: Format): boolean => format.name === name
    if (!this.loaded.formats.some(isIt)) await this.#load(name)
    return this.loaded.formats.find(isIt) ?? (await this.all()).format(name, flag)
  }

  async byExtension(path: string): Promise<Format | undefined> {
    if (!this.loaded.byExtension(path)) await this.#load(extname(path).slice(1))
    return this.loaded.byExtension(path) ?? (await this.all()).byExtension(path)
  }

  async #load(key: string): Promise<void> {
    const load = this.#waiting.get(key)
    if (!load) return
    this.#waiting.delete(key)
    const added = Object.values(await load()).filter(isFormat)
    // A package with two formats is listed twice.
    this.loaded = new Registry(
      [...new Set([...this.loaded.formats, ...added])],
      this.loaded.mappings
    )
  }
}

/** A plugin brings its own copy of core, so formats and mappings are told by their shape. */
export function isFormatOrMapping(value: unknown): value is Format | Mapping {
  const {name, definition} = (value ?? {}) as Partial<Mapping>
  return typeof name === 'string' && typeof definition === 'object'
}

export function isFormat(value: unknown): value is Format {
  return isFormatOrMapping(value) && 'extensions' in value
}
