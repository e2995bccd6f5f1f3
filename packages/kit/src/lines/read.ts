import type {Commented, Context, Document, Member, Reader, Scalar, Sink} from '@redata/core'
import {quote, walk} from '@redata/core/internal'
import type {LineFormatDefinition} from './definition.ts'
import {type Block, type Entry, identityOf, Outline, type Section} from './outline.ts'
import type {Statement} from './scanner.ts'

/** Reads at the end of the text, since its last line may still add to the first key or section. */
export function lineReader(format: LineFormatDefinition, out: Sink, context: Context): Reader {
  const chunks: string[] = []
  return {
    write: (chunk) => void chunks.push(chunk),
    end: () => walk(documentOf(chunks.join(''), format, context), out)
  }
}

function documentOf(text: string, format: LineFormatDefinition, context: Context): Document {
  function scalarOf({key, value, keepsSpelling}: Entry): Scalar {
    const syntax = format.name
    if (!value)
      return {type: 'null', value: null, start: key.end, end: key.end, spelling: {syntax, text: ''}}
    const {start, end} = value
    const node: Scalar = {type: 'string', value: value.value, start, end}
    if (keepsSpelling) node.spelling = {syntax, text: text.slice(start, end)}
    return node
  }

  function keyMember(entries: Entry[]): Member {
    const isList = format.repeatedKeys === 'list' && entries.length > 1
    const entry = entries.at(isList ? 0 : -1) as Entry
    const value = scalarOf(entry)
    const {start, end} = value
    const {key} = entry
    const member: Member = {
      type: 'member',
      name: key.value,
      children: [value],
      start: key.start,
      end
    }
    if (!isList) return withComments(member, entry)
    const children = entries.map((each) => withComments(scalarOf(each), each))
    return {...member, children: [{type: 'array', children, start, end}]}
  }

  function membersOf({keys, sections}: Section): Member[] {
    const members = Array.from(keys.values(), keyMember)
    for (const section of sections.values()) {
      const {name, ownBlocks} = section
      const {header, last} = section.blocks[0] as Block
      const range = {
        start: header.section.start,
        end: (last.value ?? last.key ?? header.section).end
      }
      if (keys.has(identityOf(name, 0, format)))
        context.warn('duplicate-key', `${quote(name)} is both a key and a section`, range.start)
      const children = membersOf(section)
      const member: Member = {
        type: 'member',
        name,
        children: [{type: 'object', children, ...range}],
        ...range
      }
      members.push(ownBlocks[0] ? withComments(member, ownBlocks[0].header) : member)
    }
    return members
  }

  const {root, opening, closing} = new Outline(text, format, context)
  const range = {start: 0, end: text.length}
  const children = membersOf(root)
  const document: Document = {
    type: 'document',
    children: [{type: 'object', children, ...range}],
    ...range
  }
  if (opening.length > 0) document.comments = {before: opening}
  if (closing.length > 0) document.comments = {...document.comments, after: closing}
  return document
}

function withComments<Node extends Commented>(node: Node, statement: Statement): Node {
  const {above, innerComments, comment} = statement
  if (above.length > 0) node.comments = {before: above}
  if (innerComments?.length) node.comments = {...node.comments, inside: innerComments}
  if (comment) node.comments = {...node.comments, after: [comment]}
  return node
}
