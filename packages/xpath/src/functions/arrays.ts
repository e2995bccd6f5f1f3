import {XArray} from '../model/array.ts'
import {fail} from '../model/error.ts'
import {empty} from '../model/sequence.ts'
import {settle} from '../model/sequence-helpers.ts'
import {flatten} from '../sequences/nested.ts'
import {sortBy} from '../sequences/sort.ts'
import {foldLeft, foldRight, keyOf, pairwise, passes} from '../sequences/traversals.ts'
import {collationOf} from '../text/collation.ts'
import {type Definition, define} from './define.ts'

export const arrayFunctions: Definition[] = [
  define('array:size', ['array(*)'], 'xs:integer', (array) => array.size),
  define('array:get', ['array(*)', 'xs:integer'], 'item()*', (array, at) => array.get(at)),
  define('array:head', ['array(*)'], 'item()*', (array) => array.get(1n)),
  define('array:tail', ['array(*)'], 'array(*)', (array) => remove(array, [1n])),
  define('array:subarray', ['array(*)', 'xs:integer', 'xs:integer = absent'], 'array(*)', subarray),
  define('array:remove', ['array(*)', 'xs:integer*'], 'array(*)', remove),
  define(
    'array:put',
    ['array(*)', 'xs:integer', 'item()*'],
    'array(*)',
    (array, at, member) => new XArray(array.members.with(array.indexAt(at), settle(member)))
  ),
  define(
    'array:insert-before',
    ['array(*)', 'xs:integer', 'item()*'],
    'array(*)',
    (array, at, member) =>
      new XArray(array.members.toSpliced(array.indexAt(at, 1), 0, settle(member)))
  ),
  define('array:append', ['array(*)', 'item()*'], 'array(*)', (array, member) =>
    array.append([settle(member)])
  ),
  define('array:join', ['array(*)*'], 'array(*)', ([head = new XArray(empty), ...rest]) =>
    rest.reduce((joined, array) => joined.append(array.members), head)
  ),
  define(
    'array:reverse',
    ['array(*)'],
    'array(*)',
    ({members}) => new XArray(members.toReversed())
  ),
  define('array:flatten', ['item()*'], 'item()*', flatten),

  define(
    'array:for-each',
    ['array(*)', 'function(item()*) as item()*'],
    'array(*)',
    ({members}, action) => new XArray(members.map((member) => settle(action.call([member]))))
  ),
  define(
    'array:filter',
    ['array(*)', 'function(item()*) as xs:boolean'],
    'array(*)',
    ({members}, test) => new XArray(members.filter((member) => passes(test, member)))
  ),
  define(
    'array:for-each-pair',
    ['array(*)', 'array(*)', 'function(item()*, item()*) as item()*'],
    'array(*)',
    (left, right, action) =>
      new XArray(Array.from(pairwise(left.members, right.members, action), settle))
  ),
  define(
    'array:fold-left',
    ['array(*)', 'item()*', 'function(item()*, item()*) as item()*'],
    'item()*',
    ({members}, zero, step) => foldLeft(members, zero, step)
  ),
  define(
    'array:fold-right',
    ['array(*)', 'item()*', 'function(item()*, item()*) as item()*'],
    'item()*',
    ({members}, zero, step) => foldRight(members.toReversed(), zero, step)
  ),
  define(
    'array:sort',
    ['array(*)', 'xs:string? = absent', 'function(item()*) as xs:anyAtomicType* = absent'],
    'array(*)',
    ({members}, uri, key, context) =>
      new XArray(sortBy(members, (member) => keyOf(key, member), collationOf(uri), context))
  )
]

function subarray(array: XArray, position: bigint, length: bigint | undefined): XArray {
  const start = array.indexAt(position, 1)
  if (length === undefined) return new XArray(array.members.slice(start))
  if (length < 0) fail('FOAY0002', `Expected a length of 0 or more, but found ${length}`)
  if (length > array.size - start) {
    fail('FOAY0001', `Expected a length of at most ${array.size - start}, but found ${length}`)
  }
  return new XArray(array.members.slice(start, start + Number(length)))
}

function remove(array: XArray, positions: readonly bigint[]): XArray {
  const removed = new Set(positions.map((position) => array.indexAt(position)))
  return new XArray(array.members.filter((_, index) => !removed.has(index)))
}
