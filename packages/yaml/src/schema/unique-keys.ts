import type {Context, Member} from '@redata/core'
import {KeyStack, quote} from '@redata/kit'

/** Refuses a member whose name its object already has, and shows where that was. */
export class UniqueKeys {
  readonly #context: Context
  readonly #names = new KeyStack()
  /** Where each key of the open objects starts, or -1. */
  readonly #starts: number[] = []
  readonly #firstKeys: number[] = []
  #count = 0

  constructor(context: Context) {
    this.#context = context
  }

  enter(): void {
    this.#names.enter()
    this.#firstKeys.push(this.#count)
  }

  leave(): void {
    this.#names.leave()
    this.#count = this.#firstKeys.pop() ?? 0
  }

  add(member: Member): void {
    if (this.#count >= this.#context.limits.maxNodes) this.#context.failLimit('maxNodes', member)
    if (!this.#names.add(member.name)) this.#failDuplicate(member)
    this.#starts[this.#count++] = member.start ?? -1
  }

  #failDuplicate(member: Member): never {
    const first = this.#starts[(this.#firstKeys.at(-1) ?? 0) + this.#names.indexOf(member.name)]
    const remedy = member.merge ? 'merge several with `<<: [*a, *b]`' : 'remove or rename one'
    const reason = `Duplicate key ${quote(member.name)}, which YAML does not allow; ${remedy}`
    return this.#context.fail('duplicate-key', reason, member, first === -1 ? undefined : first)
  }
}
