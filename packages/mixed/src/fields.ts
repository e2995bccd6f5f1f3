import type {ArrayNode, Member, ObjectNode, Value} from '@redata/core'

/** What an element, an attribute or some text gives: a value under a name. */
export interface Field {
  name: string
  value: Value
  start: number | undefined
  end: number | undefined
}

/** An object with a member for each name. The values of a name that recurs gather in an array. */
export function objectOf(fields: readonly Field[], start: number, end: number): ObjectNode {
  const groups = new Map<string, [Field, ...Field[]]>()
  for (const field of fields) {
    const group = groups.get(field.name)
    if (group) group.push(field)
    else groups.set(field.name, [field])
  }
  return {type: 'object', children: [...groups.values()].map(memberOf), start, end}
}

function memberOf(group: [Field, ...Field[]]): Member {
  const [{name, value, start}] = group
  const end = group.at(-1)?.end
  if (group.length === 1) return {type: 'member', name, children: [value], start, end}
  const array: ArrayNode = {type: 'array', children: group.map((each) => each.value), start, end}
  return {type: 'member', name, children: [array], start, end}
}
