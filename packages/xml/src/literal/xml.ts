import type {Attribute, Charset, Document, Element, Leaf, Nodes, Root, Sink} from '@redata/core'
import {quote, walk} from '@redata/kit'
import {NamespaceResolver} from '../read/namespace-resolver.ts'
import type {SpellContext} from '../write/escape.ts'
import {NamespaceDeclarer} from '../write/namespace-declarer.ts'
import {spellComment, spellInstruction} from '../write/spell.ts'
import {attributesOf, entriesOf, isNode, textOf, type XmlEmbedded} from './embedded.ts'
import {Holes} from './holes.ts'
import {Output} from './output.ts'
import {type Template, templateOf} from './template.ts'

/**
 * Makes a tree from a template of XML. An embedded expression may stand for text, an attribute's
 * value, a name, a set of attributes, a node or a list of nodes. Strings are always data, never
 * markup, and nodes are copied.
 *
 * @example
 * xml`<order id=${id}>${lines.map((line) => xml`<line>${line}</line>`)}</order>`
 */
export function xml(strings: TemplateStringsArray, ...values: XmlEmbedded[]): Root {
  const template = templateOf(strings)
  return {type: 'root', children: [new Filler(template, values).run()]}
}

/** A tree has no encoding, so it can hold any character. */
const unicode: Charset = {name: 'utf-8', holds: () => true, escape: (text) => text}

/** Takes the nodes of a template, and makes them anew with their holes filled. */
class Filler implements Sink {
  readonly #template: Template
  readonly #holes: Holes
  readonly #context: SpellContext
  readonly #out: Output
  readonly #declarer: NamespaceDeclarer
  readonly #resolver: NamespaceResolver
  readonly #open: Array<{pattern: Element; name: string}> = []

  constructor(template: Template, values: readonly unknown[]) {
    this.#template = template
    this.#holes = new Holes(template, values)
    this.#context = {...this.#holes.context, charset: unicode}
    this.#out = new Output(this.#holes.context)
    this.#declarer = new NamespaceDeclarer(this.#context)
    this.#resolver = new NamespaceResolver(this.#context)
  }

  run(): Document {
    const {document} = this.#template
    for (const node of document.children) walk(node, this)
    this.#holes.place = document
    return this.#out.finish()
  }

  open(pattern: Element): void {
    const name = this.#holes.fill(pattern.name)
    const attributes = pattern.attributes.flatMap((each) => this.#fillAttribute(each))
    const element: Element = {type: 'element', name, attributes, children: []}
    this.#holes.place = pattern.start
    // An embedded attribute node keeps its namespace, which may take a declaration.
    element.attributes = [...this.#declarer.enter(element)]
    this.#resolver.enter(element)
    this.#out.open(element)
    this.#open.push({pattern, name})
  }

  leaf(pattern: Leaf): void {
    const holes = this.#holes
    holes.place = pattern
    if (pattern.type === 'text' && !pattern.cdata) {
      this.#fillContent(pattern.value)
    } else if (pattern.type === 'text' || pattern.type === 'comment') {
      const node = {...pattern, value: holes.fill(pattern.value)}
      if (node.type === 'comment') spellComment(node, this.#context)
      this.#out.leaf(node)
    } else if (pattern.type === 'instruction') {
      const node = {...pattern, name: holes.fill(pattern.name), value: holes.fill(pattern.value)}
      spellInstruction(node, this.#context)
      this.#out.leaf(node)
    } else if (JSON.stringify(pattern).includes(this.#template.hole)) {
      this.#context.fail('invalid-embedding', 'Cannot embed anything in a doctype')
    } else {
      this.#out.prolog(pattern)
    }
  }

  close(end = 0): void {
    const {pattern, name} = this.#open.pop() as {pattern: Element; name: string}
    const hasEndTag = !this.#template.text.endsWith('/>', end)
    const endName = hasEndTag ? this.#holes.fill(pattern.name) : name
    if (endName !== name) {
      const reason = `Unexpected ${quote(`</${endName}>`)}, expected ${quote(`</${name}>`)}`
      this.#context.fail('mismatched-tag', reason)
    }
    this.#declarer.leave()
    this.#resolver.leave()
    this.#out.close()
  }

  #fillAttribute(pattern: Attribute): Attribute[] {
    const holes = this.#holes
    const {start = 0, end} = pattern
    const {hole} = this.#template
    if (pattern.name === hole && end === start + hole.length) {
      return [...attributesOf(holes.take(), holes.context)]
    }
    const name = holes.fillOrOmit(pattern.name)
    const value = holes.fillOrOmit(pattern.value)
    return name === undefined || value === undefined
      ? []
      : [{...pattern, name, value, namespace: undefined}]
  }

  #fillContent(pattern: string): void {
    const holes = this.#holes
    for (const [index, fixed] of pattern.split(this.#template.hole).entries()) {
      if (index > 0) for (const entry of entriesOf(holes.take(), holes.context)) this.#embed(entry)
      if (fixed !== '') this.#out.leaf({type: 'text', value: fixed})
    }
  }

  #embed(entry: unknown): void {
    if (isNode(entry)) {
      for (const node of contentOf(entry)) walk(node, this.#out)
      return
    }
    const value = textOf(entry, this.#holes.context, 'text, a node or a list of them')
    this.#out.leaf({type: 'text', value})
  }
}

/** What stands in a root or a document; any other node stands for itself. */
function contentOf(node: Nodes): readonly Nodes[] {
  if (node.type === 'root') return node.children.flatMap((document) => document.children)
  return node.type === 'document' ? node.children : [node]
}
