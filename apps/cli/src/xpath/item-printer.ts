import type {Document, Format, WriteOptions} from '@redata/core'
import {DocumentWriter, type Job, printable, vocabularyOf, writeAfresh} from '@redata/core/internal'
import {bareText, inputOf, itemToNode, lineOf, type XItem, type XNode} from '@redata/xpath/internal'
import {failure} from '../errors.ts'
import {Joiner} from '../output/joiner.ts'
import {formatForPart} from '../output/output-format.ts'
import type {Session} from '../session.ts'

/** Where the results of one run are from. */
export interface Provenance {
  job: Job<WriteOptions>
  /** The format of the input. */
  format: Format
  /** Whether the items may be of another kind than that format's. */
  isMapped: boolean
  /** What the expression started at. */
  context?: XNode
}

/** Turns the results of a query into text. */
export class ItemPrinter {
  readonly #session: Session
  /** Whether a scalar is printed as a bare line, rather than as a document. */
  readonly #hasBareLines: boolean
  readonly #joiner: Joiner
  /** For a format that has to see all the results, as CSV does. */
  #writer: DocumentWriter | undefined

  constructor(session: Session) {
    const {to, flags} = session
    this.#session = session
    this.#joiner = new Joiner(session.highlight)
    // Whoever sends lines to `-o names.csv` or `-o .env` has put them together as they should be.
    this.#hasBareLines = !to || (flags.to === undefined && to.definition.oneDocument === true)
  }

  print(items: readonly XItem[], from: Provenance): string {
    const {withFilename, nul} = this.#session.flags
    let text = ''
    for (const item of items) {
      const line = this.#hasBareLines ? bareText(item) : undefined
      if (withFilename || nul) text += this.#apart(item, line, from)
      else if (line !== undefined) text += this.#joiner.text(`${line}\n`)
      else text += this.#joined(...this.#documentOf(item, from), from)
    }
    return text
  }

  /** The text of what was held back. */
  finish(): string {
    return this.#writer?.end() ?? ''
  }

  #documentOf(item: XItem, {format, isMapped}: Provenance): [Document, Format] {
    const node = itemToNode(item)
    const document: Document =
      node.type === 'document' ? node : {type: 'document', children: [node]}
    const vocabulary = (isMapped ? vocabularyOf(document) : format.vocabulary) ?? 'values'
    const part = document.children[0] ?? node
    return [document, this.#session.to ?? formatForPart(part, vocabulary, format)]
  }

  #joined(document: Document, format: Format, {job, format: own}: Provenance): string {
    const {definition} = format
    if (format === this.#session.to && (definition.write || definition.oneDocument)) {
      const isStream = this.#session.flags.records !== undefined || own.definition.sequence === true
      this.#writer ??= new DocumentWriter(definition, job, {isRecords: true, isStream})
      return this.#writer.add([document])
    }
    return this.#joiner.text(textOf(document, format, job), format)
  }

  /** An item under `-H` or `-0`, where it is a text of its own and no part of a stream. */
  #apart(item: XItem, line: string | undefined, from: Provenance): string {
    const {withFilename, nul} = this.#session.flags
    const text = line ?? textOf(...this.#documentOf(item, from), from.job).replace(/\r?\n$/, '')
    const label = withFilename ? labelOf(item, from.context) : ''
    if (!nul) return `${label}${text.replaceAll('\n', () => `\n${label}`)}\n`
    if (!text.includes('\0')) return `${label}${text}\0`
    const reason = 'A result holds a NUL, so under `-0` it would read as two; add `-t json`'
    throw failure('nul-in-result', reason)
  }
}

function textOf(document: Document, {definition}: Format, job: Job<WriteOptions>): string {
  return writeAfresh(definition, {type: 'root', children: [document]}, job)
}

/** `FILE:LINE:`, as grep has it. A value that was computed takes the place of its document. */
function labelOf(item: XItem, context: XNode | undefined): string {
  const isInFile = item.kind === 'node' && inputOf(item).options.filename !== undefined
  const node = isInFile ? item : context
  const name = node && inputOf(node).options.filename
  return `${printable(name ?? '<expression>')}:${(node && lineOf(node)) ?? 1}:`
}
