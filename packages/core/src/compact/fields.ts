import type {Member, Node, Scalar} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {noChildren} from '../tree/no-children.ts'
import {pairsTo} from '../tree/plain-pairs.ts'

/** Up to this many fields, comparing each name is faster than hashing. */
const mostToScan = 12

/** The text of a scalar, null, or the fields of an object. */
export type Content = string | null | Field[]

/**
 * A member that waits to be sent. It is one object for the collector to move, where a member with
 * its array and its value is four.
 */
export interface Field {
  name: string
  content: Content
  start: number | undefined
  end: number | undefined
  /** If the member is an array, its entries. The first is the field itself. */
  list: Field[] | undefined
}

/** The fields that one element gives. Those of the same name gather in a list. */
export class Fields {
  readonly all: Field[] = []
  #byName: Map<string, number> | undefined
  #latest = 0
  /** How many fields, at the start, came from attributes. */
  #attributes = 0

  /**
   * Adds a value. It is `regrouped` if it joins others that came before another name, and has
   * `collided` if they are not all elements.
   */
  add(
    name: string,
    content: Content,
    from: Node,
    asArray: boolean
  ): 'regrouped' | 'collided' | undefined {
    const field: Field = {name, content, start: from.start, end: from.end, list: undefined}
    const index = this.#find(name)
    const previous = this.#latest
    this.#latest = index
    if (index === this.all.length) {
      if (asArray) field.list = [field]
      if (from.type === 'attribute') this.#attributes++
      this.all.push(field)
      this.#byName?.set(name, index)
      return undefined
    }
    const first = this.all[index] as Field
    if (first.list) first.list.push(field)
    else first.list = [first, field]
    if (from.type !== 'element' || index < this.#attributes) return 'collided'
    return index === previous ? undefined : 'regrouped'
  }

  /** The index of a name's field, or the one that it would get. */
  #find(name: string): number {
    const {all} = this
    if (all.length > mostToScan) {
      this.#byName ??= new Map(all.map((each, index) => [each.name, index]))
      return this.#byName.get(name) ?? all.length
    }
    let index = 0
    while (index < all.length && (all[index] as Field).name !== name) index++
    return index
  }
}

/** An object or array that is being sent. */
interface Level {
  type: 'object' | 'array'
  fields: readonly Field[]
  index: number
  outer: Level | undefined
}

/** Sends fields as one object. */
export function sendObject(
  fields: readonly Field[],
  out: Sink,
  scalarOf: (text: string, field: Field) => Scalar
): void {
  const pairs = pairsTo(out)
  out.open({type: 'object', children: noChildren})
  let level: Level | undefined = {type: 'object', fields, index: 0, outer: undefined}
  while (level) {
    if (level.index === level.fields.length) {
      out.close()
      level = level.outer
      // In an object, the member ends with its value.
      if (level?.type === 'object') out.close()
      continue
    }
    const field = level.fields[level.index++] as Field
    const {name, content, start, end} = field
    const member: Member | undefined =
      level.type === 'object' ? {type: 'member', name, children: noChildren, start, end} : undefined
    const list: Field[] | undefined = member && field.list
    if (list || Array.isArray(content)) {
      const type: Level['type'] = list ? 'array' : 'object'
      if (member) out.open(member)
      out.open({type, children: noChildren, start, end: list ? list.at(-1)?.end : end})
      level = {type, fields: list ?? (content as Field[]), index: 0, outer: level}
    } else {
      const value: Scalar =
        content === null ? {type: 'null', value: null, start, end} : scalarOf(content, field)
      if (member) pairs.plainPair(member, value)
      else out.leaf(value)
    }
  }
}
