import type {
  Attribute,
  Context,
  Element,
  Leaf,
  Member,
  Parent,
  Scalar,
  Sink,
  Value
} from '@redata/core'
import {quote} from '@redata/kit'
import {isQName, NamespaceScope, prefixOf} from '@redata/kit/markup'
import {
  asScalar,
  createAttribute,
  createElement,
  createText,
  failUnknown,
  textOf
} from '../nodes.ts'

/** What comes next in the innermost open value. */
const expectations = {
  element:
    'a JsonML element such as `["p", "text"]`; the mappings `compact` and `dotnet` take any data',
  name: 'the name of an element, as a string',
  attributes: 'an object of attributes, a string or an element',
  attribute: 'the value of an attribute: a string, number, boolean or null',
  child: 'a string or an element; attributes stand right after the name'
}

/** JsonML to markup. It holds one start tag, until its attributes are complete. */
export class ToMarkup implements Sink {
  readonly #out: Sink
  readonly #context: Context
  readonly #scope = new NamespaceScope()
  readonly #open: Parent[] = []
  #expected: keyof typeof expectations = 'element'
  #held: Element | undefined

  constructor(out: Sink, context: Context) {
    this.#out = out
    this.#context = context
  }

  open(node: Parent): void {
    const {type, start, end} = node
    if (type === 'array') {
      if (this.#expected === 'name' || this.#expected === 'attribute') this.#failValue(node)
      this.#release()
      this.#expected = 'name'
    } else if (type === 'object') {
      if (this.#expected !== 'attributes') this.#failValue(node)
      this.#expected = 'attribute'
    } else if (type === 'root' || type === 'document') {
      this.#expected = 'element'
      this.#out.open({type, children: [], start, end})
    } else if (type !== 'member') {
      failUnknown(node, this.#context)
    }
    this.#open.push(node)
  }

  leaf(leaf: Leaf): void {
    const node = asScalar(leaf, this.#context)
    const parent = this.#open[this.#open.length - 1] as Parent
    if (parent.type === 'member') {
      this.#addAttribute(parent, node)
    } else if (node.type !== 'string' || this.#expected === 'element') {
      this.#failValue(node)
    } else if (this.#expected === 'name') {
      this.#held = createElement(node.value, null, [], parent)
      this.#expected = 'attributes'
    } else {
      this.#release()
      this.#expected = 'child'
      if (node.value !== '') this.#out.leaf(createText(node.value, node))
    }
  }

  close(end?: number): void {
    const node = this.#open.pop() as Parent
    if (node.type === 'member') return
    if (this.#expected === 'name') this.#fail('empty array', node)
    this.#release()
    this.#expected = 'child'
    if (node.type === 'array') this.#scope.leave()
    if (node.type !== 'object') this.#out.close(end)
  }

  #addAttribute(member: Member, value: Scalar): void {
    if (value.type !== 'string') {
      this.#context.note('type-as-text', 'Numbers, booleans and null become text', value)
    }
    const {attributes} = this.#held as Element
    if (attributes.length >= this.#context.limits.maxNodes)
      this.#context.failLimit('maxNodes', member)
    attributes.push(createAttribute(member.name, textOf(value, this.#context), member))
  }

  #release(): void {
    const element = this.#held
    if (!element) return
    this.#held = undefined
    this.#scope.enter(element)
    element.namespace = this.#namespaceByPrefix(element) ?? this.#scope.lookup('') ?? null
    for (const attribute of element.attributes) {
      attribute.namespace ??= this.#namespaceByPrefix(attribute) ?? null
    }
    if (element.attributes.length > 1) this.#checkDuplicates(element.attributes)
    this.#out.open(element)
  }

  #namespaceByPrefix(node: Element | Attribute): string | undefined {
    if (!isQName(node.name)) {
      const reason = `Unexpected name ${quote(node.name)}, expected an XML name such as \`title\` or \`dc:title\``
      this.#context.fail('invalid-name', reason, node)
    }
    const prefix = prefixOf(node.name)
    if (prefix === '') return undefined
    const namespace = this.#scope.lookup(prefix)
    if (namespace !== undefined) return namespace
    const reason = `The prefix of ${quote(node.name)} is not declared; add the attribute ${quote(`xmlns:${prefix}`)}`
    this.#context.fail('unbound-prefix', reason, node)
  }

  #checkDuplicates(attributes: readonly Attribute[]): void {
    const names = new Set<string>()
    for (const attribute of attributes) {
      if (names.size === names.add(attribute.name).size) {
        const reason = `Unexpected second attribute ${quote(attribute.name)}; remove or rename it`
        this.#context.fail('duplicate-attribute', reason, attribute)
      }
    }
  }

  #failValue(node: Value): never {
    this.#fail(node.type, node)
  }

  #fail(found: string, node: Parent | Value): never {
    const reason = `Unexpected ${found}, expected ${expectations[this.#expected]}`
    this.#context.fail('invalid-jsonml', reason, node)
  }
}
