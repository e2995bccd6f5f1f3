import {unified} from 'unified'
import type {VFileMessage} from 'vfile-message'
import {describe, expect, test} from 'vitest'
import {compile, evaluate, fromXpath, toXpath, xpathParse, xpathStringify} from '../src/index.ts'

function errorOf(expression: string): VFileMessage {
  try {
    evaluate(expression)
  } catch (error) {
    return error as VFileMessage
  }
  throw new Error(`No error in ${expression}`)
}

describe('toXpath', () => {
  test.each([
    '/',
    '(/) * 2',
    '//a/@b[. = "x""y"]/../text()',
    '/deps/"@types/node"[1]',
    'child::"a b"',
    'ancestor-or-self::p:*[last()] | *:b | Q{urn:x}c',
    'for $a in 1 to 3 return if ($a) then -$a else ($a, ())',
    '(1 + 2) * 3 => f(?, 4) => $g()',
    'map {"a": [1, 2], 3: array {.}}?a?*?(1 + 1)',
    'function($a as xs:integer*, $b) as map(xs:string, item()?) {f#2($a, $b)}',
    '. instance of document-node(element(a, xs:untyped)) and . cast as xs:int?',
    '. treat as (function(item()) as item())+'
  ])('writes %s as it was read', (expression) => {
    expect(toXpath(fromXpath(expression))).toBe(expression)
  })

  test('abbreviates, and drops comments', () => {
    const tree = fromXpath('child::a (: b :) /descendant-or-self::node()/attribute::c')
    expect(toXpath(tree)).toBe('a//@c')
  })

  test('adds the parentheses that a changed tree needs', () => {
    const tree = fromXpath('1 * 2')
    const [product] = tree.children
    if (product.type === 'binary') product.children[1] = fromXpath('3 + 4').children[0]
    expect(toXpath(tree)).toBe('1 * (3 + 4)')
  })

  test('works as a pair of plugins, on a tree that survives JSON', () => {
    const processor = unified().use(xpathParse).use(xpathStringify)
    const tree = JSON.parse(JSON.stringify(processor.parse('a[ b=1 ]')))
    expect(tree.children[0]).toMatchObject({type: 'step', start: 0, end: 8})
    expect(processor.stringify(tree)).toBe('a[b = 1]')
  })
})

describe('errors', () => {
  test('have a source, a code, a place and a caret', () => {
    const error = errorOf('1 +\n  (2 idiv 0)')
    expect(error).toMatchObject({source: '@redata/xpath', ruleId: 'FOAR0001', line: 2, column: 4})
    expect(error.note).toContain('^')
  })

  test('of a default argument are placed at the call', () => {
    expect(errorOf('1 + string-length()')).toMatchObject({ruleId: 'XPDY0002', column: 5})
  })

  test.each([
    ['.a.b', 'XPST0003', '`/a/b`'],
    ['$.a', 'XPST0003', 'JSONPath'],
    ['/a[]', 'XPST0003', 'every entry'],
    ['/a[1].b', 'XPST0003', '`/a[1]/b`'],
    ['a[b == 1]', 'XPST0003', 'single `=`'],
    ['a && b', 'XPST0003', '`and`'],
    ['a[!b]', 'XPST0003', '`not(…)`'],
    ['{"a": 1}', 'XPST0003', '`map {'],
    ['/a/my key', 'XPST0003', 'in quotes'],
    ['/a/2fa', 'XPST0003', 'in quotes'],
    ['1 = 2 = 3', 'XPST0003', 'parentheses'],
    ['"open', 'XPST0003', 'no closing'],
    ['(: open', 'XPST0003', 'no closing'],
    ['', 'XPST0003', 'Expected an expression'],
    ['decendant::a', 'XPST0003', '`descendant`'],
    ['cuont(a)', 'XPST0017', '`count`'],
    ['len(a)', 'XPST0017', '`length(…)`'],
    ['substring("a")', 'XPST0017', '2 to 3 arguments'],
    ['/a/$ref', 'XPST0008', 'in quotes'],
    ['p:f()', 'XPST0081', '`p`']
  ])('%s is %s with a hint', (expression, ruleId, hint) => {
    expect(errorOf(expression)).toMatchObject({ruleId, reason: expect.stringContaining(hint)})
  })
})

describe('warnings', () => {
  function warningsOf(expression: string, standard: boolean): unknown[] {
    const found: unknown[] = []
    compile(expression, {standard, onMessage: ({ruleId, fatal}) => found.push([ruleId, fatal])})
    return found
  }

  test.each([
    ['/a[0]', 'no-such-position'],
    ['(/a)[-1]', 'no-such-position'],
    ['/a/@types/node', 'child-of-attribute'],
    ['/a["b"]', 'string-as-predicate'],
    ['/a[b = null]', 'null-as-name'],
    ['/a | length', 'union-as-pipe'],
    ['/responses/200', 'number-as-step']
  ])('%s gives %s, outside standard mode', (expression, ruleId) => {
    expect(warningsOf(expression, false)).toEqual([[ruleId, false]])
    expect(warningsOf(expression, true)).toEqual([])
  })

  test('leave sound expressions alone', () => {
    expect(warningsOf('/a[1]/@b/../c[. = 0]', false)).toEqual([])
  })
})
