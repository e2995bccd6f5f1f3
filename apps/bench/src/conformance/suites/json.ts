import {jsonFormat} from '@redata/json'
import {type FormatCase, formatChecks} from '../format-checks.ts'
import {type Check, readCases} from '../suite.ts'

export function checks(folder: string): Iterable<Check> {
  return formatChecks(jsonFormat, readCases<FormatCase>(folder, 'json'))
}
