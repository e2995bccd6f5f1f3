import {extname} from 'node:path'
import type {Format, Mapping} from '@redata/core'
import {csvFormat, tsvFormat} from '@redata/csv'
import {envFormat} from '@redata/env'
import {frontmatterFormat} from '@redata/frontmatter'
import {hclFormat} from '@redata/hcl'
import {gitconfigFormat, iniFormat} from '@redata/ini'
import {jsonFormat} from '@redata/json'
import {mixedFormat} from '@redata/mixed'
import {propertiesFormat} from '@redata/properties'
import {tomlFormat} from '@redata/toml'
import {xmlFormat} from '@redata/xml'
import {yamlFormat, yamlTemplateFormat} from '@redata/yaml'
import {basic, Registry} from 'redata/internal'

/** Formats under their usual extensions. The bundle loads one when its name is first read. */
const loaders: Readonly<Record<string, () => Format[]>> = {
  json: () => [jsonFormat],
  xml: () => [xmlFormat],
  yaml: () => [yamlFormat],
  yml: () => [yamlFormat],
  toml: () => [tomlFormat],
  ini: () => [gitconfigFormat, iniFormat],
  env: () => [envFormat],
  properties: () => [propertiesFormat],
  csv: () => [csvFormat],
  tsv: () => [tsvFormat],
  tf: () => [hclFormat],
  md: () => [frontmatterFormat],
  'yaml-template': () => [yamlTemplateFormat],
  mixed: () => [mixedFormat]
}

/** The formats and mappings of one run. It grows as the run meets formats that are not loaded yet. */
export class Formats {
  #preferred = new Registry([], [])
  #met = this.#preferred
  readonly #waiting = new Map(Object.entries(loaders))

  /** The formats that the run has met so far. Asking for them loads nothing. */
  get met(): readonly Format[] {
    return this.#met.formats
  }

  /** Those that it has met, with the mappings and every format that can be told by content. */
  get loaded(): Registry {
    const {formats, mappings} = basic.with(this.#preferred.formats, this.#preferred.mappings)
    this.#met = new Registry([...new Set([...formats, ...this.met])], mappings)
    return this.#met
  }

  /** Adds formats and mappings that win over those of the same name. */
  prefer(formats: readonly Format[], mappings: readonly Mapping[]): void {
    this.#preferred = this.#preferred.with(formats, mappings)
    this.#met = this.#met.with(formats, mappings)
  }

  async all(): Promise<Registry> {
    for (const key of this.#waiting.keys()) this.#load(key)
    return this.loaded
  }

  /** A format by its name or extension. `flag` is for the error. */
  async byName(name: string, flag: string): Promise<Format> {
    const isIt = (format: Format): boolean => format.name === name
    if (!this.met.some(isIt)) this.#load(name)
    return (
      this.met.find(isIt) ?? this.loaded.formats.find(isIt) ?? (await this.all()).format(name, flag)
    )
  }

  async byExtension(path: string): Promise<Format | undefined> {
    if (!this.#met.byExtension(path)) this.#load(extname(path).slice(1))
    return (
      this.#met.byExtension(path) ??
      this.loaded.byExtension(path) ??
      (await this.all()).byExtension(path)
    )
  }

  #load(key: string): void {
    const load = this.#waiting.get(key)
    if (!load) return
    this.#waiting.delete(key)
    this.#met = new Registry([...this.met, ...load()], this.#met.mappings)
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
