import type {
  Declaration,
  Element,
  Leaf,
  Parent,
  Sink,
  Text,
  WriteContext,
  WriteOptions
} from '@redata/core'
import {badOption} from '@redata/kit'
import {source} from '../source.ts'
import {secondRootReason} from '../syntax/roots.ts'
import {Indenter} from './indenter.ts'
import {Lookahead} from './lookahead.ts'
import {failMisplaced, MarkupWriter} from './markup-writer.ts'
import {encodingLabel, needsDeclaration, spellDeclaration, spellDoctype} from './prolog.ts'

/** What writing XML takes. */
export interface XmlWriteOptions extends WriteOptions {
  /**
   * Whether text that is written afresh starts with `<?xml …?>`. Default: if the tree has a
   * declaration. An encoding other than UTF-8 is always declared.
   */
  declaration?: boolean | undefined
}

/** How many parents are open around the nodes of a document: the root and the document. */
const documentDepth = 2

/** Writes a document: the markup around its one element, and that element. */
export class DocumentWriter implements Sink {
  readonly #out: (text: string) => void
  readonly #context: WriteContext<XmlWriteOptions>
  readonly #newline: string
  readonly #content: Indenter | Lookahead
  #depth = 0
  #hasStarted = false
  #hasDoctype = false
  #hasElement = false

  constructor(out: (text: string) => void, context: WriteContext<XmlWriteOptions>) {
    const {declaration} = context.options
    if (declaration !== undefined && typeof declaration !== 'boolean') {
      throw badOption(source, 'declaration', declaration, '`true` or `false`')
    }
    this.#out = out
    this.#context = context
    this.#newline = context.indent > 0 ? '\n' : ''
    const layout = {newline: this.#newline, unit: context.indentText}
    const indenter = new Indenter(new MarkupWriter(out, context), context, layout)
    this.#content = context.elementOnly ? indenter : new Lookahead(indenter)
  }

  open(node: Parent): void {
    const depth = this.#depth++
    if (depth < documentDepth) return
    if (depth === documentDepth) this.#startElement(node)
    if (node.type !== 'element') failMisplaced(node, 'inside an element', this.#context)
    this.#content.open(node, false)
  }

  leaf(node: Leaf): void {
    if (this.#depth > documentDepth) this.#content.leaf(node)
    else this.#writeOutsideElement(node)
  }

  close(): void {
    const depth = --this.#depth
    if (depth >= documentDepth) {
      this.#content.close()
    } else if (depth === 0) {
      if (!this.#hasElement) {
        this.#context.fail('missing-root', 'Cannot write XML without a root element; add one')
      }
      this.#out('\n')
    }
  }

  plainPair(element: Element, text: Text): void {
    if (this.#depth === documentDepth) this.#startElement(element)
    this.#content.plainPair(element, text)
  }

  #startElement(node: Parent): void {
    if (node.type !== 'element') failMisplaced(node, 'in an XML document', this.#context)
    if (this.#hasElement) {
      this.#context.fail('several-roots', secondRootReason(node.name), node)
    }
    this.#hasElement = true
    this.#startLine()
  }

  #writeOutsideElement(node: Leaf): void {
    const context = this.#context
    if (node.type === 'declaration') {
      if (this.#hasStarted) failMisplaced(node, 'anywhere but first in a document', context)
      if (context.options.declaration !== false || needsDeclaration(context.charset))
        this.#declare(node)
    } else if (node.type === 'doctype') {
      if (this.#hasDoctype || this.#hasElement) {
        failMisplaced(node, 'after another doctype or the root element', context)
      }
      this.#hasDoctype = true
      this.#startLine()
      this.#out(spellDoctype(node, context))
    } else if (node.type === 'comment' || node.type === 'instruction') {
      this.#startLine()
      this.#content.leaf(node)
    } else {
      failMisplaced(node, 'outside the root element', context)
    }
  }

  #startLine(): void {
    const {charset, options} = this.#context
    if (!this.#hasStarted && (options.declaration || needsDeclaration(charset))) {
      this.#declare({type: 'declaration', version: '1.0', encoding: encodingLabel(charset.name)})
    }
    if (this.#hasStarted) this.#out(this.#newline)
    this.#hasStarted = true
  }

  #declare(node: Declaration): void {
    this.#out(spellDeclaration(node, this.#context))
    this.#hasStarted = true
  }
}
