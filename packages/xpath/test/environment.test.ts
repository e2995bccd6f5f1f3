import {expect, test} from 'vitest'
import {evaluate} from '../src/index.ts'

test('an expression sees only the environment that it is given', () => {
  const environment = {PATH: '/bin'}
  for (const expression of [
    "environment-variable('PATH')[. = '/bin']",
    "available-environment-variables()[. = 'PATH']"
  ]) {
    expect(evaluate(expression, undefined, {environment})).toHaveLength(1)
  }
  expect(evaluate("available-environment-variables(), environment-variable('PATH')")).toEqual([])
})
