import type {Context, Element, Leaf, Member, Node, Parent, Sink} from '@redata/core'
import {
  asScalar,
  createAttribute,
  createElement,
  createText,
  failUnknown,
  textOf
} from '../nodes.ts'
import type {Form, Holder, ValueType} from './form.ts'

/** Values to the elements of a form. It holds nothing but the start tag that is being made. */
export class ToMarkup implements Sink {
  readonly #out: Sink
  readonly #context: Context
  readonly #form: Form
  readonly #open: Parent[] = []
  /** The start tag of an object, until it is clear whether its first member joins it. */
  #held: Element | undefined

  constructor(out: Sink, context: Context, form: Form) {
    this.#out = out
    this.#context = context
    this.#form = form
  }

  open(node: Parent): void {
    const {type, start, end} = node
    if (type === 'member') {
      if (node.name !== this.#form.hoistedKey) this.#release()
      if (this.#form.wrapsMembers) this.#openWrapper(node)
    } else if (type === 'object' || type === 'array') {
      this.#release()
      this.#held = this.#startTag(type, node)
      if (type === 'array' || this.#form.hoistedKey === undefined) this.#release()
    } else if (type === 'root' || type === 'document') {
      this.#out.open({type, children: [], start, end})
    } else {
      failUnknown(node, this.#context)
    }
    this.#open.push(node)
  }

  leaf(leaf: Leaf): void {
    const node = asScalar(leaf, this.#context)
    const text = textOf(node, this.#context)
    if (this.#held && node.type === 'string') {
      this.#held.attributes.push(createAttribute(this.#form.hoistedKey as string, text, node))
      this.#release()
      return
    }
    this.#release()
    const element = this.#startTag(node.type, node)
    const spelt = node.type === 'string' ? this.#form.writeString?.(text, element) : undefined
    this.#addElement(element, spelt ?? text, node)
  }

  close(end?: number): void {
    this.#release()
    if (this.#open.pop()?.type !== 'member') {
      this.#out.close(end)
    } else if (this.#form.wrapsMembers) {
      this.#out.close(end)
      this.#out.close(end)
    }
  }

  #startTag(type: ValueType, value: Node): Element {
    const parent = this.#open[this.#open.length - 1] as Parent
    if (parent.type !== 'member') {
      return this.#form.writeTag(type, parent.type as Holder, undefined, value)
    }
    return this.#form.writeTag(
      type,
      'object',
      parent.name,
      this.#form.wrapsMembers ? value : parent
    )
  }

  #openWrapper(member: Member): void {
    this.#out.open(createElement('item', null, [], member))
    this.#addElement(createElement('key', null, [], member), member.name, member)
    this.#out.open(createElement('value', null, [], member))
  }

  #addElement(element: Element, text: string, from: Node): void {
    this.#out.open(element)
    if (text !== '') this.#out.leaf(createText(text, from))
    this.#out.close(from.end)
  }

  #release(): void {
    if (!this.#held) return
    this.#out.open(this.#held)
    this.#held = undefined
  }
}
