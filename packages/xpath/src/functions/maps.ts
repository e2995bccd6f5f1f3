import {quote} from '@redata/core/internal'
import {isStringLike} from '../atomic/difference.ts'
import {atomicToString} from '../atomic/to-string.ts'
import {XArray} from '../model/array.ts'
import {xsString} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {type Resolve, soleKey, XMap} from '../model/map.ts'
import {empty} from '../model/sequence.ts'
import {findValues} from '../sequences/nested.ts'
import {concatenate, hold} from '../sequences/slices.ts'
import {type Definition, define} from './define.ts'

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
    XMap.of([[key, hold(value)]])
  ),
  define('map:put', ['map(*)', 'xs:anyAtomicType', 'item()*'], 'map(*)', (map, key, value) =>
    map.put(key, hold(value))
  ),
  define('map:remove', ['map(*)', 'xs:anyAtomicType*'], 'map(*)', (map, keys) =>
    keys.reduce((rest, key) => rest.remove(key), map)
  ),
  define('map:merge', ['map(*)*', 'map(*) = absent'], 'map(*)', (maps, options) =>
    XMap.merge(maps, resolverOf(duplicatesOption(options)))
  ),
  define(
    'map:for-each',
    ['map(*)', 'function(xs:anyAtomicType, item()*) as item()*'],
    'item()*',
    (map, action) => concatenate(map.entries().map(([key, value]) => action.call([[key], value])))
  )
]

function duplicatesOption(options: XMap | undefined): string {
  const given = options?.get(xsString('duplicates'))
  if (!given) return 'use-first'
  const value = soleKey(given, 'the `duplicates` option')
  if (isStringLike(value)) return value.value
  return fail('XPTY0004', `Expected a string for \`duplicates\`, but found xs:${value.type}`)
}

function resolverOf(duplicates: string): Resolve {
  switch (duplicates) {
    case 'use-first':
    case 'use-any':
      return (values) => values[0] ?? empty
    case 'use-last':
      return (values) => values.at(-1) ?? empty
    case 'combine':
      return concatenate
    case 'reject':
      return (_, key) =>
        fail('FOJS0003', `The key ${quote(atomicToString(key))} is in more than one of the maps`)
    default:
      return fail(
        'FOJS0005',
        `Expected use-first, use-last, use-any, combine or reject for \`duplicates\`, but found ${quote(duplicates)}`
      )
  }
}
