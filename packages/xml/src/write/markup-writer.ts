import type {Element, Nodes, Text} from '@redata/core'
import {quote, rememberByName} from '@redata/kit'
import {warnOfUnportableName} from '@redata/kit/markup'
import {escapeAttribute, escapeText, type SpellContext} from './escape.ts'
import {NamespaceDeclarer} from './namespace-declarer.ts'
import {spellCdata, spellComment, spellInstruction} from './spell.ts'

/** What the tags of one name have in common. */
interface Tags {
  /** Whether the name is ASCII without a prefix, and so needs no further check. */
  isUsual: boolean
  opener: string
  /** The space that last came before the start tag of a plain pair, and that tag with it. */
  space: string
  spacedStartTag: string
  endTag: string
}

/**
 * Writes elements and their content exactly as they come, and refuses what is not well-formed. The
 * pieces go out one by one, since V8 is slow to join short strings.
 */
export class MarkupWriter {
  readonly #out: (text: string) => void
  readonly #context: SpellContext
  readonly #namespaces: NamespaceDeclarer
  readonly #tagsOf = rememberByName(spellTags)
  readonly #endTags: string[] = []
  /** A start tag without its end, which is `/>` if nothing comes before the element closes. */
  #startTag = ''
  #spaceBeforeTag = ''

  constructor(out: (text: string) => void, context: SpellContext) {
    this.#out = out
    this.#context = context
    this.#namespaces = new NamespaceDeclarer(context)
  }

  /** Each of these first writes `space`, which has to be blank. */
  open(element: Element, space: string): void {
    const attributes = this.#namespaces.enter(element)
    const {opener, endTag} = this.#tagsOf(element.name)
    let tag = opener
    // A name that was read from somewhere is no news to its author.
    if (element.start === undefined) warnOfUnportableName(element, this.#context)
    for (const attribute of attributes) {
      if (attribute.start === undefined) warnOfUnportableName(attribute, this.#context)
      tag += ` ${attribute.name}="${escapeAttribute(attribute.value, '"', this.#context, attribute)}"`
    }
    this.#endStartTag('>')
    this.#startTag = tag
    this.#spaceBeforeTag = space
    this.#endTags.push(endTag)
  }

  leaf(node: Nodes, space: string): void {
    const text = spellLeaf(node, this.#context)
    if (space !== '' || text !== '') this.#write(space, text)
  }

  close(space: string): void {
    const endTag = this.#endTags.pop() as string
    this.#namespaces.leave()
    if (this.#startTag !== '' && space === '') this.#endStartTag('/>')
    else this.#write(space, endTag)
  }

  plainPair(element: Element, text: Text, space: string): void {
    const tags = this.#tagsOf(element.name)
    if (!tags.isUsual || element.namespace !== this.#namespaces.default) {
      this.open(element, space)
      this.leaf(text, '')
      this.close('')
      return
    }
    if (tags.space !== space) {
      tags.space = space
      tags.spacedStartTag = [space, tags.opener, '>'].join('')
    }
    const content = escapeText(text.value, this.#context, text)
    this.#write('', tags.spacedStartTag)
    this.#out(content)
    this.#out(tags.endTag)
  }

  #write(space: string, text: string): void {
    this.#endStartTag('>')
    if (space !== '') this.#out(space)
    this.#out(text)
  }

  /** A tag goes out whole, so that a stream which fails does not stop inside one. */
  #endStartTag(closer: string): void {
    if (this.#startTag === '') return
    if (this.#spaceBeforeTag !== '') this.#out(this.#spaceBeforeTag)
    this.#out(this.#startTag)
    this.#out(closer)
    this.#startTag = ''
  }
}

function spellTags(name: string): Tags {
  return {
    isUsual: /^[A-Z_a-z][-.\w]*$/.test(name),
    opener: `<${name}`,
    space: '',
    spacedStartTag: `<${name}>`,
    endTag: `</${name}>`
  }
}

export function spellLeaf(node: Nodes, context: SpellContext): string {
  switch (node.type) {
    case 'text':
      return node.cdata ? spellCdata(node, context) : escapeText(node.value, context, node)
    case 'comment':
      return spellComment(node, context)
    case 'instruction':
      return spellInstruction(node, context)
    default:
      return failMisplaced(node, 'inside an element', context)
  }
}

export function failMisplaced(node: Nodes, where: string, context: SpellContext): never {
  const reason = `Cannot write a node of type ${quote(String(node.type))} ${where}`
  return context.fail('misplaced-node', reason, node)
}
