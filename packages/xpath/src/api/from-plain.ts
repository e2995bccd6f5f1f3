import type {Document, Root} from '@redata/core'
import {defaultLimits} from '@redata/core/internal'
import {momentOf} from '../atomic/calendar.ts'
import {XArray} from '../model/array.ts'
import {
  type Atomic,
  AtomicValue,
  xsBoolean,
  xsDouble,
  xsInteger,
  xsString
} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {XMap} from '../model/map.ts'
import type {XNode} from '../model/node.ts'
import {empty, type Sequence, type XItem} from '../model/sequence.ts'
import {unwrap} from './items.ts'

/** The documents of a tree, as nodes. */
export type ViewTree = (tree: Root | Document) => readonly XNode[]

/** A caller's value as a sequence. A list at the top is the sequence; any other is an array. */
export function fromPlain(value: unknown, view: ViewTree): Sequence {
  const ancestors = new Set<object>()

  function convert(given: unknown): readonly XItem[] {
    if (given === undefined || given === null) return empty
    const item = unwrap(given) ?? atomicOf(given)
    if (item) return [item]
    if (typeof given !== 'object') fail('invalid-value', `Cannot use a ${typeof given} as data`)
    if (isTree(given)) return view(given)
    if (ancestors.has(given)) fail('cyclic-value', 'Cannot use a value that contains itself')
    if (ancestors.size >= defaultLimits.maxDepth) fail('XPDY0130', 'A value nests too deeply')
    ancestors.add(given)
    const items = convertObject(given)
    ancestors.delete(given)
    return items
  }

  function convertObject(given: object): readonly XItem[] {
    if ('toJSON' in given && typeof given.toJSON === 'function') return convert(given.toJSON())
    if (isList(given)) return [new XArray(Array.from(given, convert))]
    const entries: Array<[unknown, unknown]> =
      given instanceof Map ? [...given] : Object.entries(given)
    const present = entries.filter(([, entry]) => entry !== undefined)
    return [XMap.of(present.map(([key, entry]) => [keyOf(key), convert(entry)]))]
  }

  return isList(value) ? Array.from(value).flatMap(convert) : convert(value)
}

function atomicOf(value: unknown): Atomic | undefined {
  if (typeof value === 'string') return xsString(value)
  if (typeof value === 'boolean') return xsBoolean(value)
  if (typeof value === 'bigint') return xsInteger(value)
  if (typeof value === 'number')
    return Number.isSafeInteger(value) ? xsInteger(value) : xsDouble(value)
  if (value instanceof Uint8Array) return new AtomicValue('base64Binary', value)
  if (!(value instanceof Date)) return undefined
  if (Number.isNaN(value.getTime())) fail('invalid-value', 'Cannot use an invalid date')
  return new AtomicValue('dateTime', momentOf(value, 0))
}

function keyOf(key: unknown): Atomic {
  return atomicOf(key) ?? fail('invalid-value', 'Cannot use a map whose keys are not scalars')
}

function isList(value: unknown): value is unknown[] | Set<unknown> {
  return Array.isArray(value) || value instanceof Set
}

function isTree(value: {type?: unknown; children?: unknown}): value is Root | Document {
  const {type, children} = value
  if ((type !== 'root' && type !== 'document') || !Array.isArray(children)) return false
  return type === 'document' || children.every((child) => child?.type === 'document')
}
