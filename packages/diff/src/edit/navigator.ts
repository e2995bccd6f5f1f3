import type {ArrayNode, Context, Member, ObjectNode} from '@redata/core'
import {nearest, quote} from '@redata/core/internal'
import {isIndex, pointerStep} from '../pointer.ts'
import type {Draft, Slot} from './draft.ts'
import type {Pointer} from './operations.ts'

/** The container in which a pointer ends, and its last token. */
export interface Target {
  container: ObjectNode | ArrayNode
  token: string
}

/** Follows one JSON Pointer through a draft, and opens the containers on the way. */
export class Navigator {
  readonly #draft: Draft
  readonly #context: Context
  readonly #pointer: Pointer
  readonly #tokens: readonly string[]
  /** The index of the token in hand. */
  #step = 0

  /** Unless `isList`, the pointer starts inside the first document. */
  constructor(draft: Draft, pointer: Pointer, isList: boolean, context: Context) {
    this.#draft = draft
    this.#context = context
    this.#pointer = pointer
    this.#tokens = isList ? pointer.tokens : ['0', ...pointer.tokens]
  }

  /** Goes to the container of the last token. If `isAdding`, a list of elements may start there. */
  target(isAdding = false): Target {
    const tokens = this.#tokens
    let container: Target['container'] = this.#draft.top
    for (; this.#step < tokens.length - 1; this.#step++) {
      const token = tokens[this.#step] as string
      const next = tokens[this.#step + 1] as string
      const startsList =
        isAdding && this.#step === tokens.length - 2 && (next === '-' || next === '0')
      if (startsList && this.#draft.isMarkup && container.type === 'object')
        this.#startList(container, token)
      container = this.#open(this.slot({container, token}), next)
    }
    return {container, token: tokens[this.#step] as string}
  }

  /** The slot of a value that has to be there. */
  slot({container, token}: Target = this.target()): Slot {
    if (container.type === 'array')
      return this.#draft.slotAt(container, this.index(container, token))
    const member = this.#draft.find(container, token)
    if (member) return {holder: member, index: 0}
    const guess = nearest(
      token,
      this.#draft.whole(container).children.map(({name}) => name)
    )
    return this.#fail(
      `has no member ${quote(token)}${guess ? `; did you mean ${quote(guess)}?` : ''}`
    )
  }

  /** The index that a token stands for: that of an entry, or if `isAdding` also the next. */
  index(list: ArrayNode, token: string, isAdding = false): number {
    const length = this.#draft.backlog.lengthOf(list)
    const last = isAdding ? length : length - 1
    const index = token === '-' ? length : isIndex(token) ? Number(token) : undefined
    if (index !== undefined && index <= last) return index
    const expected =
      last < 0 ? 'is an empty list' : `is a list, expected an index from 0 to ${last}`
    return this.#fail(`${expected}, not ${quote(token)}`)
  }

  #startList(object: ObjectNode, name: string): void {
    if (this.#draft.find(object, name)) return
    this.#draft.addMember(object, {type: 'member', name, children: [{type: 'array', children: []}]})
  }

  #open(slot: Slot, next: string): Target['container'] {
    const draft = this.#draft
    const value =
      draft.isMarkup && slot.holder.type === 'member'
        ? this.#openElements(slot.holder, next)
        : draft.open(slot)
    if (value.type === 'object' || value.type === 'array') return value
    this.#step++
    return this.#fail(
      `is ${value.type === 'null' ? 'null' : `a ${value.type}`}, expected an object or a list`
    )
  }

  /** Markup cannot tell one element from a list of one, so the next token decides. */
  #openElements(member: Member, next: string): Target['container'] {
    const draft = this.#draft
    const value = draft.open({holder: member, index: 0}) as Target['container']
    const wantsList = next === '-' || isIndex(next)
    if (value.type === 'object')
      return wantsList && !draft.find(value, next) ? draft.openList(member) : value
    const isSingle = !wantsList && draft.backlog.lengthOf(value) === 1
    return isSingle ? (draft.open(draft.slotAt(value, 0)) as Target['container']) : value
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
