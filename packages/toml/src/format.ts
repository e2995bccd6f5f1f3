import {
  defineFormat,
  type FileValue,
  type Format,
  type Input,
  type Nodes,
  type ReadOptions,
  type Root,
  type Scalar,
  type WriteOptions
} from '@redata/core'
import type {Plugin} from 'unified'
import {editToml} from './edit/edit.ts'
import {isDate, numberValue, withSeconds} from './read/literals.ts'
import {readValue, tomlReader} from './read/reader.ts'
import {syntax} from './read/scalars.ts'
import {tidyToml} from './tidy.ts'
import {wasDate} from './write/spell.ts'
import {writeToml} from './write/writer.ts'

/** TOML. It reads version 1.1, and writes 1.0 unless the text that it edits uses 1.1. */
export const tomlFormat: Format = /* @__PURE__ */ defineFormat({
  name: 'toml',
  source: '@redata/toml',
  extensions: ['.toml'],
  filenames: ['Cargo.lock', 'uv.lock', 'poetry.lock', 'pdm.lock', 'Pipfile'],
  vocabulary: 'values',
  keeps: ['comments'],
  ordered: false,
  allowsTabs: true,
  oneDocument: true,
  utf8Only: true,
  checkAs: () => ({strict: true}),
  canHold: isTable,
  reader: tomlReader,
  readValue,
  readScalar,
  write: writeToml,
  edit: editToml,
  tidy: tidyToml
})

function isTable(node: Nodes): boolean {
  if (node.type !== 'root' && node.type !== 'document') return node.type === 'object'
  return node.children.length === 1 && node.children.every(isTable)
}

/** A date over a date is one, and a number over a number may be spelt in any of TOML's ways. */
function readScalar(text: string, old: Scalar): Scalar | undefined {
  if (wasDate(old) && isDate(text)) {
    const lacksSeconds = withSeconds(String(old.value)) !== old.value
    const value = lacksSeconds ? text : withSeconds(text)
    return {type: 'string', value, spelling: {syntax, text: value}}
  }
  const value = old.type === 'number' ? numberValue(text) : undefined
  if (value === undefined || value === text) return undefined
  return {type: 'number', value, spelling: {syntax, text}}
}

/** Reads TOML into a tree. Numbers keep their digits, and dates become strings that stay dates. */
export function fromToml(input: Input, options?: ReadOptions | null): Root {
  return tomlFormat.parse(input, options)
}

/** Writes a tree whose top is an object as TOML. One that was read from TOML keeps its layout. */
export function toToml(tree: Nodes, options?: WriteOptions | null): string {
  return tomlFormat.stringify(tree, options)
}

/** The unified plugin that reads TOML. */
export const tomlParse: Plugin<[(ReadOptions | null)?], string, Root> = tomlFormat.parsePlugin

/** The unified plugin that writes TOML. */
export const tomlStringify: Plugin<[(WriteOptions | null)?], Root, FileValue> =
  tomlFormat.stringifyPlugin
