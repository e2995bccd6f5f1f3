import type {Commented, Document, Member, Nodes, Root, Text} from '@redata/core'
import {isBlank, noChildren, vocabularyOf} from '@redata/core/internal'
import type {Outline} from '../outline/outline.ts'

/**
 * An outline of a tree as it is written, with its aliases and comments. Its numbers are exact:
 * two parts from one `PartReader` have the same `hash` only if they have the same data.
 */
export interface Part extends Outline {
  /** The node itself, which may be of more types than an outline expects. */
  own: Nodes
  /** The member or document that holds a value. */
  holder: Member | Document | undefined
  /** Like `hash`, where the order of members, spellings and the comments within count too. */
  content: number
  /** Stands for the comments on the node and on its holder. */
  comments: number
  /** The blank text that stands before a child of an element. */
  space: readonly Text[]
  children: readonly Part[]
  attributes: readonly Part[]
}

/** The fields that hold what a node says, apart from its children. */
export const dataFields = [
  'name',
  'value',
  'anchor',
  'tag',
  'version',
  'encoding',
  'standalone',
  'publicId',
  'systemId'
] as const

export type Fields = Partial<
  Record<(typeof dataFields)[number] | 'spelling' | 'cdata' | 'namespace', unknown>
>

const nothing = noChildren as readonly never[]

export function isUnchanged(part: Part, base: Part | undefined): boolean {
  return part.content === base?.content && part.comments === base.comments
}

/** Whether a child of an element is only layout. Blanks that are all its content are data. */
export function isLayout(node: Nodes, siblings: readonly Nodes[]): node is Text {
  if (node.type !== 'text' || !isBlank(node.value)) return false
  return siblings.length > 1 || node.value.includes('\n')
}

/** Makes the parts of trees that are to be compared. */
export class PartReader {
  readonly #numbers = new Map<string, number>()

  read(root: Root): Part {
    const top = createPart(root, '')
    const parents = [top]
    for (const part of parents) {
      part.children = childrenOf(part.own)
      if (part.own.type === 'element')
        part.attributes = part.own.attributes.map((each) => createPart(each, each.name))
      for (const each of part.attributes) this.#number(each)
      for (const child of part.children) {
        if ('children' in child.own) parents.push(child)
        else this.#number(child)
      }
    }
    for (const part of parents.reverse()) this.#number(part)
    return top
  }

  #number(part: Part): void {
    const {own, holder, children, attributes} = part
    const comments = commentsOf(own)
    const around = holder ? commentsOf(holder) : ''
    if (comments || around) part.comments = this.#numberOf(`${comments}/${around}`)
    const label = labelOf(own) + (part.member?.merge ? '<<' : '')
    if (!('children' in own)) {
      part.hash = this.#numberOf(label)
      const spelling = 'spelling' in own ? own.spelling?.text : undefined
      part.content = spelling ? this.#numberOf(`${part.hash} ${spelling}`) : part.hash
      return
    }
    const data =
      own.type === 'object' ? this.#inAnyOrder(children) : children.map(({hash}) => hash).join()
    part.hash = this.#numberOf(`${label}[${this.#inAnyOrder(attributes)}][${data}]`)
    let written = ''
    for (const {name, content, comments} of attributes.concat(children))
      written += `${this.#numberOf(name)}:${content}:${comments},`
    part.content = this.#numberOf(`${part.hash}{${written}}`)
  }

  /** The sort is stable, so the order of a repeated key still counts. */
  #inAnyOrder(parts: readonly Part[]): string {
    const sorted = parts.toSorted(
      (left, right) => this.#numberOf(left.name) - this.#numberOf(right.name)
    )
    return sorted.map(({name, hash}) => `${this.#numberOf(name)}:${hash}`).join()
  }

  #numberOf(text: string): number {
    const known = this.#numbers.get(text)
    if (known !== undefined) return known
    this.#numbers.set(text, this.#numbers.size + 1)
    return this.#numbers.size
  }
}

function createPart(own: Nodes, name: string, holder?: Member | Document): Part {
  return {
    own,
    node: own as Outline['node'],
    holder,
    member: holder?.type === 'member' ? holder : undefined,
    name,
    hash: 0,
    content: 0,
    comments: 0,
    space: nothing,
    children: nothing,
    attributes: nothing
  }
}

function childrenOf(node: Nodes): Part[] {
  const held = (holder: Member | Document, name: string): Part =>
    createPart(holder.children[0] as Nodes, name, holder)
  switch (node.type) {
    case 'root':
      return node.children.map((document) =>
        vocabularyOf(document) === 'markup' ? createPart(document, '') : held(document, '')
      )
    case 'object':
      return node.children.map((member) => held(member, member.name))
    case 'array':
      return node.children.map((entry) => createPart(entry, ''))
    default:
      return 'children' in node ? markupIn(node) : []
  }
}

function markupIn({type, children}: {type: string; children: readonly Nodes[]}): Part[] {
  const parts: Part[] = []
  let space: Text[] = []
  for (const child of children) {
    if (isLayout(child, children)) {
      space.push(child)
      continue
    }
    // The root element is the same one whatever it is called.
    const name = child.type === 'element' && type === 'element' ? child.name : `${child.type}()`
    const part = createPart(child, name)
    parts.push(part)
    if (space.length === 0) continue
    part.space = space
    space = []
  }
  return parts
}

function labelOf(node: Nodes): string {
  let label: string = node.type
  for (const field of dataFields) {
    const value = (node as Fields)[field]
    if (value !== undefined) label += ` ${field}${JSON.stringify(value)}`
  }
  return label
}

function commentsOf({comments}: Commented): string {
  if (!comments) return ''
  const texts = [comments.before, comments.inside, comments.after].map((list = []) =>
    list.map(({value}) => value)
  )
  return texts.some(({length}) => length > 0) ? JSON.stringify(texts) : ''
}
