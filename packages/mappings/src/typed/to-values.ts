import type {
  Attribute,
  Context,
  Element,
  Leaf,
  Node,
  Parent,
  Scalar,
  Sink,
  Text
} from '@redata/core'
import {quote} from '@redata/kit'
import {
  documentsWrapper,
  isBlank,
  localNameOf,
  NamespaceScope,
  prefixOf,
  trimSpace
} from '@redata/kit/markup'
import {drop, failUnknown} from '../nodes.ts'
import type {Form, Holder, Tag, ValueType} from './form.ts'
import {readScalar} from './scalars.ts'
import {checkAttributes, checkNamespace, failElement, tagName} from './tags.ts'

/** What an element stands for: a value, a part of a wrapped member, or several documents. */
type Role = ValueType | 'item' | 'key' | 'value' | 'documents'

/** An open element. */
interface Frame {
  element: Element
  role: Role
  /** How many child elements it has had. */
  count: number
  /** Whether it also opened a member or a document, which ends with it. */
  hasOwner: boolean
  /** The keys so far of an object that must not repeat one. */
  keys: Set<string> | undefined
}

const itemParts = ['key', 'value'] as const
const misfits = /^(?:unexpected|missing)-(?:element|attribute|text|namespace)$/

/** Markup that does not fit is most often ordinary XML, for which the mapping was the wrong choice. */
function explainingMisfits(context: Context, {name}: Form): Context {
  const advice = `; the mapping ${quote(name)} reads only its own form, while \`compact\` and \`jsonml\` take any XML`
  return {
    ...context,
    fail: (ruleId, reason, ...places) =>
      context.fail(ruleId, misfits.test(ruleId) ? reason + advice : reason, ...places)
  }
}

/** The elements of a form to values. It holds the open elements, and the text of one scalar. */
export class ToValues implements Sink {
  readonly #out: Sink
  readonly #context: Context
  readonly #form: Form
  readonly #scope = new NamespaceScope()
  readonly #frames: Frame[] = []
  #isInDocument = false
  #text = ''

  constructor(out: Sink, context: Context, form: Form) {
    this.#out = out
    this.#context = explainingMisfits(context, form)
    this.#form = form
  }

