import type {Context, Place} from '../contracts/context.ts'
import type {Leaf, Member, Node, Parent, Scalar} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {entryName, isXmlName} from '../markup/names.ts'
import {quote} from '../messages/text.ts'
import {rememberByName} from '../tree/by-name.ts'
import {isScalar} from '../tree/guards.ts'
import {sendInSteps} from '../tree/plain-pairs.ts'
import {scalarText} from '../tree/scalar-text.ts'
import {ElementRows} from './element-rows.ts'
import {isOwnName, Naming} from './naming.ts'
import type {Settings} from './options.ts'

const typedMapping = 'the mapping `dotnet` keeps'
const typeAsText = `Numbers, booleans and null become text; ${typedMapping} types`

/** The row of what holds a document's value, which is no element. */
const noRow = -1

/** An open parent, and where its values go: into elements called `name`, inside that of `row`. */
interface Slot {
  node: Parent
  row: number
  name: string
  /** The depth of those elements. */
  depth: number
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
  /** The latest document, as an `item`. */
  readonly #rows = new ElementRows()
  /** Whether a key just names an element, and is that name as it is. */
  readonly #isOrdinary = rememberByName((key) => {
    const {attributePrefix, textKey, cdataKey} = this.#settings
    const mayBeAttribute = attributePrefix !== '' && key.startsWith(attributePrefix)
    return isOwnName(key) && !mayBeAttribute && key !== textKey && key !== cdataKey
  })
  /** Until a key is not ordinary, the step of naming has nothing to do. */
  #needsNaming = false
  #documents = 0
  /** Whether the latest `item` holds just what one member gave. */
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
      this.#needsNaming ||= !this.#isOrdinary(node.name)
      this.#push(node, slot.row, node.name, slot.depth)
    } else if (node.type === 'array' && slot.node.type === 'member') {
      this.#push(node, slot.row, slot.name, slot.depth)
    } else {
      if (node.type === 'array' && this.#settings.exact) {
        this.#failExact(
          'An array that is not the value of a member has no name for its entries',
          node
        )
      }
      this.#push(node, this.#addElement(slot, node), entryName, slot.depth + 1)
    }
  }

  leaf(node: Leaf): void {
    if (!isScalar(node)) {
      this.#context.fail('unknown-node', `Cannot map a node of type ${quote(node.type)}`, node)
    }
    const slot = this.#slots.at(-1) as Slot
    slot.count++
    this.#addScalar(slot, node)
  }

  close(): void {
    const slot = this.#slots.pop()
    if (!slot) this.#finish()
    else if (slot.node.type === 'document') this.#closeDocument()
    else if (slot.node.type === 'array') this.#reportList(slot)
    else if (this.#slots.length === 1) this.#hasOneMember = slot.count === 1
  }

  plainPair(node: Member, value: Scalar): void {
    if (!this.#isOrdinary(node.name)) {
      sendInSteps(this, node, value)
      return
    }
    const slot = this.#slots.at(-1) as Slot
    const text = this.#textOf(value)
    slot.count++
    this.#countElement(value)
    this.#rows.addText(this.#rows.add(node.name, slot.depth, node), text, value)
  }

  #push(node: Parent, row: number, name: string, depth: number): void {
    this.#slots.push({node, row, name, depth, count: 0})
  }

  #addScalar(slot: Slot, node: Scalar): void {
    const text = this.#textOf(node)
    if (slot.name === this.#settings.cdataKey && slot.row !== noRow)
      this.#rows.addCdata(slot.row, text, node)
    else if (slot.node.type !== 'member' || !this.#addSpecialMember(slot, text))
      this.#rows.addText(this.#addElement(slot, node), text, node)
  }

  #textOf(node: Scalar): string {
    if (node.type === 'string') return node.value
    this.#context.note('type-as-text', typeAsText, node)
    return scalarText(node)
  }

  #addElement({node, name, depth}: Slot, value: Node): number {
    this.#countElement(value)
    return this.#rows.add(name, depth, node.type === 'member' ? node : value)
  }

  /** An element counts with its text. */
  #countElement(place: Node): void {
    if (2 * (this.#rows.count + 1) > this.#context.limits.maxNodes)
      this.#context.failLimit('maxNodes', place)
  }

  /** Adds a scalar member as an attribute or as text, if its key says so. */
  #addSpecialMember({name: key, row, node: member}: Slot, value: string): boolean {
    const {attributePrefix, textKey} = this.#settings
    if (key === textKey) {
      this.#rows.addText(row, value, member)
      return true
    }
    if (attributePrefix === '' || !key.startsWith(attributePrefix)) return false
    const name = key.slice(attributePrefix.length)
    if (!isXmlName(name)) return false
    const {start, end} = member
    this.#rows.addAttribute(row, {type: 'attribute', name, namespace: null, value, start, end})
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
    this.#hasOneMember = false
    if (++this.#documents === 2) {
      if (this.#settings.exact) this.#failExact('Several documents do not give one element', node)
      // With a child in sight, a writer can indent without waiting to see whether text follows.
      const children = [this.#rows.elementAt(0)]
      const name = this.#wrapperName(node)
      this.#naming.open({type: 'element', name, namespace: null, attributes: [], children})
      this.#send(0)
    }
    this.#rows.clear(node)
    this.#push(node, noRow, entryName, 0)
  }

  #closeDocument(): void {
    if (this.#documents > 1) this.#send(0)
  }

  #finish(): void {
    const rows = this.#rows
    if (this.#documents > 1) {
      this.#naming.close()
    } else if (this.#hasOneMember && rows.hasOnlyChild()) {
      this.#send(1)
    } else {
      if (rows.count === 0) rows.add(entryName, 0, {})
      rows.rename(0, this.#wrapperName(rows.elementAt(0)))
      this.#send(0)
    }
    this.#out.close()
    this.#out.close()
  }

  #send(firstRow: number): void {
    this.#rows.send(firstRow, this.#needsNaming ? this.#naming : this.#out)
  }

  #wrapperName(content: Place): string {
    const {exact, root} = this.#settings
    if (exact) this.#failExact('Expected an object with one member that gives one element', content)
    const reason = `The data does not give exactly one element, and is wrapped in ${quote(`<${root}>`)}`
    this.#context.note('root-added', reason)
    this.#needsNaming ||= !isOwnName(root)
    return root
  }

  #failExact(problem: string, place: Place): never {
    this.#context.fail('no-exact-form', `${problem}; without \`exact\` it is wrapped`, place)
  }
}
