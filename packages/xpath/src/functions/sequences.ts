import {isEqualValue} from '../atomic/compare.ts'
import {fail} from '../model/error.ts'
import {count, first, type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {concatenate, settle} from '../model/sequence-helpers.ts'
import {deepEqual} from '../sequences/deep-equal.ts'
import {distinctValues} from '../sequences/distinct.ts'
import {boundsOf, reverse, slice} from '../sequences/slices.ts'
import {collationOf} from '../text/collation.ts'
import {type Definition, define} from './define.ts'

export const sequenceFunctions: Definition[] = [
  define('fn:empty', ['item()*'], 'xs:boolean', (items) => first(items) === undefined),
  define('fn:exists', ['item()*'], 'xs:boolean', (items) => first(items) !== undefined),
  define('fn:count', ['item()*'], 'xs:integer', count),
  define('fn:head', ['item()*'], 'item()?', (items) => first(items)),
  define('fn:tail', ['item()*'], 'item()*', (items) => slice(items, 1)),
  define('fn:reverse', ['item()*'], 'item()*', reverse),
  define('fn:unordered', ['item()*'], 'item()*', (items) => items),
  define(
    'fn:subsequence',
    ['item()*', 'xs:double', 'xs:double = absent'],
    'item()*',
    (items, position, length) => slice(items, ...boundsOf(position, length))
  ),
  define('fn:insert-before', ['item()*', 'xs:integer', 'item()*'], 'item()*', insertBefore),
  define('fn:remove', ['item()*', 'xs:integer'], 'item()*', remove),

  define('fn:zero-or-one', ['item()*'], 'item()?', (items) => atMostOne(items, 'FORG0003')),
  define('fn:one-or-more', ['item()*'], 'item()+', (items) =>
    first(items) ? items : fail('FORG0004', 'Expected at least one item, but found none')
  ),
  define(
    'fn:exactly-one',
    ['item()*'],
    'item()',
    (items) => atMostOne(items, 'FORG0005') ?? fail('FORG0005', 'Expected one item, but found none')
  ),

  define(
    'fn:distinct-values',
    ['xs:anyAtomicType*', 'xs:string = absent'],
    'xs:anyAtomicType*',
    (values, uri, context) => distinctValues(values, collationOf(uri), context)
  ),
  define(
    'fn:index-of',
    ['xs:anyAtomicType*', 'xs:anyAtomicType', 'xs:string = absent'],
    'xs:integer*',
    (values, sought, uri, context) => {
      const collation = collationOf(uri)
      const positions: number[] = []
      values.forEach((value, index) => {
        if (isEqualValue(value, sought, context, collation)) positions.push(index + 1)
      })
      return positions
    }
  ),
  define(
    'fn:deep-equal',
    ['item()*', 'item()*', 'xs:string = absent'],
    'xs:boolean',
    (left, right, uri, context) => deepEqual(left, right, collationOf(uri), context)
  )
]

function insertBefore(target: Sequence, position: bigint, inserts: Sequence): Sequence {
  const items = settle(target)
  const index = Math.max(Number(position) - 1, 0)
  return concatenate([slice(items, 0, index), inserts, slice(items, index)])
}

function remove(target: Sequence, position: bigint): Sequence {
  if (position < 1) return target
  const items = settle(target)
  return concatenate([slice(items, 0, Number(position) - 1), slice(items, Number(position))])
}

function atMostOne(items: Sequence, code: string): XItem | undefined {
  const [item, another] = toArray(slice(items, 0, 2))
  if (another)
    fail(code, 'Expected no more than one item, but found several: pick one, as with `[1]`')
  return item
}
