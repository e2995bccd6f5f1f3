import {
  type ArrayNode,
  build,
  type Context,
  isScalar,
  type Nodes,
  type Root,
  type Value
} from '@redata/core'
import {quote, type Resolved} from '@redata/core/internal'
import {entriesOf, type NodeView} from '@redata/xpath/internal'
import {reshaping} from './compare/compare.ts'
import {Sameness} from './compare/sameness.ts'
import {copyValue, sizeOf} from './copy.ts'
import {type DataEdit, editData} from './edit/data-edit.ts'
import {isObject, Navigator} from './edit/navigator.ts'
import {type Operation, type Pointer, readOperations} from './edit/operations.ts'
import {Operand} from './operand.ts'
import type {PairOptions} from './options.ts'
import {textKey} from './view.ts'

/**
 * Applies a JSON Patch (RFC 6902), given as a tree or as plain JavaScript. It changes the tree in
 * place, whole or not at all, and returns its root. Markup is addressed as `compact()` shows it.
 */
export function patch(tree: Nodes, operations: unknown, options?: PairOptions | null): Root {
  const target = new Operand(tree, options ?? {})
  const source = Operand.ofChanges(operations, 'operations', options ?? {})
  const list = readOperations(source)
  return editData(target, source, (data) => {
    for (const operation of list) new Application(operation, data, target, source.context).run()
  })
}

/** One operation at work on data. */
class Application {
  readonly #operation: Operation
  readonly #data: DataEdit
  readonly #target: Operand
  /** Speaks about the patch. */
  readonly #context: Context
  /** Whether pointers start at the list of documents. */
  readonly #isList: boolean

  constructor(operation: Operation, data: DataEdit, target: Operand, context: Context) {
    this.#operation = operation
    this.#data = data
    this.#target = target
    this.#context = context
    this.#isList = target.root.children.length > 1 || operation.addressesDocuments
  }

  run(): void {
    const operation = this.#operation
    const {path} = operation
    switch (operation.op) {
      case 'add':
        this.#add(path, operation.value)
        break
      case 'remove':
        this.#remove(path)
        break
      case 'replace':
        if (this.#isStream(path)) this.#add(path, operation.value)
        else this.#data.set(this.#follow(path).place(), operation.value)
        break
      case 'move':
        this.#move(operation.from, path)
        if (operation.content && this.#data.markup && !this.#isStream(path)) {
          const {content} = this.#data.open(this.#follow(path).place())
          this.#data.markup.arrangements.set(content as Value, operation.content)
        }
        break
      case 'copy':
        this.#add(path, this.#copyOf(operation.from))
        break
      case 'test':
        this.#test(path, operation.value)
    }
  }

  /** `from` is the place that the value was moved from. */
  #add(path: Pointer, value: Resolved, from?: NodeView): void {
    const data = this.#data
    if (this.#isStream(path)) {
      if (value.type !== 'array') this.#failStream(path)
      data.workspace.refill(
        data.top,
        data.top.content as ArrayNode,
        (this.#copy(value) as ArrayNode).children
      )
      return
    }
    const navigator = this.#follow(path)
    const {container, token} = navigator.target(true)
    const isDocument = path.tokens.length === 0
    const taken = isObject(container)
      ? data.find(container, token)
      : isDocument && entriesOf(container).at(0)
    if (taken) {
      if (from && !isDocument) data.put(taken, value)
      else data.set(taken, from ? this.#copy(value) : value)
    } else if (isObject(container)) {
      const comments = from?.slot.type === 'member' && from.slot.comments
      data.addMember(container, {...build.member(token, value), ...(comments && {comments})})
    } else {
      const index = navigator.index(container, token, true)
      data.workspace.insert(container, container.content as ArrayNode, value, index)
    }
  }

  /** Gives the place that is gone. */
  #remove(path: Pointer): NodeView {
    if (this.#isStream(path)) this.#failStream(path)
    const place = this.#follow(path).place()
    this.#data.remove(place)
    return place
  }

  #move(from: Pointer, path: Pointer): void {
    if (from.text === path.text) {
      this.#read(from)
    } else if (path.text.startsWith(`${from.text}/`)) {
      const reason = `Cannot move ${quote(from.text)} to ${quote(path.text)}, which is inside it`
      this.#context.fail('invalid-patch', reason, path.place)
    } else {
      const place = this.#remove(from)
      this.#add(path, place.content as Resolved, place)
    }
  }

  /** Copies of copies grow as fast as aliases do, so they count towards the same limit. */
  #copyOf(from: Pointer): Resolved {
    const copy = this.#copy(this.#read(from))
    this.#target.context.expand(sizeOf(copy))
    return copy
  }

  #test(path: Pointer, expected: Resolved): void {
    const found = this.#read(path)
    const sameness = new Sameness(this.#target.aliases, this.#target.context)
    const reshape = this.#data.markup ? reshaping('before', {textKey}) : undefined
    // To markup, a list of one is the same as its entry only in a member.
    const asMember = (value: Value): Value => build.object([build.member('', value)])
    if (sameness.holds(asMember(found), asMember(expected), {reshape})) return
    const isAlike = !isScalar(found) && found.type === expected.type
    const reason = `The test of ${quote(path.text)} found ${describe(found)}, expected ${isAlike ? 'another' : describe(expected)}`
    this.#context.fail('test-failed', reason, this.#operation.place)
  }

  #read(path: Pointer): Resolved {
    const {content} = this.#isStream(path) ? this.#data.top : this.#follow(path).place()
    return content as Resolved
  }

  #copy(value: Value): Resolved {
    return copyValue(value, this.#target.aliases, this.#target.context)
  }

  #follow(path: Pointer): Navigator {
    return new Navigator(this.#data, path, this.#isList, this.#context)
  }

  #isStream(path: Pointer): boolean {
    return this.#isList && path.tokens.length === 0
  }

  #failStream(path: Pointer): never {
    const reason =
      'Several documents are a list, which only another list can replace; start the path with an index such as `/0`'
    this.#context.fail('invalid-patch', reason, path.place)
  }
}

function describe(value: Resolved): string {
  if (value.type === 'object') return 'an object'
  if (value.type === 'array') return 'a list'
  return value.type === 'null' ? 'null' : `the ${value.type} ${quote(String(value.value))}`
}
