import type {Attribute, Context, Element, Leaf, Parent, Sink, StringNode, Text} from '@redata/core'
import {quote} from '@redata/kit'
import {declaredPrefix, NamespaceScope, prefixOf} from '@redata/kit/markup'
import {createAttribute, drop, failUnknown} from '../nodes.ts'

/** Markup to JsonML. It holds one run of text, which CDATA and dropped comments do not part. */
export class ToValues implements Sink {
  readonly #out: Sink
  readonly #context: Context
  readonly #scope = new NamespaceScope()
  #openElements = 0
  #text: StringNode | undefined

  constructor(out: Sink, context: Context) {
    this.#out = out
    this.#context = context
  }

  open(node: Parent): void {
    const {type, start, end} = node
    if (type === 'element') this.#openElement(node)
    else if (type === 'root' || type === 'document')
      this.#out.open({type, children: [], start, end})
    else failUnknown(node, this.#context)
  }

  leaf(node: Leaf): void {
    if (node.type === 'text') this.#addText(node)
    else drop(node, this.#context)
  }

  close(end?: number): void {
    if (this.#openElements > 0) {
      this.#endText()
      this.#scope.leave()
      this.#openElements--
    }
    this.#out.close(end)
  }

  #openElement(element: Element): void {
    const {name, start, end} = element
    this.#endText()
    this.#scope.enter(element)
    this.#openElements++
    this.#out.open({type: 'array', children: [], start, end})
    this.#out.leaf({type: 'string', value: name, start, end})

    let {attributes} = element
    const declarations = this.#missingDeclarations(element)
    if (declarations.length > 0) attributes = declarations.concat(attributes)
    if (attributes.length === 0) return
    this.#out.open({type: 'object', children: [], start: attributes[0]?.start})
    for (const attribute of attributes) this.#addAttribute(attribute)
    this.#out.close(attributes.at(-1)?.end)
  }

  /** An element that was built, or taken out of its tree, may use namespaces that nothing declares. */
  #missingDeclarations(element: Element): Attribute[] {
    const added: Attribute[] = []
    this.#declare(element, element, added)
    for (const attribute of element.attributes) {
      if (attribute.namespace && declaredPrefix(attribute.name) === undefined) {
        this.#declare(attribute, element, added)
      }
    }
    return added
  }

  #declare(node: Element | Attribute, element: Element, added: Attribute[]): void {
    if (node.namespace === undefined) return
    const prefix = prefixOf(node.name)
    const uri = node.namespace ?? ''
    const canDeclare = prefix !== '' || node === element
    if (canDeclare && (this.#scope.lookup(prefix) ?? '') === uri) return

    const name = prefix === '' ? 'xmlns' : `xmlns:${prefix}`
    const isSame = (attribute: Attribute): boolean => attribute.name === name
    if (!canDeclare || added.some(isSame) || element.attributes.some(isSame)) {
      const reason = `Cannot keep the namespace of ${quote(node.name)}; give it a prefix of its own`
      this.#context.fail('namespace-conflict', reason, node)
    }
    this.#scope.bind(prefix, uri)
    added.push(createAttribute(name, uri, node))
  }

  #addAttribute({name, value, start, end}: Attribute): void {
    this.#out.open({type: 'member', name, children: [], start, end})
    this.#out.leaf({type: 'string', value, start, end})
    this.#out.close(end)
  }

  #addText(node: Text): void {
    const {value, start, end} = node
    if (this.#text) {
      this.#text.value += value
      this.#text.end = end
      if (this.#text.value.length > this.#context.limits.maxSize) {
        this.#context.failLimit('maxSize', node)
      }
    } else if (value !== '') {
      this.#text = {type: 'string', value, start, end}
    }
  }

  #endText(): void {
    if (this.#text) this.#out.leaf(this.#text)
    this.#text = undefined
  }
}
