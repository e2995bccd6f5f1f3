import type {FormatName, MappingName} from 'redata'
import {type ExampleName, examples} from './examples.ts'
import type {Settings} from './task.ts'

/** The entries of a menu: each value, and its label. */
export type Choices<Value> = ReadonlyArray<readonly [Value, string]>

export const modes: Choices<Settings['mode']> = [
  ['convert', 'Convert'],
  ['query', 'Query'],
  ['edit', 'Edit']
]

export const views: Choices<'result' | 'tree'> = [
  ['result', 'Result'],
  ['tree', 'Tree']
]

export const operations = named<Settings['op']>('set', 'add', 'delete', 'rename')

export const valueKinds: Choices<Settings['valueAs']> = [
  ['guess', 'Same type'],
  ['string', 'String'],
  ['json', 'JSON'],
  ['yaml', 'YAML'],
  ['xml', 'XML'],
  ['expr', 'XPath']
]

const writable: Choices<FormatName> = [
  ['json', 'JSON'],
  ['jsonc', 'JSONC'],
  ['jsonl', 'JSON Lines'],
  ['xml', 'XML'],
  ['yaml', 'YAML']
]

const readable: Choices<FormatName> = [...writable, ['mixed', 'Mixed']]

export const targets: Choices<FormatName | undefined> = [[undefined, 'As source'], ...writable]

export const mappings: Choices<MappingName | undefined> = [
  [undefined, 'Default'],
  ...named<MappingName>('compact', 'dotnet', 'items', 'named', 'w3c', 'jsonml')
]

export function sourceFormats(detected: string | undefined): Choices<FormatName | undefined> {
  const label = readable.find(([name]) => name === detected)?.[1]
  return [[undefined, label ? `Detect (${label})` : 'Detect'], ...readable]
}

export function exampleNames(chosen: ExampleName | undefined): Choices<ExampleName | undefined> {
  const names = named(...(Object.keys(examples) as ExampleName[]))
  return chosen ? names : [[undefined, 'Choose one'], ...names]
}

function named<Name extends string>(...names: Name[]): Choices<Name> {
  return names.map((name) => [name, name])
}
