import {
  build,
  type Context,
  isScalar,
  type Member,
  type Nodes,
  type Root,
  type Value
} from '@redata/core'
import {quote, type Resolved} from '@redata/core/internal'
import {reshaping} from './compare/compare.ts'
import {Sameness} from './compare/sameness.ts'
import {copyValue, sizeOf} from './copy.ts'
import type {Draft} from './edit/draft.ts'
import {edit} from './edit/edit.ts'
import {Navigator} from './edit/navigator.ts'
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
  return edit(target, (draft) => {
    for (const operation of list) new Application(operation, draft, target, source.context).run()
  })
}

/** One operation at work on a draft. */
class Application {
  readonly #operation: Operation
  readonly #draft: Draft
  readonly #target: Operand
  /** Speaks about the patch. */
  readonly #context: Context
  /** Whether pointers start at the list of documents. */
  readonly #isList: boolean

  constructor(operation: Operation, draft: Draft, target: Operand, context: Context) {
    this.#operation = operation
    this.#draft = draft
    this.#target = target
    this.#context = context
    this.#isList = draft.originals.length > 1 || operation.addressesDocuments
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
        else this.#draft.replace(this.#follow(path).slot(), operation.value)
        break
      case 'move':
        this.#move(operation.from, path)
        if (operation.content && this.#draft.isMarkup && !this.#isStream(path)) {
          this.#draft.contents.set(this.#draft.open(this.#follow(path).slot()), operation.content)
        }
        break
      case 'copy':
        this.#add(path, this.#copyOf(operation.from))
        break
      case 'test':
        this.#test(path, operation.value)
    }
  }

  /** `moved` is the member that the value was taken from, or `true` if it was an entry. */
  #add(path: Pointer, value: Value, moved?: Member | true): void {
    const draft = this.#draft
    if (this.#isStream(path)) {
      this.#replaceDocuments(path, value)
      return
    }
    const navigator = this.#follow(path)
    const {container, token} = navigator.target(true)
    const isTaken =
      container.type === 'object'
        ? draft.find(container, token)
        : path.tokens.length === 0 && draft.documents[0]
    if (isTaken) {
      const slot = navigator.slot({container, token})
      if (moved && path.tokens.length > 0) slot.holder.children[slot.index] = value
      else draft.replace(slot, moved ? this.#copy(value) : value)
    } else if (container.type === 'array') {
      draft.backlog.splice(container, navigator.index(container, token, true), value)
    } else {
      const member: Member = {type: 'member', name: token, children: [value]}
      if (typeof moved === 'object' && moved.comments) member.comments = moved.comments
      draft.addMember(container, member)
    }
  }

  #replaceDocuments(path: Pointer, value: Value): void {
    const list = this.#target.aliases.resolve(value)
    if (list.type !== 'array') this.#failStream(path)
    this.#draft.whole(this.#draft.top).children = (this.#copy(list) as typeof list).children
  }

  /** Gives the value, and the member that held it. */
  #remove(path: Pointer): [Value, Member | true] {
    if (this.#isStream(path)) this.#failStream(path)
    const navigator = this.#follow(path)
    const target = navigator.target()
    const slot = navigator.slot(target)
    const value = this.#draft.take(slot)
    const isOwn = value === slot.holder.children[slot.index]
    if (target.container.type === 'object') this.#draft.removeMember(target.container, target.token)
    else
      this.#draft.backlog.splice(target.container, navigator.index(target.container, target.token))
    return [value, isOwn && slot.holder.type === 'member' ? slot.holder : true]
  }

  #move(from: Pointer, path: Pointer): void {
    if (from.text === path.text) {
      this.#read(from)
    } else if (path.text.startsWith(`${from.text}/`)) {
      const reason = `Cannot move ${quote(from.text)} to ${quote(path.text)}, which is inside it`
      this.#context.fail('invalid-patch', reason, path.place)
    } else {
      this.#add(path, ...this.#remove(from))
    }
  }

  /** Copies of copies grow as fast as aliases do, so they count towards the same limit. */
  #copyOf(from: Pointer): Value {
    const copy = this.#copy(this.#read(from))
    this.#target.context.expand(sizeOf(copy))
    return copy
  }

  #test(path: Pointer, expected: Resolved): void {
    const found = this.#draft.whole(this.#read(path))
    const sameness = new Sameness(this.#target.aliases, this.#target.context)
    const reshape = this.#draft.isMarkup ? reshaping('before', {textKey}) : undefined
    // To markup, a list of one is the same as its entry only in a member.
    const asMember = (value: Value): Value => build.object([build.member('', value)])
    if (sameness.holds(asMember(found), asMember(expected), {reshape})) return
    const isAlike = !isScalar(found) && found.type === expected.type
    const reason = `The test of ${quote(path.text)} found ${describe(found)}, expected ${isAlike ? 'another' : describe(expected)}`
    this.#context.fail('test-failed', reason, this.#operation.place)
  }

  #read(path: Pointer): Resolved {
    return this.#isStream(path) ? this.#draft.top : this.#draft.read(this.#follow(path).slot())
  }

  #copy(value: Value): Resolved {
    return copyValue(this.#draft.whole(value), this.#target.aliases, this.#target.context)
  }

  #follow(path: Pointer): Navigator {
    return new Navigator(this.#draft, path, this.#isList, this.#context)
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
