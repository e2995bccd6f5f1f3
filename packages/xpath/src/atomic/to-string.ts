import {quote} from '@redata/core/internal'
import type {Atomic} from '../model/atomic.ts'
import {base64ToString, hexToString} from './binary.ts'
import {checkDecimal} from './decimal.ts'
import {durationToString} from './durations.ts'
import {momentToString} from './moments.ts'
import {doubleToString, shortestFloat} from './numbers.ts'

/** A value as its document spelt it, or else in its canonical form. */
export function atomicToString(atomic: Atomic): string {
  if (atomic.spelling !== undefined) return atomic.spelling
  switch (atomic.family) {
    case 'string':
    case 'untypedAtomic':
    case 'anyURI':
      return atomic.value
    case 'boolean':
    case 'integer':
      return String(atomic.value)
    case 'decimal':
      return checkDecimal(atomic.value).toFixed()
    case 'double':
      return doubleToString(atomic.value)
    case 'float':
      return doubleToString(shortestFloat(atomic.value))
    case 'duration':
      return durationToString(atomic.value, atomic.type)
    case 'hexBinary':
      return hexToString(atomic.value)
    case 'base64Binary':
      return base64ToString(atomic.value)
    case 'QName':
      return atomic.value.prefix
        ? `${atomic.value.prefix}:${atomic.value.local}`
        : atomic.value.local
    default:
      return momentToString(atomic.value, atomic.family)
  }
}

/** A value and its type, for use in a reason. */
export function describeAtomic(atomic: Atomic): string {
  const kind = atomic.family === 'untypedAtomic' ? 'text' : `xs:${atomic.type}`
  return `the ${kind} ${quote(atomicToString(atomic))}`
}
