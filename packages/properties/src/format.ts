import type {Format, Input, Nodes, ReadOptions, Root, WriteOptions} from '@redata/core'
import {lineFormat} from '@redata/kit'
import {scan} from './scan.ts'
import {spellKey, spellValue} from './spell.ts'

/** Java's `.properties` files, in UTF-8 or else Latin-1. */
export const propertiesFormat: Format = lineFormat({
  name: 'properties',
  source: '@redata/properties',
  extensions: ['.properties'],
  trailingComments: false,
  fallbackEncoding: {name: 'iso-8859-1', warns: false},
  scan,
  spellKey,
  spellValue
})

/** Reads a `.properties` file into a tree of one object of strings. */
export function fromProperties(input: Input, options?: ReadOptions | null): Root {
  return propertiesFormat.parse(input, options)
}

/** Writes an object as a `.properties` file. A tree that was read from one keeps its layout. */
export function toProperties(tree: Nodes, options?: WriteOptions | null): string {
  return propertiesFormat.stringify(tree, options)
}

/** The unified plugin that reads a `.properties` file. */
export const propertiesParse: Format['parsePlugin'] = propertiesFormat.parsePlugin

/** The unified plugin that writes a `.properties` file. */
export const propertiesStringify: Format['stringifyPlugin'] = propertiesFormat.stringifyPlugin
