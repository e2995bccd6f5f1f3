import type {Context, Document, Member, ObjectNode, Root, Value} from '@redata/core'
import {isScalar} from '@redata/core'
import {quote} from '@redata/core/internal'
import type {KeyJoiner, LineFormatDefinition} from './definition.ts'
import {commentsAround, flatten} from './flatten.ts'
import {identityOf} from './outline.ts'

const joinWithDots: KeyJoiner = (key, step) =>
  typeof step === 'number' ? `${key}[${step}]` : `${key}.${step}`

/** The members of a section, or nothing if the member is a key. */
export function sectionMembers({children: [value]}: Member | Document): Member[] | undefined {
  return value?.type === 'object' ? value.children : undefined
}

/** A tree as it will read back: one object, with keys before sections and nothing nested deeper. */
export function normalize(
  tree: Root,
  format: LineFormatDefinition,
  context: Context & {original?: Root}
): Root {
  const {name, spellSection, sectionDepth = 1, joinKey = joinWithDots} = format
  const deepest = spellSection ? sectionDepth : 0
  const headless = headlessSections(context.original)

  const hasRepeats = context.original?.children.some(hasList)

  function keysOf(member: Member, value: Value): Member[] {
    if (isScalar(value)) return [member.merge ? {...member, merge: undefined} : member]
    const isList = value.type === 'array' && value.children.every(isScalar)
    if (!isList || format.repeatedKeys !== 'list') {
      const members = flatten(member, joinKey, context)
      const first = (members[0] as Member).name
      const reason = `Nested values get flat keys, such as ${quote(first)}, and read back as such`
      if (first !== member.name) context.warn('nesting-flattened', reason, member)
      return members
    }
    const [only, second] = value.children
    if (second) {
      if (format.repeatsAreDoubtful && !hasRepeats) {
        const reason = `The list ${quote(member.name)} is written by repeating its key, which some programs refuse, as Python does, or read as its last value`
        context.warn('readers-differ', reason, member)
      }
      return [member]
    }
    if (!only) {
      context.warn('empty-list-dropped', `The empty list ${quote(member.name)} is dropped`, member)
      return []
    }
    const reason = `The list ${quote(member.name)} has one item, and reads back as that item`
    context.note('list-as-item', reason, member)
    return [{...member, children: [only], comments: commentsAround(member, value)}]
  }

  function objectOf({children, start, end, comments}: ObjectNode, depth: number): ObjectNode {
    const keys: Member[] = []
    const sections: Member[] = []
    for (const member of children) {
      const value = member.children[0] as Value
      if (value.type !== 'object' || depth >= deepest) {
        for (const key of keysOf(member, value)) keys.push(key)
      } else if (value.children.length > 0 || depth > 0 || !headless.has(member.start)) {
        sections.push({...member, children: [objectOf(value, depth + 1)]})
      }
    }
    checkNames(keys, 0)
    checkNames(sections, depth + 1)
    if (depth === 0 && format.needsSection && keys[0]) {
      const reason = `The key ${quote(keys[0].name)} is in no section, which ${name} does not allow`
      context.fail('missing-section', reason, keys[0])
    }
    return {type: 'object', children: keys.concat(sections), start, end, comments}
  }

  function checkNames(members: readonly Member[], depth: number): void {
    const seen = new Map<string, Member>()
    for (const member of members) {
      const identity = identityOf(member.name, depth, format)
      const earlier = seen.get(identity)
      if (earlier) {
        const reason =
          earlier.name === member.name
            ? `Two values would both be named ${quote(earlier.name)} in ${name}; rename one`
            : `In ${name}, ${quote(member.name)} is the same name as ${quote(earlier.name)}; to change that one, spell it the same`
        context.fail('key-collision', reason, member, earlier)
      }
      seen.set(identity, member)
    }
  }

  const [document, second] = tree.children
  if (second) context.fail('several-documents', `A text in ${name} holds one document`, second)
  const content = document?.children[0] ?? {type: 'object', children: []}
  if (content.type !== 'object') {
    const reason = `A text in ${name} holds an object, and this is of type ${content.type}`
    return context.fail('not-an-object', reason, content)
  }
  const object = {...objectOf(content, 0), start: 0, comments: undefined}
  const comments = commentsAround(tree, document, content)
  return {type: 'root', children: [{type: 'document', children: [object], start: 0, comments}]}
}

function hasList(holder: Member | Document): boolean {
  return holder.children[0]?.type === 'array' || sectionMembers(holder)?.some(hasList) === true
}

/** The offsets of the sections that only the headers within them name, and that go with the last. */
function headlessSections(original: Root | undefined): Set<number | undefined> {
  const sections = (original?.children[0] && sectionMembers(original.children[0])) ?? []
  const isHeadless = (section: Member): boolean =>
    sectionMembers(section)?.[0]?.start === section.start
  return new Set(sections.filter(isHeadless).map(({start}) => start))
}
