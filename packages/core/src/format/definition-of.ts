import type {Format, FormatDefinition} from '../contracts/format.ts'
import {badOption} from '../messages/bad-option.ts'
import {coreSource} from '../messages/limits.ts'

/** The definition behind the option `from` or `to`. */
export function definitionOf(format: Format | undefined, option: string): FormatDefinition {
  if (typeof format?.definition === 'object') return format.definition
  throw badOption(coreSource, option, format, 'a format such as `jsonFormat`')
}
