import {compact} from '../compact/compact.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {MappingDefinition} from '../contracts/mapping.ts'
import type {Vocabulary} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import {badOption} from '../messages/bad-option.ts'
import {coreSource} from '../messages/limits.ts'

/** The mapping that it takes to write some nodes in a format, if any. */
export function mappingBetween(
  from: Vocabulary,
  to: FormatDefinition,
  options: WriteOptions
): MappingDefinition | undefined {
  return from === to.vocabulary ? undefined : mappingOf(options)
}

export function mappingOf({mapping = compact()}: WriteOptions): MappingDefinition {
  if (typeof mapping?.definition === 'object') return mapping.definition
  throw badOption(coreSource, 'mapping', mapping, 'a mapping such as `compact()`')
}

/** Whether a mapping holds each document whole. */
export function isBuffering({joinsDocuments, read, write}: MappingDefinition): boolean {
  return Boolean(joinsDocuments || read || write)
}
