import type {Leaf, Nodes, Parent} from '../contracts/nodes.ts'
import {noChildren} from '../tree/no-children.ts'

/** Past this many names, a node serves as its own model. */
const mostNames = 4096

/** The `start` of a shared model. */
const nowhere = -1

const object: Nodes = {type: 'object', children: noChildren, start: nowhere}
const array: Nodes = {type: 'array', children: noChildren, start: nowhere}
const yes: Nodes = {type: 'boolean', value: true, start: nowhere}
const no: Nodes = {type: 'boolean', value: false, start: nowhere}
const nothing: Nodes = {type: 'null', value: null, start: nowhere}

// The value of these is the text between a node's offsets, or that without its quotes.
const bareString: Nodes = {type: 'string', value: '', start: nowhere}
const quotedString: Nodes = {...bareString}
const number: Nodes = {type: 'number', value: '', start: nowhere}
const text: Nodes = {type: 'text', value: '', start: nowhere}

export function isShared(model: Nodes): boolean {
  return model.start === nowhere
}

/** How many characters at each end of a node are not its value, if its model leaves that to the text. */
export function marginOf(model: Nodes): number | undefined {
  if (model === quotedString) return 1
  return model === bareString || model === number || model === text ? 0 : undefined
}

/** Finds a shared node to stand for an ordinary one. Any other stands for itself. */
export class Models {
  readonly #source: string
  readonly #named = new Map<string, Nodes>()

  constructor(source: string) {
    this.#source = source
  }

  modelOf(node: Parent | Leaf): Nodes {
    const {start, end} = node
    if (start === undefined || end === undefined) return node
    const fields = countFields(node)
    if (node.type === 'member') return fields === 5 ? this.#byName(node) : node
    if (node.type === 'element')
      return fields === 7 && node.attributes.length === 0 ? this.#byName(node) : node
    if (fields !== 4) return node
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
        return this.#spells(node.value, start + 1, end - 1) ? quotedString : node
      case 'number':
      case 'text':
        if (!this.#spells(node.value, start, end)) return node
        return node.type === 'number' ? number : text
      default:
        return node
    }
  }

  #spells(value: string, start: number, end: number): boolean {
    return value.length === end - start && this.#source.startsWith(value, start)
  }

  #byName(node: Parent & {name: string; namespace?: unknown}): Nodes {
    let model = this.#named.get(node.name) as typeof node | undefined
    if (!model && this.#named.size < mostNames) {
      model = {...node, start: nowhere}
      this.#named.set(node.name, model)
    }
    return model?.type === node.type && model.namespace === node.namespace ? model : node
  }
}

function countFields(node: object): number {
  let count = 0
  for (const _ in node) count++
  return count
}
