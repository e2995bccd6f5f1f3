import {build, type Context, type ObjectNode, type Value} from '@redata/core'
import {nearest, quote} from '@redata/core/internal'
import {entriesOf, type NodeView} from '@redata/xpath/internal'
import {isIndex, pointerStep} from '../pointer.ts'
import type {DataEdit} from './data-edit.ts'
import type {Pointer} from './operations.ts'

/** The object or list in which a pointer ends, and its last token. */
export interface Target {
  container: NodeView
  token: string
}

/** Follows one JSON Pointer through data, and opens the containers on the way. */
export class Navigator {
  readonly #data: DataEdit
  readonly #context: Context
  readonly #pointer: Pointer
  readonly #tokens: readonly string[]
  /** The index of the token in hand. */
  #step = 0

  /** Unless `isList`, the pointer starts inside the first document. */
  constructor(data: DataEdit, pointer: Pointer, isList: boolean, context: Context) {
    this.#data = data
    this.#context = context
    this.#pointer = pointer
    this.#tokens = isList ? pointer.tokens : ['0', ...pointer.tokens]
  }

  /** Goes to the container of the last token. If `isAdding`, a list of elements may start there. */
  target(isAdding = false): Target {
    const data = this.#data
    const tokens = this.#tokens
    let container = data.top
    for (; this.#step < tokens.length - 1; this.#step++) {
      const token = tokens[this.#step] as string
      const next = tokens[this.#step + 1] as string
      const startsList =
        isAdding && this.#step === tokens.length - 2 && (next === '-' || next === '0')
      if (startsList && data.markup && isObject(container) && !data.find(container, token))
        data.addMember(container, build.member(token, build.array()))
      container = this.#open(this.place({container, token}), next)
    }
    return {container, token: tokens[this.#step] as string}
  }

  /** The member or entry that has to be there. */
  place({container, token}: Target = this.target()): NodeView {
    if (!isObject(container))
      return entriesOf(container).at(this.index(container, token)) as NodeView
    const member = this.#data.find(container, token)
    if (member) return member
    const names = (container.content as ObjectNode).children.map(({name}) => name)
    const guess = nearest(token, names)
    return this.#fail(
      `has no member ${quote(token)}${guess ? `; did you mean ${quote(guess)}?` : ''}`
    )
  }

  /** The index that a token stands for: that of an entry, or if `isAdding` also the next. */
  index(list: NodeView, token: string, isAdding = false): number {
    const {length} = entriesOf(list)
    const last = isAdding ? length : length - 1
    const index = token === '-' ? length : isIndex(token) ? Number(token) : undefined
    if (index !== undefined && index <= last) return index
    const expected =
      last < 0 ? 'is an empty list' : `is a list, expected an index from 0 to ${last}`
    return this.#fail(`${expected}, not ${quote(token)}`)
  }

  #open(place: NodeView, next: string): NodeView {
    const isElements = this.#data.markup && place.slot.type === 'member'
    const view = isElements ? this.#openElements(place, next) : this.#data.open(place)
    const {type} = view.content
    if (type === 'object' || type === 'array') return view
    this.#step++
    return this.#fail(`is ${type === 'null' ? 'null' : `a ${type}`}, expected an object or a list`)
  }

  /** Markup cannot tell one element from a list of one, so the next token decides. */
  #openElements(member: NodeView, next: string): NodeView {
    const data = this.#data
    const view = data.open(member)
    const wantsList = next === '-' || isIndex(next)
    if (isObject(view)) {
      const isEntry = wantsList && !data.find(view, next)
      return isEntry ? data.put(view, build.array([view.content as Value])) : view
    }
    const entries = entriesOf(view)
    return !wantsList && entries.length === 1 ? data.open(entries.at(0) as NodeView) : view
  }

  /** Fails with what is wrong with the value that the tokens so far lead to. */
  #fail(problem: string): never {
    const {text, tokens, place} = this.#pointer
    const count = this.#step - (this.#tokens.length - tokens.length)
    const top = this.#tokens === tokens ? 'the stream of documents' : 'the document'
    const subject = count > 0 ? quote(tokens.slice(0, count).map(pointerStep).join('')) : top
    const reason = count < 0 ? 'there is no document' : `${subject} ${problem}`
    this.#context.fail('path-not-found', `Cannot follow ${quote(text)}: ${reason}`, place)
  }
}

export function isObject({content}: NodeView): boolean {
  return content.type === 'object'
}
