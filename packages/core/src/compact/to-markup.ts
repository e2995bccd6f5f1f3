import type {Context, Place} from '../contracts/context.ts'
import type {Leaf, Node, Parent, Scalar} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {entryName, isXmlName} from '../markup/names.ts'
import {quote} from '../messages/text.ts'
import {isScalar} from '../tree/guards.ts'
import {scalarText} from '../tree/scalar-text.ts'
import {
  addCdata,
  addText,
  createRow,
  elementOf,
  onlyChild,
  type Row,
  sendRows
} from './element-rows.ts'
import {Naming} from './naming.ts'
import type {Settings} from './options.ts'

const typedMapping = 'the mapping `dotnet` keeps'
const typeAsText = `Numbers, booleans and null become text; ${typedMapping} types`

/** An open parent, and where its values go: into elements called `name`, inside `element`. */
interface Slot {
  node: Parent
  element: Row
  name: string
  /** How many children it has had. */
  count: number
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
  #lastRow: Row = createRow('', 0, {})
  /** The latest document as an `item`, and whether that holds just what one member gave. */
  #held: Row | undefined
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
    if (node.type !== 'string') this.#context.note('type-as-text', typeAsText, node)
    if (slot.name === this.#settings.cdataKey) {
      addCdata(slot.element, scalarText(node), node)
      return
    }
    if (slot.node.type === 'member' && this.#addSpecialMember(slot, node)) return
    addText(this.#addElement(slot, node), scalarText(node), node)
  }

  close(): void {
    const slot = this.#slots.pop()
    if (!slot) {
      this.#finish()
      return
    }
    const {node, element, count} = slot
    if (node.type === 'document') this.#closeDocument(element.next as Row)
    else if (node.type === 'array') this.#reportList(slot)
    else if (this.#slots.length === 1) this.#hasOneMember = count === 1
  }

  #push(node: Parent, element: Row, name: string): void {
    this.#slots.push({node, element, name, count: 0})
  }

  #addElement(slot: Slot, value: Node): Row {
    this.#nodes += 2
    if (this.#nodes > this.#context.limits.maxNodes) this.#context.failLimit('maxNodes', value)
    const place = slot.node.type === 'member' ? slot.node : value
    const row = createRow(slot.name, slot.element.depth + 1, place)
    this.#lastRow.next = row
    this.#lastRow = row
    return row
  }

  /** Adds a scalar member as an attribute or as text, if its key says so. */
  #addSpecialMember({name: key, element, node: member}: Slot, node: Scalar): boolean {
    const {attributePrefix, textKey} = this.#settings
    if (key === textKey) {
      addText(element, scalarText(node), member)
      return true
    }
    if (attributePrefix === '' || !key.startsWith(attributePrefix)) return false
    const name = key.slice(attributePrefix.length)
    if (!isXmlName(name)) return false
    const {start, end} = member
    element.attributes ??= []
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
      this.#naming.open(elementOf(this.#wrapper(), [elementOf(this.#held, [])]))
      sendRows(this.#held, this.#naming)
      this.#held = undefined
    }
    this.#lastRow = createRow('', 0, node)
    this.#push(node, this.#lastRow, entryName)
  }

  #closeDocument(item: Row): void {
    if (this.#documents === 1) this.#held = item
    else sendRows(item, this.#naming)
  }

  #finish(): void {
    if (this.#documents > 1) this.#naming.close()
    else sendRows(this.#onlyElement() ?? this.#wrapper(this.#held), this.#naming)
    this.#out.close()
    this.#out.close()
  }

  #onlyElement(): Row | undefined {
    return this.#held && this.#hasOneMember ? onlyChild(this.#held) : undefined
  }

  #wrapper(content: Row = createRow('', 0, {})): Row {
    const {exact, root} = this.#settings
    if (exact) this.#failExact('Expected an object with one member that gives one element', content)
    const reason = `The data does not give exactly one element, and is wrapped in ${quote(`<${root}>`)}`
    this.#context.note('root-added', reason)
    return {...content, name: root}
  }

  #failExact(problem: string, place: Place): never {
    this.#context.fail('no-exact-form', `${problem}; without \`exact\` it is wrapped`, place)
  }
}
