import type {Context, Document, Element, Leaf, Nodes, Parent, Sink} from '@redata/core'
import {quote, TreeBuilder} from '@redata/kit'
import {secondRootReason} from '../syntax/roots.ts'

/** Builds a literal's document from copies of what it is sent, joining adjacent text. */
export class Output implements Sink {
  readonly #context: Context
  readonly #builder: TreeBuilder
  #text = ''
  #hasElement = false

  constructor(context: Context) {
    this.#context = context
    this.#builder = new TreeBuilder(context)
    this.#builder.open({type: 'document', children: []})
  }

  open(node: Parent): void {
    if (node.type !== 'element') this.#refuse(node)
    if (this.#isOutsideRoot) this.#startRoot(node)
    if (this.#builder.depth > this.#context.limits.maxDepth) this.#context.failLimit('maxDepth')
    this.#flush()
    this.#builder.open({...unplaced(node), attributes: node.attributes.map(unplaced), children: []})
  }

  leaf(node: Leaf): void {
    if (node.type === 'text') {
      if (this.#isOutsideRoot) {
        const reason = `Cannot embed the text ${quote(node.value)} outside the root element`
        this.#context.fail('text-outside-root', reason)
      }
      if (!node.cdata) {
        this.#text += node.value
        return
      }
    } else if (node.type !== 'comment' && node.type !== 'instruction') {
      this.#refuse(node)
    }
    this.#flush()
    this.#builder.leaf(unplaced(node))
  }

  /** Adds the template's own declaration or doctype. */
  prolog(node: Leaf): void {
    if (this.#hasElement) this.#refuse(node)
    this.#builder.leaf(unplaced(node))
  }

  close(): void {
    this.#flush()
    this.#builder.close()
  }

  finish(): Document {
    if (!this.#hasElement) {
      this.#context.fail('missing-root', 'The literal has no element, expected exactly one')
    }
    this.#builder.close()
    return this.#builder.take() as Document
  }

  get #isOutsideRoot(): boolean {
    return this.#builder.depth === 1
  }

  #startRoot({name}: Element): void {
    if (this.#hasElement) {
      this.#context.fail('several-roots', secondRootReason(name))
    }
    this.#hasElement = true
  }

  #flush(): void {
    if (this.#text !== '') this.#builder.leaf({type: 'text', value: this.#text})
    this.#text = ''
  }

  #refuse({type}: Nodes): never {
    const reason =
      type === 'declaration' || type === 'doctype'
        ? `Cannot have a ${type} here, as it belongs at the start of a document; embed only the element`
        : `Cannot embed a node of type ${quote(type)} here, expected text, an element, a comment or an instruction`
    return this.#context.fail('invalid-embedding', reason)
  }
}

/** A copy of a node without the place that it had in some other text. */
function unplaced<Copied extends Nodes>(node: Copied): Copied {
  const {start: _start, end: _end, position: _position, ...rest} = node
  return rest as Copied
}
