import type {Alias, Context, Value} from '@redata/core'
import {isScalar} from '@redata/core'
import {detach, quote} from '@redata/kit'
import {scalarKeyName} from './keys.ts'

const mostSuggested = 5

/** The anchors of one document so far, each with the name that it gives a member as its key. */
export class Anchors {
  readonly #context: Context
  readonly #keyNames = new Map<string, string>()
  #size = 0

  constructor(context: Context) {
    this.#context = context
  }

  /** A collection has streamed past by the time of its alias, so it goes by the alias's spelling. */
  add(anchor: string, node: Value): void {
    const {limits} = this.#context
    const keyName = isScalar(node) ? scalarKeyName(node) : `*${anchor}`
    const replaced = this.#keyNames.get(anchor)
    this.#size += keyName.length + (replaced === undefined ? anchor.length : -replaced.length)
    if (this.#size > limits.maxSize) this.#context.failLimit('maxSize', node)
    if (this.#keyNames.size >= limits.maxNodes) this.#context.failLimit('maxNodes', node)
    this.#keyNames.set(detach(anchor), detach(keyName))
  }

  /** Fails if the alias has no anchor. */
  keyNameOf(alias: Alias): string {
    const keyName = this.#keyNames.get(alias.name)
    if (keyName !== undefined) return keyName
    const known = [...this.#keyNames.keys()].slice(-mostSuggested).map((name) => quote(`*${name}`))
    const remedy = `if it is text, put it in quotes${known.length > 0 ? `, or use ${known.join(', ')}` : ''}`
    const reason = `Unexpected alias ${quote(`*${alias.name}`)} with no such anchor before it in its document; ${remedy}`
    return this.#context.fail('unknown-anchor', reason, alias)
  }

  clear(): void {
    if (this.#keyNames.size > 0) this.#keyNames.clear()
    this.#size = 0
  }
}
