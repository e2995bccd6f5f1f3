import {XArray} from '../model/array.ts'
import type {Atomic} from '../model/atomic.ts'
import {atomize} from '../model/atomize.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import {XMap} from '../model/map.ts'
import {type Sequence, toArray} from '../model/sequence.ts'
import {concatenate, flatMap, optionalAtomic, settle} from '../model/sequence-helpers.ts'
import type {ArrayConstructor, Lookup, MapConstructor} from '../syntax/ast.ts'
import {listAsArray} from '../values/shape.ts'
import {compile} from './compile.ts'
import type {Evaluator} from './scope.ts'
import type {StaticContext} from './static-context.ts'

export function compileMap(node: MapConstructor, context: StaticContext): Evaluator {
  const compiled = node.children.map(({children}) => ({
    key: compile(children[0], context),
    value: compile(children[1], context, true)
  }))
  return (scope) => {
    const entries = compiled.map(({key, value}): [Atomic, Sequence] => [
      optionalAtomic(key(scope), 'a key') ??
        fail(
          'XPTY0004',
          'Expected a key, found nothing; a fixed key takes quotes, as in `map {"name": name}`'
        ),
      listsAsArrays(settle(value(scope)))
    ])
    const map = XMap.of(entries)
    return map.size === entries.length ? [map] : failForRepeatedKey(entries)
  }
}

function listsAsArrays(value: Sequence): Sequence {
  return Array.isArray(value) ? value.map(listAsArray) : value
}

function failForRepeatedKey(entries: ReadonlyArray<[Atomic, Sequence]>): never {
  let seen = XMap.of([])
  let repeated = 'a key'
  for (const [key, value] of entries) {
    if (seen.has(key)) repeated = describeItem(key)
    seen = seen.put(key, value)
  }
  return fail('XQDY0137', `Expected each key of a map once, found ${repeated} twice`)
}

export function compileArray(node: ArrayConstructor, context: StaticContext): Evaluator {
  const parts = node.children.map((child) => compile(child, context))
  return (scope) => {
    const members = parts.map((part) => settle(part(scope)))
    return [new XArray(node.curly ? toArray(concatenate(members)).map((item) => [item]) : members)]
  }
}

export function compileLookup({children}: Lookup, context: StaticContext): Evaluator {
  const base = compile(children[0], context)
  const keys = children[1] && compile(children[1], context)
  return (scope) =>
    flatMap(base(scope), (item) => {
      if (item.kind !== 'map' && item.kind !== 'array') {
        const hint = item.kind === 'node' ? '; in a tree, use `/`' : ''
        fail(
          'XPTY0004',
          `Expected a map or an array before \`?\`, found ${describeItem(item)}${hint}`
        )
      }
      if (keys) return flatMap(atomize(keys(scope)), (key) => item.call([[key]]))
      return concatenate(
        item.kind === 'array' ? item.members : Array.from(item.entries(), ([, value]) => value)
      )
    })
}
