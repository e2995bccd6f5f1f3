import {type Context, type Node, type ObjectNode, toJs, type Value} from '@redata/core'
import {nearest, quote, type Resolved} from '@redata/core/internal'
import {copyValue} from '../copy.ts'
import {type Content, isContent} from '../markup/content.ts'
import type {Operand} from '../operand.ts'
import {parsePointer} from '../pointer.ts'

const names = ['add', 'remove', 'replace', 'move', 'copy', 'test'] as const

/** A JSON Pointer in a patch. */
export interface Pointer {
  text: string
  tokens: string[]
  place: Node
}

/** An operation of JSON Patch. Its value is a copy. */
export type Operation = {path: Pointer; place: Node; addressesDocuments: boolean} & (
  | {op: 'add' | 'replace' | 'test'; value: Resolved}
  | {op: 'move' | 'copy'; from: Pointer; content: Content | undefined}
  | {op: 'remove'}
)

/** Reads and checks all the operations of a patch. */
export function readOperations(patch: Operand): Operation[] {
  return patch.values().flatMap((document) => {
    const list = patch.aliases.resolve(document)
    if (list.type !== 'array') {
      const example = '`[{"op": "remove", "path": "/a"}]`'
      fail(
        list.type,
        `a list of operations such as ${example}; use \`merge\` for an override`,
        list,
        patch.context
      )
    }
    return list.children.map((entry) => {
      const object = patch.aliases.resolve(entry)
      if (object.type === 'object') return new OperationReader(object, patch).read()
      return fail(object.type, 'an operation: an object with `op` and `path`', entry, patch.context)
    })
  })
}

class OperationReader {
  readonly #object: ObjectNode
  readonly #patch: Operand

  constructor(object: ObjectNode, patch: Operand) {
    this.#object = object
    this.#patch = patch
  }

  read(): Operation {
    const op = this.#name()
    const flag = this.#optional('documents')
    const addressesDocuments = flag?.type === 'boolean' && flag.value
    const common = {path: this.#pointer('path'), place: this.#object, addressesDocuments}
    if (op === 'remove') return {...common, op}
    if (op === 'move' || op === 'copy') {
      return {...common, op, from: this.#pointer('from'), content: this.#content()}
    }
    const {aliases, context} = this.#patch
    return {...common, op, value: copyValue(this.#required('value'), aliases, context)}
  }

  #name(): Operation['op'] {
    const node = this.#required('op')
    const name = names.find((each) => node.type === 'string' && each === node.value)
    const guess = node.type === 'string' && !name ? nearest(node.value, names) : undefined
    const expected = guess ? quote(guess) : `one of ${names.map(quote).join(', ')}`
    return name ?? fail(describe(node), `${expected} for \`op\``, node, this.#patch.context)
  }

  #pointer(name: string): Pointer {
    const node = this.#required(name)
    const tokens = node.type === 'string' ? parsePointer(node.value) : undefined
    if (node.type === 'string' && tokens) return {text: node.value, tokens, place: node}
    const expected = `a JSON Pointer such as \`/a/0\` for ${quote(name)}, with \`~0\` for \`~\` and \`~1\` for \`/\` in a key`
    return fail(describe(node), expected, node, this.#patch.context)
  }

  /** RFC 6902 has unknown members ignored, so one in another shape is someone else's. */
  #content(): Content | undefined {
    const {aliases, context} = this.#patch
    const node = this.#optional('content')
    const content = node && toJs(copyValue(node, aliases, context))
    return isContent(content) ? content : undefined
  }

  #required(name: string): Resolved {
    return (
      this.#optional(name) ??
      fail('end of the operation', `the member ${quote(name)}`, this.#object, this.#patch.context)
    )
  }

  #optional(name: string): Resolved | undefined {
    const {aliases, context} = this.#patch
    const [member, second] = aliases.members(this.#object).filter((each) => each.name === name)
    if (second) fail(`second ${quote(name)}`, 'one in each operation', second, context)
    return member && aliases.resolve(member.children[0] as Value)
  }
}

function describe(node: Resolved): string {
  return node.type === 'string' ? quote(node.value) : node.type
}

function fail(found: string, expected: string, place: Node, context: Context): never {
  context.fail('invalid-patch', `Unexpected ${found}, expected ${expected}`, place)
}
