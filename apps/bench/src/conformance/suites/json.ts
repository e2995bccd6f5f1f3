import {jsonFormat} from '@redata/json'
import {formatChecks} from '../format-checks.ts'
import {type Check, readCases} from '../suite.ts'

export function checks(folder: string): Iterable<Check> {
  return formatChecks(jsonFormat, readCases(folder, 'json'))
}
