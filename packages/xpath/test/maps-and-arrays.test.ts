import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {seeded} from '../../../test/support/arbitraries.ts'
import {testErrors, testValues, valuesOf} from './expressions.ts'

const large = 'map:merge((1 to 30) ! map {.: "old"})'

describe('maps', () => {
  testValues([
    ['map:get(map {1: "a"}, 1e0), map:contains(map {1: ()}, 1), map:get(map {}, 1)', 'a', true],
    ['map:entry("__proto__", 1)("__proto__")', 1],
    ['map:for-each(map {"b": 1, "a": 2}, concat#2)', 'b1', 'a2'],
    ['map:find([map {"k": 1, "in": map {"k": (2, 3)}}, 4], "k") ! (array:size(.), ?*)', 2, 1, 2, 3],
    ['map:merge((map {1: "a"}, map {1: "b"}))(1)', 'a'],
    [`map:keys(map:merge((${large}, map {1e0: 0})))[1] instance of xs:integer`, true],
    [
      'map:keys(map:merge((map {1: 0}, map {1e0: 0}), map {"duplicates": "use-last"})) instance of xs:double',
      true
    ],
    ['map:merge((map {1: "a"}, map {1: "b"}), map {"duplicates": "use-last"})(1)', 'b'],
    [
      `map:merge((map {0: (), 9: "first"}, ${large}, map {9: "last"}), map {"duplicates": "combine"})
        ! (?9, subsequence(map:keys(.), 1, 3), map:size(.))`,
      ...['first', 'old', 'last', 0, 9, 1, 31]
    ]
  ])
  testErrors([
    ['map:merge((map {1: 1}, map {1: 2}), map {"duplicates": "reject"})', 'FOJS0003'],
    ['map:merge((), map {"duplicates": "keep"})', 'FOJS0005'],
    ['map:merge((), map {"duplicates": 1})', 'XPTY0004'],
    ['map {}((1, 2))', 'XPTY0004']
  ])

  test('every version of a map keeps its own entries, in order', () => {
    const change = fc.record({from: fc.nat(2), key: fc.nat(12), put: fc.nat(3)})
    fc.assert(
      fc.property(fc.array(change, {maxLength: 40, size: 'max'}), (changes) => {
        const models = [new Map([[5, 0]])]
        const bindings = changes.map(({from, key, put}, index) => {
          const base = Math.max(index - from, 0)
          const model = new Map(models[base])
          if (put) model.set(key, put)
          else model.delete(key)
          models.push(model)
          const call = put ? `put($m${base}, ${key}, ${put})` : `remove($m${base}, ${key})`
          return `, $m${index + 1} := map:${call}`
        })
        const expression = `let $m0 := map {5: 0} ${bindings.join('')}
          return (${models.map((_, index) => `$m${index}`)})
            ! (map:size(.), map:for-each(., function($key, $value) {$key, $value}))`
        expect(valuesOf(expression)).toEqual(models.flatMap((map) => [map.size, ...map].flat()))
      }),
      seeded
    )
  })
})

describe('arrays', () => {
  testValues([
    ['array:size([(), (1, 2)]), array:get([(), (1, 2)], 2), array:head([3])', 2, 1, 2, 3],
    ['array:put([1, 2], 2, 9), array:insert-before([1], 2, 9)', [1, 9], [1, 9]],
    ['array:remove([1, 2, 3], (3, 1, 3)), array:tail([1, 2])', [2], [2]],
    ['array:subarray([1, 2, 3], 2, 1), array:subarray([1], 2)', [2], []],
    ['array:join(([1], [], [[2]])), array:join(()), array:reverse([1, 2])', [1, [2]], [], [2, 1]],
    ['array:flatten((1, [2, [(3, 4)], ()]))', 1, 2, 3, 4],
    ['array:for-each([(1, 2), ()], count#1), array:filter([(), 1], exists#1)', [2, 0], [1]],
    ['array:for-each-pair(["a", "b"], [1], concat#2), array:sort([2, 1])', ['a1'], [1, 2]],
    ['array:fold-left([1, 2], 0, concat#2), array:fold-right([1, 2], 0, concat#2)', '012', '120'],
    [
      'let $a := array:append([], 1) return (array:append($a, 2), array:append($a, 3), $a)',
      ...[[1, 2], [1, 3], [1]]
    ],
    ['let $a := array:append([], 1) return array:join(($a, $a, $a))', [1, 1, 1]]
  ])
  testErrors([
    ['array:head([])', 'FOAY0001'],
    ['[1](0)', 'FOAY0001'],
    ['[1](1.0)', 'XPTY0004'],
    ['array:subarray([1], 1, 2)', 'FOAY0001'],
    ['array:subarray([1], 1, -1)', 'FOAY0002']
  ])
})

describe('building in a fold', () => {
  testValues([
    ['fold-left(1 to 30000, map {}, function($m, $n) {map:put($m, $n, -$n)})(77)', -77],
    ['fold-left(1 to 30000, map {}, function($m, $n) {map:merge((map {$n: -$n}, $m))})(77)', -77],
    ['fold-left(1 to 30000, [0], function($a, $n) {array:append($a, $a($n) + 2)})(77)', 152],
    ['fold-left(1 to 30000, 7, function($inner, $_) {[$inner]}) => array:flatten()', 7]
  ])
})
