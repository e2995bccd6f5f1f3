import {fromJs} from '@redata/core'
import {badOption, isJsonNumber} from '@redata/core/internal'
import type {Cursor} from './cursor.ts'
import {source} from './open.ts'
import type {Place} from './place.ts'
import {spellingOf} from './scalars.ts'

/** A proxy whose shape is not declared: every key leads to another. */
export interface Loose extends Iterable<Loose> {
  [key: string]: Loose
}

const cursors = new WeakMap<object, Cursor>()

/** The cursor behind a proxy, or behind any property of one. */
export function cursorOf(proxy: unknown): Cursor {
  const cursor = cursorBehind(proxy)
  if (cursor) return cursor
  throw badOption(source, 'proxy', proxy, 'a proxy made by `cursor.proxy()`')
}

export function cursorBehind(value: unknown): Cursor | undefined {
  return cursors.get(value as object)
}

/** A proxy is never callable, which is what lets `then` be a key like any other. */
export function proxyOf(cursor: Cursor, place: Place): unknown {
  const target = {
    [Symbol.toPrimitive]: (hint: string) => primitiveOf(cursor, place, hint),
    [Symbol.iterator]: () =>
      cursor
        .list()
        .map((entry) => entry.proxy())
        .values(),
    [Symbol.for('nodejs.util.inspect.custom')]: () => cursor.toJs()
  }
  const has = (key: string | symbol): boolean => typeof key === 'string' && cursor.has(key)
  const proxy = new Proxy(target, {
    get(_, key) {
      if (typeof key === 'symbol') return Reflect.get(target, key)
      if (key === 'toJSON' && !has(key)) return () => cursor.toJs()
      return cursor.get(key).proxy()
    },
    set(_, key, value) {
      if (typeof key === 'string') cursor.get(key).set(asData(value))
      return typeof key === 'string'
    },
    deleteProperty(_, key) {
      if (typeof key === 'string') cursor.get(key).remove()
      return true
    },
    has: (_, key) => has(key),
    ownKeys: () => cursor.keys(),
    getOwnPropertyDescriptor(_, key) {
      if (!has(key)) return undefined
      const value = cursor.get(key as string).proxy()
      return {value, writable: true, enumerable: true, configurable: true}
    },
    defineProperty: () => false,
    preventExtensions: () => false
  })
  cursors.set(proxy, cursor)
  return proxy
}

/** Data such as `{type: 'text', value: 'hi'}` has the shape of a node, but is not meant as one. */
export function asData(value: unknown): unknown {
  const isObject = typeof value === 'object' && value !== null && !cursorBehind(value)
  return isObject && 'type' in value && 'value' in value ? fromJs(value) : value
}

/** Beside `+` and `==`, a scalar is what it is in the tree, and what is missing is 0. */
function primitiveOf(cursor: Cursor, {spot}: Place, hint: string): unknown {
  const spelling = spot && spellingOf(spot)
  if (hint === 'number') return numberOf(cursor, spelling)
  if (typeof spelling === 'string') return cursor.stringify({to: 'json', indent: 0}).trimEnd()
  const isString = spot?.first.content.type === 'string'
  if (hint === 'string' || isString) return spelling?.text ?? ''
  if (spelling?.type === 'boolean') return cursor.boolean()
  const isNumber = !spelling || spelling.type === 'number' || isJsonNumber(spelling.text)
  return isNumber ? numberOf(cursor, spelling) : spelling.text
}

/** An integer past 2^53 is a bigint, as in `toJs`, so that `id++` cannot write back other digits. */
function numberOf(cursor: Cursor, spelling: ReturnType<typeof spellingOf>): number | bigint {
  const number = cursor.numberOrZero()
  const isInteger = typeof spelling === 'object' && /^-?\d+$/.test(spelling.text)
  return isInteger && !Number.isSafeInteger(number) ? BigInt(spelling.text) : number
}
