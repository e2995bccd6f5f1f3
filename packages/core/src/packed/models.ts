import type {Element, Leaf, Member, Nodes, Parent, Scalar, Text} from '../contracts/nodes.ts'
import {rememberByName} from '../tree/by-name.ts'
import {noChildren} from '../tree/no-children.ts'

// The numbers of the models that every table starts with.
const object = 0
const array = 1
const yes = 2
const no = 3
const nothing = 4
// The value of these is the text between a node's offsets, or that without its quotes.
const bareString = 5
const number = 6
const text = 7
const quotedString = 8

const firstModels: readonly Nodes[] = [
  {type: 'object', children: noChildren},
  {type: 'array', children: noChildren},
  {type: 'boolean', value: true},
  {type: 'boolean', value: false},
  {type: 'null', value: null},
  {type: 'string', value: ''},
  {type: 'number', value: ''},
  {type: 'text', value: ''},
  {type: 'string', value: ''}
]

/** How many characters at each end of a node are not its value, if its model leaves that to the text. */
export function marginOf(id: number): number | undefined {
  if (id === quotedString) return 1
  return id >= bareString && id <= text ? 0 : undefined
}

/** The shared model of a name, and the kind of node that it is for. */
interface Named {
  id: number
  type: string
  namespace: string | null | undefined
}

/** Numbers the nodes that rows are like. Ordinary nodes share a model, and any other is its own. */
export class Models {
  readonly all: Nodes[] = [...firstModels]
  /** Which of them are shared. The others have many shapes, which are slow to look into. */
  readonly #isShared = firstModels.map(() => true)
  readonly #source: string
  /** The model of each name, once there is one. */
  readonly #named = rememberByName((): Named => ({id: -1, type: '', namespace: undefined}))

  constructor(source: string) {
    this.#source = source
  }

  idOf(node: Parent | Leaf): number {
    return (isPlain(node) ? this.#sharedBy(node) : undefined) ?? this.add(node)
  }

  /** The shared model of a plain member or element, unless its name has one of another kind. */
  idOfName(node: Member | Element): number | undefined {
    const {type} = node
    const namespace = type === 'element' ? node.namespace : undefined
    const named = this.#named(node.name)
    if (named.id === -1) Object.assign(named, {id: this.add({...node}, true), type, namespace})
    return named.type === type && named.namespace === namespace ? named.id : undefined
  }

  /** The shared model of a plain leaf, if its value is in its type or stands between two offsets. */
  idOfValue({type, value}: Scalar | Text, start: number, end: number): number | undefined {
    if (type === 'boolean') return value ? yes : no
    if (type === 'null') return nothing
    const margin = type === 'string' && value.length !== end - start ? 1 : 0
    if (start < 0 || this.#source.slice(start + margin, end - margin) !== value) return undefined
    if (type === 'string') return margin === 0 ? bareString : quotedString
    if (type === 'number') return number
    return type === 'text' ? text : undefined
  }

  isShared(id: number): boolean {
    return this.#isShared[id] === true
  }

  add(model: Nodes, isShared = false): number {
    this.#isShared.push(isShared)
    return this.all.push(model) - 1
  }

  #sharedBy(node: Parent | Leaf): number | undefined {
    const {start, end} = node
    if (start === undefined || end === undefined) return undefined
    switch (node.type) {
      case 'member':
      case 'element':
        return this.idOfName(node)
      case 'object':
        return object
      case 'array':
        return array
      default:
        return this.idOfValue(node as Scalar, start, end)
    }
  }
}

function isPlain(node: Parent | Leaf): boolean {
  return (node.type !== 'element' || node.attributes.length === 0) && hasUsualFields(node)
}

/** Whether a node has no more fields than a reader gives to every node of its type. */
export function hasUsualFields(node: Parent | Leaf): boolean {
  let count = 0
  for (const _ in node) count++
  return count === (node.type === 'element' ? 7 : node.type === 'member' ? 5 : 4)
}
