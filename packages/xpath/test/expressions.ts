import {isMessage} from '@redata/core/internal'
import {expect, test} from 'vitest'
import {evaluate} from '../src/index.ts'

/** The items that an expression gives, as plain values. */
export function valuesOf(...args: Parameters<typeof evaluate>): unknown[] {
  return evaluate(...args).map((item) => item.toJs())
}

/** A test for each row: an expression, and then the values that it gives. */
export function testValues(rows: readonly [string, ...unknown[]][]): void {
  test.each(rows)('%s', (expression, ...values) => {
    expect(valuesOf(expression)).toEqual(values)
  })
}

/** A test for each row: an expression, and the code of its error. */
export function testErrors(rows: readonly [string, string][]): void {
  test.each(rows)('%s is %s', (expression, ruleId) => {
    expect(() => evaluate(expression)).toThrow(failure(ruleId))
  })
}

/** Matches the error with a code. */
export function failure(ruleId: string): Error {
  return expect.objectContaining({ruleId})
}

/** The items that an expression gives, as one string, or the code of its error. */
export function outcome(...[expression, ...rest]: Parameters<typeof evaluate>): unknown {
  try {
    return valuesOf(`string-join((${expression}), ' ')`, ...rest)[0]
  } catch (error) {
    if (isMessage(error)) return error.ruleId
    throw error
  }
}
