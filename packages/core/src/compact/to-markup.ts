import {isXmlName} from '../markup/names.ts'
import {quote} from '../messages/text.ts'
import type {Context} from '../plugin/context.ts'
import type {Sink} from '../plugin/sink.ts'
import {isScalar} from '../tree/guards.ts'
import type {Element, Leaf, Node, Parent, Scalar, Text} from '../tree/nodes.ts'
import {scalarText} from '../tree/scalar-text.ts'
import {walk} from '../tree/walk.ts'
import {Naming} from './naming.ts'
import type {Settings} from './options.ts'

const entryName = 'item'
const typedMapping = 'the mapping `dotnet` keeps'

/** An open parent, and where its values go: into elements called `name`, inside `element`. */
interface Slot {
  node: Parent
  element: Element
  name: string
  /** How many children it has had. */
  count: number
  /** The text of an object, which goes after its elements. */
  text: Text | undefined
}

/**
 * Values to markup. An attribute may be the last member of its object, so each document is built
 * whole. The first one is held until it is clear whether it needs a wrapper.
 */
export class ToMarkup implements Sink {
  readonly #out: Sink
  readonly #naming: Sink
  readonly #context: Context
  readonly #settings: Settings
  readonly #slots: Slot[] = []
  #documents = 0
  #nodes = 0
  /** The latest document as an `item`, and whether that holds just what one member gave. */
  #held: Element | undefined
  #hasOneMember = false

  constructor(out: Sink, context: Context, settings: Settings) {
    this.#out = out
    this.#naming = new Naming(out, context, settings.exact === true)
    this.#context = context
    this.#settings = settings
  }

  open(node: Parent): void {
    const slot = this.#slots.at(-1)
    if (!slot) {
      if (node.type === 'root') this.#start()
      else this.#openDocument(node)
      return
    }
    slot.count++
    if (node.type === 'member') {
      this.#push(node, slot.element, node.name)
    } else if (node.type === 'array' && slot.node.type === 'member') {
      this.#push(node, slot.element, slot.name)
    } else {
      if (node.type === 'array' && this.#settings.exact) {
        this.#failExact(
          'An array that is not the value of a member has no name for its entries',
          node
        )
      }
      this.#push(node, this.#addElement(slot, node), entryName)
    }
  }

  leaf(node: Leaf): void {
    if (!isScalar(node)) {
      this.#context.fail('unknown-node', `Cannot map a node of type ${quote(node.type)}`, node)
    }
    const slot = this.#slots.at(-1) as Slot
    slot.count++
    if (node.type !== 'string') {
      this.#context.note(
        'type-as-text',
        `Numbers, booleans and null become text; ${typedMapping} types`,
        node
      )
    }
    if (slot.node.type === 'member' && this.#addSpecialMember(slot, node)) return
    const element = this.#addElement(slot, node)
    const value = scalarText(node)
    if (value !== '') element.children = [{type: 'text', value, start: node.start, end: node.end}]
  }

  close(): void {
    const slot = this.#slots.pop()
    if (!slot) {
      this.#finish()
      return
    }
    const {node, element, count, text} = slot
    if (text) element.children.push(text)
    if (node.type === 'document') this.#closeDocument(element.children[0] as Element)
    else if (node.type === 'array') this.#reportList(slot)
    else if (this.#slots.length === 1) this.#hasOneMember = count === 1
  }

  #push(node: Parent, element: Element, name: string): void {
    this.#slots.push({node, element, name, count: 0, text: undefined})
  }

  #addElement(slot: Slot, value: Node): Element {
    this.#nodes += 2
    if (this.#nodes > this.#context.limits.maxNodes) this.#context.failLimit('maxNodes', value)
    const element = createElement(slot.name, slot.node.type === 'member' ? slot.node : value)
    slot.element.children.push(element)
    return element
  }

  /** Adds a scalar member as an attribute or as text, if its key says so. */
  #addSpecialMember({name: key, element, node: member}: Slot, node: Scalar): boolean {
    const {attributePrefix, textKey} = this.#settings
    const {start, end} = member
    if (key === textKey) {
      const object = this.#slots.at(-2) as Slot
      const value = (object.text?.value ?? '') + scalarText(node)
      if (value !== '') object.text = {type: 'text', value, start, end}
      return true
    }
    if (attributePrefix === '' || !key.startsWith(attributePrefix)) return false
    const name = key.slice(attributePrefix.length)
    if (!isXmlName(name)) return false
    element.attributes.push({
      type: 'attribute',
      name,
      namespace: null,
      value: scalarText(node),
      start,
      end
    })
    return true
  }

  #reportList({node, name, count}: Slot): void {
    const isNamed = this.#slots.at(-1)?.node.type === 'member'
    if (count === 0) {
      const list = isNamed ? `list ${quote(name)} leaves no element` : 'list reads back as null'
      this.#context.warn('empty-list-dropped', `The empty ${list}; ${typedMapping} it`, node)
    } else if (count === 1 && isNamed) {
      const reason = `The list ${quote(name)} has one entry, and reads back as a list only with \`arrays\` (\`--array\`)`
      this.#context.note('list-of-one', reason, node)
    }
  }

  #start(): void {
    this.#out.open({type: 'root', children: []})
    this.#out.open({type: 'document', children: []})
  }

  #openDocument(node: Parent): void {
    this.#documents++
    this.#nodes = 0
    this.#hasOneMember = false
    if (this.#held) {
      if (this.#settings.exact) this.#failExact('Several documents do not give one element', node)
      // With a child in sight, a writer can indent without waiting to see whether text follows.
      this.#naming.open({...this.#wrapper(), children: [this.#held]})
      walk(this.#held, this.#naming)
      this.#held = undefined
    }
    this.#push(node, createElement('', node), entryName)
  }

  #closeDocument(item: Element): void {
    if (this.#documents === 1) this.#held = item
    else walk(item, this.#naming)
  }

  #finish(): void {
    if (this.#documents > 1) this.#naming.close()
    else walk(this.#onlyElement() ?? this.#wrapper(this.#held), this.#naming)
    this.#out.close()
    this.#out.close()
  }

  #onlyElement(): Element | undefined {
    const [first, second] = this.#held?.children ?? []
    return this.#hasOneMember && first?.type === 'element' && !second ? first : undefined
  }

  #wrapper(content: Element = createElement('', {})): Element {
    const {exact, root} = this.#settings
    if (exact) this.#failExact('Expected an object with one member that gives one element', content)
    const reason = `The data does not give exactly one element, and is wrapped in ${quote(`<${root}>`)}`
    this.#context.note('root-added', reason)
    return {...content, name: root}
  }

  #failExact(problem: string, node: Node): never {
    this.#context.fail('no-exact-form', `${problem}; without \`exact\` it is wrapped`, node)
  }
}

function createElement(name: string, {start, end}: Pick<Node, 'start' | 'end'>): Element {
  return {type: 'element', name, namespace: null, attributes: [], children: [], start, end}
}
