import {quote} from '@redata/core/internal'
import {atomicToString} from '../atomic/to-string.ts'
import {XArray} from '../model/array.ts'
import {fail} from '../model/error.ts'
import {type Resolve, XMap} from '../model/map.ts'
import {empty} from '../model/sequence.ts'
import {concatenate, settle} from '../model/sequence-helpers.ts'
import {findValues} from '../sequences/nested.ts'
import {type Definition, define} from './define.ts'
import {choiceOption} from './options.ts'

const policies = ['use-first', 'use-last', 'use-any', 'combine', 'reject'] as const

export const mapFunctions: Definition[] = [
  define('map:size', ['map(*)'], 'xs:integer', (map) => map.size),
  define('map:keys', ['map(*)'], 'xs:anyAtomicType*', (map) => map.entries().map(([key]) => key)),
  define('map:contains', ['map(*)', 'xs:anyAtomicType'], 'xs:boolean', (map, key) => map.has(key)),
  define('map:get', ['map(*)', 'xs:anyAtomicType'], 'item()*', (map, key) => map.get(key) ?? empty),
  define(
    'map:find',
    ['item()*', 'xs:anyAtomicType'],
    'array(*)',
    (items, key) => new XArray(findValues(items, key))
  ),
  define('map:entry', ['xs:anyAtomicType', 'item()*'], 'map(*)', (key, value) =>
    XMap.of([[key, settle(value)]])
  ),
  define('map:put', ['map(*)', 'xs:anyAtomicType', 'item()*'], 'map(*)', (map, key, value) =>
    map.put(key, settle(value))
  ),
  define('map:remove', ['map(*)', 'xs:anyAtomicType*'], 'map(*)', (map, keys) =>
    keys.reduce((rest, key) => rest.remove(key), map)
  ),
  define('map:merge', ['map(*)*', 'map(*) = absent'], 'map(*)', (maps, options) =>
    XMap.merge(maps, resolverOf(options))
  ),
  define(
    'map:for-each',
    ['map(*)', 'function(xs:anyAtomicType, item()*) as item()*'],
    'item()*',
    (map, action) => concatenate(map.entries().map(([key, value]) => action.call([[key], value])))
  )
]

function resolverOf(options: XMap | undefined): Resolve {
  switch (choiceOption(options, 'duplicates', policies)) {
    case 'use-last':
      return (pairs) => pairs.at(-1) ?? pairs[0]
    case 'combine':
      return (pairs) => [pairs[0][0], settle(concatenate(pairs.map(([, value]) => value)))]
    case 'reject':
      return ([[key]]) =>
        fail('FOJS0003', `The key ${quote(atomicToString(key))} is in more than one of the maps`)
    default:
      return ([pair]) => pair
  }
}
