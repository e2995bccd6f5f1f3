import type {Nodes} from '../contracts/nodes.ts'
import {isJsonNumber, isNonFinite} from './numbers.ts'

const common = ['type', 'start', 'end', 'position', 'data', 'comments', 'anchor', 'tag']

/** The fields that each type of node must have, and after them those that it may have. */
const shapes: Readonly<Record<string, [required: string[], optional?: string[]]>> = {
  root: [['children'], ['origin']],
  document: [['children']],
  object: [['children'], ['spelling']],
  array: [['children'], ['spelling']],
  member: [
    ['name', 'children'],
    ['key', 'merge']
  ],
  string: [['value'], ['spelling']],
  number: [['value'], ['spelling']],
  boolean: [['value'], ['spelling']],
  null: [['value'], ['spelling']],
  element: [['name', 'attributes', 'children'], ['namespace']],
  attribute: [
    ['name', 'value'],
    ['namespace', 'id']
  ],
  text: [['value'], ['cdata']],
  comment: [['value']],
  instruction: [['name', 'value']]
}

/** Tells a node from data that merely has a `type`, such as a JSON Schema. */
export function isNode(given: unknown): given is Nodes {
  if (typeof given !== 'object' || given === null) return false
  const {type, value, children} = given as Record<string, unknown>
  const shape = typeof type === 'string' && Object.hasOwn(shapes, type) && shapes[type]
  if (!shape) return false
  const [required] = shape
  if (!required.every((field) => field in given)) return false
  if (required.includes('children'))
    return Array.isArray(children) && children.every((child) => typeof child?.type === 'string')
  if (type === 'null') return value === null
  if (type === 'boolean') return typeof value === 'boolean'
  return (
    typeof value === 'string' && (type !== 'number' || isJsonNumber(value) || isNonFinite(value))
  )
}

/** Where plain data is as welcome as a node, one field that no node has makes it data. */
export function isExactlyNode(given: unknown): given is Nodes {
  if (!isNode(given)) return false
  const known = [common, shapes[given.type]].flat(2)
  return Object.keys(given).every((field) => known.includes(field))
}