  open(node: Parent): void {
    if (node.type === 'element') this.#openElement(node)
    else if (node.type === 'document') this.#isInDocument = true
    else if (node.type === 'root') this.#out.open({type: 'root', children: []})
    else failUnknown(node, this.#context)
  }

  leaf(node: Leaf): void {
    if (node.type === 'text') {
      this.#addText(node)
    } else if (
      this.#form.refusesComments &&
      (node.type === 'comment' || node.type === 'instruction')
    ) {
      const reason = `Unexpected ${node.type}, which the mapping ${quote(this.#form.name)} does not allow; remove it`
      this.#context.fail('unexpected-markup', reason, node)
    } else {
      drop(node, this.#context)
    }
  }

  close(end?: number): void {
    const frame = this.#frames.pop()
    if (frame) this.#closeElement(frame, end)
    else if (this.#isInDocument) this.#isInDocument = false
    else this.#out.close(end)
  }

  #openElement(element: Element): void {
    const parent = this.#frames[this.#frames.length - 1]
    this.#scope.enter(element)
    this.#text = ''
    if (!parent) {
      const tag = this.#tag(element, 'document')
      if (element.name === documentsWrapper && !tag.namespace) this.#openPart(tag, 'documents')
      else this.#openValue(tag)
      return
    }
    const index = parent.count++
    switch (parent.role) {
      case 'documents':
        this.#openValue(this.#tag(element, 'document'))
        break
      case 'array':
        this.#openValue(this.#tag(element, 'array'))
        break
      case 'object':
        if (this.#form.wrapsMembers) this.#openPart(this.#tag(element, 'object'), 'item')
        else this.#openValue(this.#tag(element, 'object'), parent.keys)
        break
      case 'item':
        this.#openPart(
          this.#tag(element, 'object'),
          itemParts[index] ?? this.#failSurplus(element, parent)
        )
        break
      case 'value':
        if (index > 0) this.#failSurplus(element, parent)
        this.#openValue(this.#tag(element, 'object'))
        break
      default: {
        const expected = parent.role === 'null' ? 'nothing' : 'only text'
        failElement(
          element,
          `${expected} in the ${parent.role} ${tagName(parent.element.name)}`,
          this.#context
        )
      }
    }
  }

  #tag(element: Element, holder: Holder): Tag {
    const {name, namespace} = element
    const {bindings} = this.#scope
    const meant = namespace === undefined ? bindings.get(prefixOf(name)) : namespace
    return {element, localName: localNameOf(name), namespace: meant || null, holder, bindings}
  }

  /** Opens an element that is no value, and is named after its role. */
  #openPart(tag: Tag, role: Role): void {
    const {element} = tag
    if (element.name !== role) failElement(element, tagName(role), this.#context)
    checkNamespace(tag, null, this.#context)
    checkAttributes(element, [], this.#context)
    this.#frames.push({element, role, count: 0, hasOwner: role === 'item', keys: undefined})
  }

  #openValue(tag: Tag, siblings?: Set<string>): void {
    const {element, holder} = tag
    const {start, end} = element
    const {type, key, hoisted} = this.#form.readTag(tag, this.#context)
    if (holder === 'document') this.#out.open({type: 'document', children: [], start, end})
    else if (key !== undefined) this.#openMember(key, element, siblings)
    if (type === 'object' || type === 'array') this.#out.open({type, children: [], start, end})
    if (hoisted) this.#addHoisted(hoisted)

    const hasOwner = holder === 'document' || key !== undefined
    const keys = type === 'object' && this.#form.refusesDuplicates ? new Set<string>() : undefined
    this.#frames.push({element, role: type, count: 0, hasOwner, keys})
  }

  #openMember(name: string, from: Node, siblings?: Set<string>): void {
    if (siblings?.has(name)) {
      const reason = `Unexpected second key ${quote(name)}, which the mapping ${quote(this.#form.name)} does not allow; remove or rename it`
      this.#context.fail('duplicate-key', reason, from)
    }
    siblings?.add(name)
    this.#out.open({type: 'member', name, children: [], start: from.start, end: from.end})
  }

  #addHoisted(attribute: Attribute): void {
    const {name, value, start, end} = attribute
    this.#openMember(name, attribute)
    this.#out.leaf({type: 'string', value, start, end})
    this.#out.close(end)
  }

  #addText(node: Text): void {
    const {role, element} = this.#frames[this.#frames.length - 1] as Frame
    if (role === 'string' || role === 'number' || role === 'boolean' || role === 'key') {
      this.#text += node.value
      if (this.#text.length > this.#context.limits.maxSize) this.#context.failLimit('maxSize', node)
    } else if (role === 'null' ? node.value !== '' : !isBlank(node.value)) {
      const expected = role === 'null' ? 'nothing, as it is null' : 'only elements'
      const reason = `Unexpected text ${quote(trimSpace(node.value) || node.value)} in ${tagName(element.name)}, expected ${expected}`
      this.#context.fail('unexpected-text', reason, node)
    }
  }

  #closeElement({element, role, count, hasOwner}: Frame, end: number | undefined): void {
    this.#scope.leave()
    switch (role) {
      case 'object':
      case 'array':
        this.#out.close(end)
        break
      case 'key':
        this.#openMember(this.#text, (this.#frames.at(-1) as Frame).element)
        break
      case 'item':
        if (count < itemParts.length)
          this.#failMissing(tagName(itemParts[count] as string), element)
        break
      case 'value':
        if (count === 0) this.#failMissing('one element, such as `<null/>`', element)
        break
      case 'documents':
        break
      default:
        this.#out.leaf(this.#scalar(role, element, end))
    }
    if (hasOwner) this.#out.close(end)
  }

  #scalar(type: Scalar['type'], element: Element, end: number | undefined): Scalar {
    const written = type === 'string' ? this.#text : trimSpace(this.#text)
    const text = this.#form.readText?.(written, type, element, this.#context) ?? written
    return readScalar(type, text, {type, start: element.start, end}, this.#context)
  }

  #failSurplus(element: Element, parent: Frame): never {
    failElement(element, `the end of ${tagName(parent.element.name)}`, this.#context)
  }

  #failMissing(expected: string, element: Element): never {
    const reason = `Unexpected end of ${tagName(element.name)}, expected ${expected}`
    this.#context.fail('missing-element', reason, element)
  }
}
