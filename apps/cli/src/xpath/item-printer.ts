import type {Document, Format, Root, WriteOptions} from '@redata/core'
import {type Job, vocabularyOf, writeAfresh} from '@redata/core/internal'
import {bareText, itemToNode, type XItem} from '@redata/xpath/internal'
import {Joiner} from '../output/joiner.ts'
import {formatFor} from '../output/output-format.ts'

/** Turns the results of a query into text. */
export class ItemPrinter {
  readonly #to: Format | undefined
  readonly #joiner = new Joiner()
  /** A format that writes whole trees, as CSV does, has to get all the results at once. */
  readonly #held: Document[] = []

  /** With `to`, every item is a document of that format. */
  constructor(to: Format | undefined) {
    this.#to = to
  }

  /** `own` is the format of the input, and `isMapped` says that the items are no longer of its kind. */
  print(items: readonly XItem[], job: Job<WriteOptions>, own: Format, isMapped: boolean): string {
    let text = ''
    for (const item of items) {
      const line = this.#to ? undefined : bareText(item)
      if (line !== undefined) {
        text += this.#joiner.text(`${line}\n`)
        continue
      }
      const node = itemToNode(item)
      const document: Document =
        node.type === 'document' ? node : {type: 'document', children: [node]}
      const vocabulary = isMapped ? vocabularyOf(document) : own.vocabulary
      const format = this.#to ?? formatFor(vocabulary ?? 'values', own)
      if (this.#to?.definition.write) this.#held.push(document)
      else text += this.#write([document], format, job)
    }
    return text
  }

  /** The text of what was held back. */
  finish(job: Job<WriteOptions>): string {
    return this.#to && this.#held.length > 0 ? this.#write(this.#held, this.#to, job) : ''
  }

  #write(children: Document[], format: Format, job: Job<WriteOptions>): string {
    const root: Root = {type: 'root', children}
    return this.#joiner.text(writeAfresh(format.definition, root, job), format)
  }
}
