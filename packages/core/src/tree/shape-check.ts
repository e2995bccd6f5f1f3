import type {Context} from '../contracts/context.ts'
import type {Leaf, Nodes, Parent} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {quote} from '../messages/text.ts'
import {Nesting} from './nesting.ts'
import {isJsonNumber, isNonFinite} from './numbers.ts'

// What a node is, and what a parent has room for, as bits. Others' node types may stand anywhere.
const isDocument = 1
const isMember = 2
const isValue = 4
const isInElement = 8
const isAroundElement = 16
const isRoot = 32
const isAnything = 63

/**
 * Refuses a tree or stream of events that is out of shape, so that no writer or mapping has to
 * doubt what it is sent. Readers' output skips this.
 */
export class ShapeCheck implements Sink {
  readonly #out: Sink
  readonly #context: Context
  readonly #nesting: Nesting
  readonly #outerRooms: number[] = []
  #room = isRoot

  constructor(out: Sink, context: Context) {
    this.#out = out
    this.#context = context
    this.#nesting = new Nesting(context)
  }

  open(node: Parent): void {
    this.#place(node)
    this.#nesting.push(node)
    this.#outerRooms.push(this.#room)
    this.#room = roomIn(node)
    if (this.#room === isAnything && roleOf(node) !== isAnything)
      this.#fail(`A node of type ${node.type} cannot have children`, node)
    this.#out.open(node)
  }

  leaf(node: Leaf): void {
    this.#place(node)
    if (roomIn(node) !== isAnything) this.#fail(`A node of type ${node.type} needs children`, node)
    this.#out.leaf(node)
  }

  close(end?: number): void {
    const node = this.#nesting.pop() as Parent
    if (this.#room & isValue && (node.type === 'member' || node.type === 'document')) {
      this.#fail(`A ${node.type} is empty, expected one value; use a null node for none`, node)
    }
    this.#room = this.#outerRooms.pop() ?? 0
    this.#out.close(end)
  }

  #place(node: Nodes): void {
    const role = roleOf(node) & this.#room
    const parentType = this.#nesting.parents.at(-1)?.type
    if (role === 0) {
      const where = `${this.#room === 0 ? 'after the value' : 'among the children'} of ${parentType ?? 'a root'}`
      this.#fail(`A node of type ${quote(String(node.type))} cannot stand ${where}`, node)
    }
    if (!hasItsFields(node)) {
      this.#fail(`A node of type ${node.type} has a name or value of the wrong kind`, node)
    }
    if (parentType === 'member' || parentType === 'document') this.#room = role & isAroundElement
  }

  #fail(reason: string, node: Nodes): never {
    this.#context.fail('invalid-tree', reason, node)
  }
}

function roleOf({type}: Nodes): number {
  switch (type) {
    case 'member':
      return isMember
    case 'string':
    case 'number':
    case 'object':
    case 'array':
    case 'boolean':
    case 'null':
    case 'alias':
      return isValue
    case 'text':
      return isInElement
    case 'element':
    case 'comment':
    case 'instruction':
      return isInElement | isAroundElement
    case 'doctype':
    case 'declaration':
      return isAroundElement
    case 'document':
      return isDocument
    case 'root':
      return isRoot
    case 'attribute':
      return 0
    default:
      return typeof type === 'string' ? isAnything : 0
  }
}

function roomIn({type}: Nodes): number {
  switch (type) {
    case 'member':
    case 'array':
      return isValue
    case 'object':
      return isMember
    case 'element':
      return isInElement
    case 'document':
      return isValue | isAroundElement
    case 'root':
      return isDocument
    default:
      return isAnything
  }
}

function hasItsFields(node: Nodes): boolean {
  switch (node.type) {
    case 'member':
    case 'alias':
      return typeof node.name === 'string'
    case 'string':
    case 'text':
    case 'comment':
      return typeof node.value === 'string'
    case 'number':
      return typeof node.value === 'string' && (isJsonNumber(node.value) || isNonFinite(node.value))
    case 'boolean':
      return typeof node.value === 'boolean'
    case 'element':
      return (
        typeof node.name === 'string' &&
        Array.isArray(node.attributes) &&
        node.attributes.every(hasItsFields)
      )
    case 'attribute':
    case 'instruction':
      return typeof node.name === 'string' && typeof node.value === 'string'
    default:
      return true
  }
}
