import {examples} from './examples.ts'
import * as task from './task.ts'
import type {Entry} from './work/work.ts'

/** The entries of a menu: each value, and its label. */
export type Choices<Value> = ReadonlyArray<readonly [Value, string]>

export const modes: Choices<task.Settings['mode']> = task.modes.map((mode) => [
  mode,
  mode.replace(/^./, (letter) => letter.toUpperCase())
])

export const views: Choices<'result' | 'tree'> = [
  ['result', 'Result'],
  ['tree', 'Tree']
]

export const operations = named(task.operations)

export function valueKinds({formats}: task.Catalog): Choices<string> {
  const names = formats.map(({name}) => name)
  return [['guess', 'Same type'], ['string', 'String'], ['expr', 'XPath'], ...named(names)]
}

export function sourceFormats(
  {formats}: task.Catalog,
  detected: string | undefined
): Choices<string | undefined> {
  const names = formats.map(({name}) => name)
  return [[undefined, detected ? `Detect (${detected})` : 'Detect'], ...named(names)]
}

export function targets({formats}: task.Catalog): Choices<string | undefined> {
  const names = formats.filter(({canWrite}) => canWrite).map(({name}) => name)
  return [[undefined, 'As source'], ...named(names)]
}

export function mappings(catalog: task.Catalog): Choices<string | undefined> {
  return [[undefined, 'Default'], ...named(catalog.mappings)]
}

/** The user's own work, and then the examples. */
export function entries(draftCount: number): Choices<Entry> {
  const drafts = Array.from(
    {length: draftCount},
    (_, index) => [index, index === 0 ? 'Your work' : `Your work ${index + 1}`] as const
  )
  return [...drafts, ...named(Object.keys(examples) as Array<keyof typeof examples>)]
}

function named<Name extends string>(names: readonly Name[]): Choices<Name> {
  return names.map((name) => [name, name])
}
