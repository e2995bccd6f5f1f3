import {fail} from '../model/error.ts'
import {empty, lazy, type Sequence, toArray} from '../model/sequence.ts'
import {flatMap} from '../model/sequence-helpers.ts'
import {reverse} from '../sequences/slices.ts'
import {sortBy} from '../sequences/sort.ts'
import {foldLeft, foldRight, keyOf, pairwise, passes} from '../sequences/traversals.ts'
import {collationOf} from '../text/collation.ts'
import {type Definition, define} from './define.ts'

export const higherOrderFunctions: Definition[] = [
  define('fn:function-name', ['function(*)'], 'xs:QName?', (callee) =>
    callee.kind === 'function' ? callee.name : undefined
  ),
  define('fn:function-arity', ['function(*)'], 'xs:integer', (callee) => callee.arity),
  define('fn:apply', ['function(*)', 'array(*)'], 'item()*', (callee, args) => {
    if (callee.arity === args.size) return callee.call(args.members)
    return fail(
      'FOAP0001',
      `Expected an array of size ${callee.arity}, a member for each argument, but found ${args.size}`
    )
  }),

  define('fn:for-each', ['item()*', 'function(item()) as item()*'], 'item()*', (items, action) =>
    flatMap(items, (item) => action.call([[item]]))
  ),
  define('fn:filter', ['item()*', 'function(item()) as xs:boolean'], 'item()*', (items, test) =>
    flatMap(items, (item) => (passes(test, [item]) ? [item] : empty))
  ),
  define(
    'fn:for-each-pair',
    ['item()*', 'item()*', 'function(item(), item()) as item()*'],
    'item()*',
    (left, right, action) =>
      lazy(function* () {
        for (const result of pairwise(singly(left), singly(right), action)) yield* result
      })
  ),
  define(
    'fn:fold-left',
    ['item()*', 'item()*', 'function(item()*, item()) as item()*'],
    'item()*',
    (items, zero, step) => foldLeft(singly(items), zero, step)
  ),
  define(
    'fn:fold-right',
    ['item()*', 'item()*', 'function(item(), item()*) as item()*'],
    'item()*',
    (items, zero, step) => foldRight(singly(reverse(items)), zero, step)
  ),
  define(
    'fn:sort',
    ['item()*', 'xs:string? = absent', 'function(item()) as xs:anyAtomicType* = absent'],
    'item()*',
    (items, uri, key, context) =>
      sortBy(toArray(items), (item) => keyOf(key, [item]), collationOf(uri), context)
  )
]

function* singly(items: Sequence): Generator<Sequence> {
  for (const item of items) yield [item]
}
