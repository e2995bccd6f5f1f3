import type {Document, Format, WriteOptions} from '@redata/core'
import {DocumentWriter, type Job, vocabularyOf, writeAfresh} from '@redata/core/internal'
import {bareText, itemToNode, type XItem} from '@redata/xpath/internal'
import {Joiner} from '../output/joiner.ts'
import {formatForPart} from '../output/output-format.ts'
import type {Session} from '../session.ts'

/** Turns the results of a query into text. */
export class ItemPrinter {
  readonly #to: Format | undefined
  /** Whether a scalar is printed as a bare line, rather than as a document. */
  readonly #hasBareLines: boolean
  readonly #takesRecords: boolean
  readonly #joiner = new Joiner()
  /** For a format that has to see all the results, as CSV does. */
  #writer: DocumentWriter | undefined

  constructor({to, flags}: Session) {
    this.#to = to
    this.#takesRecords = flags.records !== undefined
    // Whoever sends lines to `-o names.csv` or `-o .env` has put them together as they should be.
    this.#hasBareLines = !to || (flags.to === undefined && to.definition.oneDocument === true)
  }

  /** `own` is the format of the input, and `isMapped` says that the items are no longer of its kind. */
  print(items: readonly XItem[], job: Job<WriteOptions>, own: Format, isMapped: boolean): string {
    let text = ''
    for (const item of items) {
      const line = this.#hasBareLines ? bareText(item) : undefined
      if (line !== undefined) {
        text += this.#joiner.text(`${line}\n`)
        continue
      }
      const node = itemToNode(item)
      const document: Document =
        node.type === 'document' ? node : {type: 'document', children: [node]}
      const vocabulary = (isMapped ? vocabularyOf(document) : own.vocabulary) ?? 'values'
      const format = this.#to ?? formatForPart(document.children[0] ?? node, vocabulary, own)
      text += this.#write(document, format, job, own)
    }
    return text
  }

  /** The text of what was held back. */
  finish(): string {
    return this.#writer?.end() ?? ''
  }

  #write(document: Document, format: Format, job: Job<WriteOptions>, own: Format): string {
    const {definition} = format
    if (format === this.#to && (definition.write || definition.oneDocument)) {
      const isStream = this.#takesRecords || own.definition.sequence === true
      this.#writer ??= new DocumentWriter(definition, job, {isRecords: true, isStream})
      return this.#writer.add([document])
    }
    const text = writeAfresh(definition, {type: 'root', children: [document]}, job)
    return this.#joiner.text(text, format)
  }
}
