import type {Context, Member} from '@redata/core'
import {KeyStack, quote} from '@redata/kit'
import {mergeKey} from './keys.ts'

/** Refuses a member whose name its object already has, and shows where that was. */
export class UniqueKeys {
  readonly #context: Context
  readonly #names = new KeyStack()
  /** Where each key of the open objects starts, or -1. */
  readonly #starts: number[] = []
  readonly #firstKeys: number[] = []
  readonly #isStrict: boolean
  #count = 0

  /** Unless `isStrict`, the merge key may repeat, as most readers allow. */
  constructor(context: Context, isStrict = false) {
    this.#isStrict = isStrict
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
    if (member.merge && member.name === mergeKey && !this.#isStrict) return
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
