import type {Leaf, Nodes, Parent} from '../contracts/nodes.ts'
import {noChildren} from '../tree/no-children.ts'

/** Past this many names, a node serves as its own model. */
const mostNames = 4096

/** The `start` of a shared model. */
const nowhere = -1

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
  {type: 'object', children: noChildren, start: nowhere},
  {type: 'array', children: noChildren, start: nowhere},
  {type: 'boolean', value: true, start: nowhere},
  {type: 'boolean', value: false, start: nowhere},
  {type: 'null', value: null, start: nowhere},
  {type: 'string', value: '', start: nowhere},
  {type: 'number', value: '', start: nowhere},
  {type: 'text', value: '', start: nowhere},
  {type: 'string', value: '', start: nowhere}
]

export function isShared(model: Nodes): boolean {
  return model.start === nowhere
}

/** How many characters at each end of a node are not its value, if its model leaves that to the text. */
export function marginOf(id: number): number | undefined {
  if (id === quotedString) return 1
  return id >= bareString && id <= text ? 0 : undefined
}

/** Numbers the nodes that rows are like. Ordinary nodes share a model, and any other is its own. */
export class Models {
  readonly all: Nodes[] = [...firstModels]
  readonly #source: string
  readonly #named = new Map<string, number>()

  constructor(source: string) {
    this.#source = source
  }

  idOf(node: Parent | Leaf): number {
    return this.#sharedBy(node) ?? this.add(node)
  }

  add(model: Nodes): number {
    return this.all.push(model) - 1
  }

  #sharedBy(node: Parent | Leaf): number | undefined {
    const {start, end} = node
    if (start === undefined || end === undefined) return undefined
    const fields = countFields(node)
    if (node.type === 'member') return fields === 5 ? this.#byName(node) : undefined
    if (node.type === 'element')
      return fields === 7 && node.attributes.length === 0 ? this.#byName(node) : undefined
    if (fields !== 4) return undefined
    switch (node.type) {
      case 'object':
        return object
      case 'array':
        return array
      case 'boolean':
        return node.value ? yes : no
      case 'null':
        return nothing
      case 'string':
        if (this.#spells(node.value, start, end)) return bareString
        return this.#spells(node.value, start + 1, end - 1) ? quotedString : undefined
      case 'number':
        return this.#spells(node.value, start, end) ? number : undefined
      case 'text':
        return this.#spells(node.value, start, end) ? text : undefined
      default:
        return undefined
    }
  }

  #spells(value: string, start: number, end: number): boolean {
    return value.length === end - start && this.#source.startsWith(value, start)
  }

  #byName(node: Parent & {name: string; namespace?: unknown}): number | undefined {
    let id = this.#named.get(node.name)
    if (id === undefined) {
      if (this.#named.size === mostNames) return undefined
      id = this.add({...node, start: nowhere})
      this.#named.set(node.name, id)
    }
    const model = this.all[id] as typeof node
    return model.type === node.type && model.namespace === node.namespace ? id : undefined
  }
}

function countFields(node: object): number {
  let count = 0
  for (const _ in node) count++
  return count
}
