import type {Format, Input, Nodes, ReadOptions, Root, WriteOptions} from '@redata/core'
import {lineFormat} from '@redata/kit'
import {scan} from './scan.ts'
import {spellKey, spellValue} from './spell.ts'

/** The `.env` files of dotenv, Docker Compose and shells. */
export const envFormat: Format = lineFormat({
  name: 'env',
  source: '@redata/env',
  extensions: ['.env'],
  filenames: ['.env.*', '.env-*', '*.env.*', '.flaskenv'],
  fallbackEncoding: {name: 'windows-1252', warns: true},
  joinKey: (key, step) => `${key}_${step}`,
  scan,
  spellKey,
  spellValue
})

/** Reads a `.env` file into a tree of one object of strings. */
export function fromEnv(input: Input, options?: ReadOptions | null): Root {
  return envFormat.parse(input, options)
}

/** Writes an object as a `.env` file. A tree that was read from one keeps its layout. */
export function toEnv(tree: Nodes, options?: WriteOptions | null): string {
  return envFormat.stringify(tree, options)
}

/** The unified plugin that reads a `.env` file. */
export const envParse: Format['parsePlugin'] = envFormat.parsePlugin

/** The unified plugin that writes a `.env` file. */
export const envStringify: Format['stringifyPlugin'] = envFormat.stringifyPlugin
