import type {Element, Nodes} from '@redata/core'
import {detach, quote} from '@redata/kit'
import {warnOfUnportableName} from '@redata/kit/markup'
import {escapeAttribute, escapeText, type SpellContext} from './escape.ts'
import {NamespaceDeclarer} from './namespace-declarer.ts'
import {spellCdata, spellComment, spellInstruction} from './spell.ts'

const mostRememberedTags = 4096

/** What the tags of one name have in common. */
interface Tags {
  opener: string
  endTag: string
}

/** Writes elements and their content exactly as they come, and refuses what is not well-formed. */
export class MarkupWriter {
  readonly #out: (text: string) => void
  readonly #context: SpellContext
  readonly #namespaces: NamespaceDeclarer
  readonly #tagsByName = new Map<string, Tags>()
  readonly #endTags: string[] = []
  /** A start tag without its end, which is `/>` if nothing comes before the element closes. */
  #startTag = ''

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
    if (this.#startTag !== '') this.#write('')
    this.#startTag = space + tag
    this.#endTags.push(endTag)
  }

  leaf(node: Nodes, space: string): void {
    const text = space + spellLeaf(node, this.#context)
    if (text !== '') this.#write(text)
  }

  close(space: string): void {
    const endTag = this.#endTags.pop() as string
    this.#namespaces.leave()
    if (this.#startTag !== '' && space === '') {
      this.#out(`${this.#startTag}/>`)
      this.#startTag = ''
    } else {
      this.#write(space + endTag)
    }
  }

  #tagsOf(name: string): Tags {
    let tags = this.#tagsByName.get(name)
    if (!tags) {
      if (this.#tagsByName.size === mostRememberedTags) this.#tagsByName.clear()
      const own = detach(name)
      tags = {opener: `<${own}`, endTag: `</${own}>`}
      this.#tagsByName.set(own, tags)
    }
    return tags
  }

  #write(text: string): void {
    this.#out(this.#startTag === '' ? text : `${this.#startTag}>${text}`)
    this.#startTag = ''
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
