import {quote} from '@redata/core/internal'
import type {Shape} from '../plan/types.ts'
import {type Failure, failure} from '../problems.ts'
import {describe, type Source} from './content.ts'

const mostChoices = 12

const expectations = {
  string: 'a string',
  number: 'a number',
  bigint: 'an integer',
  boolean: '`true`, `false`, `1` or `0`',
  date: 'a date such as `2024-05-31` or `2024-05-31T09:30:00Z`',
  list: 'a list',
  object: 'an object',
  record: 'an object',
  any: 'a value'
} as const

/** What a shape takes, as it stands after "Expected". */
export function expectation(shape: Shape): string {
  if (shape.kind === 'choice') return either([...shape.values].map((value) => quote(String(value))))
  if (shape.kind === 'union') return either(shape.options.map((each) => expectation(each.shape)))
  return expectations[shape.kind]
}

/** Alternatives, as `a, b or c`. */
export function either(alternatives: readonly string[]): string {
  const distinct = [...new Set(alternatives)]
  const shown = distinct.slice(0, mostChoices)
  const last = distinct.length > mostChoices ? 'others' : (shown.pop() ?? 'nothing')
  return shown.length > 0 ? `${shown.join(', ')} or ${last}` : last
}

export function mismatch(shape: Shape, source: Source): Failure {
  const reason = `Expected ${expectation(shape)}, found ${describe(source)}`
  return failure('invalid-type', reason, source.view)
}
