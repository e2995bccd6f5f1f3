import {type ArrayNode, build, type Context, isScalar, type Member, type Value} from '@redata/core'
import {quote} from '@redata/kit'

/** Whether a list holds rows. One that starts with a scalar is a row itself. */
export function holdsRows({children: [first]}: ArrayNode): boolean {
  return first === undefined || !isScalar(first)
}

/** A document as a row. An element's own name is no part of the names of its columns. */
export function rowIn(value: Value, isFromMarkup: boolean): Value {
  const isElement = isFromMarkup && value.type === 'object' && value.children.length === 1
  const content = isElement ? value.children[0]?.children[0] : undefined
  return content?.type === 'object' ? content : value
}

/** The rows of a record: itself, unless it is a list of nothing but rows. */
export function rowsOfRecord(value: Value): readonly Value[] {
  return value.type === 'array' && !value.children.some(isScalar) ? value.children : [value]
}

/** The rows of a document that is one of several: itself, unless it is or only wraps a list. */
export function rowsOfOneAmongSeveral(value: Value): readonly Value[] {
  const {inner} = unwrap(value)
  const isList = inner.type === 'array' && holdsRows(inner)
  return isList ? inner.children : [value]
}

/** The rows of the only document: the one list in it, or else itself. */
export function rowsOfOnly(
  value: Value,
  isFromMarkup: boolean,
  context: Context
): readonly Value[] {
  const {inner, name} = unwrap(value)
  if (inner.type === 'array') {
    if (holdsRows(inner)) return inner.children
    if (name === undefined) return [inner]
    return inner.children.map((item) => build.object([build.member(name, item)]))
  }
  const list = onlyListIn(inner, undefined, context)
  if (list) return list.children
  // Markup has no list of one, so there the innermost wrapper is the only row.
  return [isFromMarkup && inner.type === 'object' ? inner : value]
}

/** Finds the list of rows among other values, and reports those. `known` is that list, if known. */
export function onlyListIn(
  value: Value,
  known: ArrayNode | undefined,
  context: Context
): ArrayNode | undefined {
  const lists: Member[] = []
  const others: Member[] = []
  const pending = [value]
  for (const object of pending) {
    if (object.type !== 'object') continue
    for (const member of object.children) {
      const inner = member.children[0] as Value
      const isList = inner.type === 'array' && inner.children.length > 0 && holdsRows(inner)
      if (inner.type === 'object') pending.push(inner)
      else if (isList || inner === known) lists.push(member)
      else others.push(member)
    }
  }
  const [first, second] = lists
  if (!first) return undefined
  if (second) {
    const reason = `Both ${quote(first.name)} and ${quote(second.name)} could be the rows; choose with \`--records\` or a query`
    context.fail('several-lists', reason, second)
  }
  for (const member of others) {
    const reason = `The rows are the items of ${quote(first.name)}, so ${quote(member.name)} is dropped; choose others with \`--records\` or a query`
    context.warn('outside-rows', reason, member)
  }
  return first.children[0] as ArrayNode
}

/** What is inside any objects of one member, and the name of the last of those. */
function unwrap(value: Value): {inner: Value; name: string | undefined} {
  let inner = value
  let name: string | undefined
  while (inner.type === 'object' && inner.children.length === 1) {
    const member = inner.children[0] as Member
    name = member.name
    inner = member.children[0] as Value
  }
  return {inner, name}
}
