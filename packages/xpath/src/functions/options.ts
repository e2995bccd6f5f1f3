import {quote} from '@redata/core/internal'
import {cast} from '../atomic/cast.ts'
import {type Atomic, type Family, type Payloads, xsString} from '../model/atomic.ts'
import {atomize} from '../model/atomize.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import type {XMap} from '../model/map.ts'
import {toArray, type XItem} from '../model/sequence.ts'

/** The value of an option that takes one atomic value, if it is given. */
export function atomicOption<F extends Family>(
  options: XMap | undefined,
  name: string,
  family: F
): Payloads[F] | undefined {
  const given = options?.get(xsString(name))
  if (!given) return undefined
  const values = toArray(atomize(given))
  const [value] = values
  if (!value || values.length > 1 || !convertsTo(value, family))
    failOption(name, `one xs:${family}`, values)
  return cast(value, family).value as Payloads[F]
}

/** The value of an option that takes one of a few words, if it is given. */
export function choiceOption<const Choice extends string>(
  options: XMap | undefined,
  name: string,
  choices: readonly Choice[]
): Choice | undefined {
  const value = atomicOption(options, name, 'string')
  if (value === undefined) return undefined
  const reason = `Unexpected ${quote(value)} for the option ${quote(name)}, expected one of ${choices.map(quote).join(', ')}`
  return choices.find((choice) => choice === value) ?? fail('FOJS0005', reason)
}

export function failOption(name: string, expected: string, found: readonly XItem[]): never {
  const [item] = found
  const what = item && found.length === 1 ? describeItem(item) : `${found.length} items`
  fail('XPTY0004', `Expected ${expected} for the option ${quote(name)}, found ${what}`)
}

function convertsTo({family}: Atomic, wanted: Family): boolean {
  if (family === wanted || family === 'untypedAtomic') return true
  return wanted === 'string' ? family === 'anyURI' : wanted === 'decimal' && family === 'integer'
}
