import {toJs} from '@redata/core'
import {fromJson} from '@redata/json'
import {afterEach, expect, test, vi} from 'vitest'
import {compile, edit, evaluate, selectAll} from '../src/index.ts'
import {failure, valuesOf} from './expressions.ts'

// What is to be stopped would take years, and what is to finish has an hour, so no speed is tested.
const short = {timeout: 30}
const long = {timeout: 3_600_000}
const backtracking = `matches('${'a'.repeat(80)}b', '^(a+)+$')`
const endless = 'some $a in 1 to 9999999, $b in 1 to 9999999 satisfies $a + $b < 0'

afterEach(() => {
  vi.restoreAllMocks()
  vi.resetModules()
})

test.each([backtracking, endless])('it stops %s, and leaves the engine in order', (expression) => {
  expect(() => evaluate(expression, null, {...short, maxNodes: 5})).toThrow(failure('timeout'))
  expect(() => compile(expression)(null, short)).toThrow(/longer than 0.03 s; raise `timeout`/)
  expect(() => selectAll(`/a[${expression}]`, fromJson('{"a": 1}'), short)).toThrow(
    failure('timeout')
  )
  expect(valuesOf('one() + count(1 to 9)', null, {functions: {one: () => 1}})).toEqual([10])
})

test('results and errors pass through it', () => {
  expect(valuesOf('1 + 1', null, long)).toEqual([2])
  expect(valuesOf('1 + 1', null, {timeout: Number.POSITIVE_INFINITY})).toEqual([2])
  expect(() => evaluate('1 div 0', null, long)).toThrow(failure('FOAR0001'))
  expect(toJs(edit(fromJson('[1, 2]'), [{op: 'set', path: '/*', expr: '. * 2'}], long))).toEqual([
    2, 4
  ])
})

test('a function of your own may evaluate under a shorter limit', () => {
  const inner = (): unknown => {
    expect(() => evaluate(backtracking, null, short)).toThrow(failure('timeout'))
    return 1
  }
  expect(valuesOf('inner() + 1', null, {...long, functions: {inner}})).toEqual([2])
})

test.each([
  {op: 'delete', path: `/a[${backtracking}]`},
  {op: 'set', path: '/a', expr: backtracking},
  {op: 'set', path: '/new', expr: backtracking, create: true},
  {op: 'add', path: '/a', expr: backtracking}
] as const)('edits that run out of time change nothing: $op', (slow) => {
  const tree = fromJson('{"a": [1, 2], "b": 3}')
  expect(() => edit(tree, [{op: 'delete', path: '/b'}, slow], short)).toThrow(failure('timeout'))
  expect(toJs(tree)).toEqual({a: [1, 2], b: 3})
})

test('without `node:vm`, as in a browser, loops still stop', async () => {
  const browser = await import('../src/index.ts')
  const lookUp = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
  const recursion =
    'let $f := function($f, $n) {$n = 0 or ($f($f, $n - 1) and $f($f, $n - 1))} return $f($f, 90)'
  for (const expression of [endless, recursion, '(1 to 99999) ! 0 = (1 to 99999) ! 1'])
    expect(() => browser.evaluate(expression, null, short)).toThrow(failure('timeout'))
  expect(lookUp).toHaveBeenCalled()
})

test.each([0, -1, Number.NaN, '5'])('%s is no timeout', (timeout) => {
  expect(() => evaluate('1', null, {timeout: timeout as number})).toThrow(failure('invalid-option'))
})
