import type {Atomic} from '../model/atomic.ts'
import {decimalToDouble} from './decimal.ts'
import {shortestFloat} from './numbers.ts'
import {atomicToString} from './to-string.ts'

/** A value as plain JavaScript. Dates, durations and names give their text, which loses nothing. */
export function atomicToJs(atomic: Atomic): string | boolean | number | bigint | Uint8Array {
  switch (atomic.family) {
    case 'boolean':
    case 'double':
      return atomic.value
    case 'float':
      return shortestFloat(atomic.value)
    case 'integer':
      return Number.isSafeInteger(Number(atomic.value)) ? Number(atomic.value) : atomic.value
    case 'decimal':
      return decimalToDouble(atomic.value)
    case 'hexBinary':
    case 'base64Binary':
      return atomic.value.slice()
    default:
      return atomicToString(atomic)
  }
}
