import type {ArrayNode, Leaf, Nodes, Parent, Sink, Value, WriteContext} from '@redata/core'
import type {CsvWriteOptions, Dialect} from '../options.ts'
import {namesOfEmptyTable} from '../spelling.ts'
import {
  holdsRows,
  onlyListIn,
  rowIn,
  rowsOfOneAmongSeveral,
  rowsOfOnly,
  rowsOfRecord
} from './find-rows.ts'
import {TableWriter} from './table-writer.ts'

/** How many nodes of a streamed document are seen before its open list is taken to be the rows. */
const mostNodesHeld = 50_000

/** Gathers documents, finds the rows in them, and has those written. */
export class CsvWriter implements Sink {
  readonly #context: WriteContext<CsvWriteOptions>
  readonly #table: TableWriter
  /** Copies of the open parents, from the root down, with the children that are held. */
  readonly #open: Parent[] = []
  #held = 0
  #documents = 0
  /** The first document, until it is clear whether it is the only one. */
  #first: {value: Value; isFromMarkup: boolean} | undefined
  /** The outermost open list, and whether its items have begun to be written as they come. */
  #list: ArrayNode | undefined
  #streamed: ArrayNode | undefined

  constructor(out: (text: string) => void, context: WriteContext<CsvWriteOptions>, name: Dialect) {
    this.#context = context
    this.#table = new TableWriter(out, context, name)
  }

  open(node: Parent): void {
    const copy = {...node, children: []}
    if (copy.type === 'document') this.#startDocument()
    else if (copy.type !== 'root') this.#hold(copy)
    if (copy.type === 'array') this.#list ??= copy
    this.#open.push(copy)
  }

  leaf(node: Leaf): void {
    this.#hold(node)
  }

  close(): void {
    const node = this.#open.pop() as Parent
    const list = this.#list
    if (node === list) this.#list = undefined
    else if (list && list === this.#open.at(-1)) this.#streamItems(list)
    else if (node.type === 'document') this.#endDocument(node.children[0] as Value)
    else if (node.type === 'root') this.#end()
  }

  #hold(node: Nodes): void {
    if (++this.#held > this.#context.limits.maxNodes) this.#context.failLimit('maxNodes', node)
    const {children} = this.#open.at(-1) as {children: Nodes[]}
    children.push(node)
  }

  #startDocument(): void {
    if (this.#first)
      this.#write(rowsOfOneAmongSeveral(rowIn(this.#first.value, this.#first.isFromMarkup)))
    this.#first = undefined
    this.#documents++
    this.#held = 0
  }

  #streamItems(list: ArrayNode): void {
    if (list !== this.#streamed) {
      const {isStream, isRecords} = this.#context.input
      const isAtTop = this.#open.at(-2)?.type === 'document'
      const isLong = isStream && this.#held > mostNodesHeld
      if (isRecords || this.#streamed || !(isAtTop || isLong) || !holdsRows(list)) return
      this.#streamed = list
    }
    this.#write(list.children.splice(0))
    this.#held = 0
  }

  #endDocument(value: Value): void {
    const streamed = this.#streamed
    const isFromMarkup = this.#context.input.vocabulary === 'markup'
    this.#streamed = undefined
    if (value.type === 'array') this.#table.addColumns(namesOfEmptyTable(value))
    if (streamed) {
      this.#write(streamed.children)
      onlyListIn(value, streamed, this.#context)
    } else if (this.#context.input.isRecords) {
      this.#write(rowsOfRecord(rowIn(value, isFromMarkup)))
    } else if (this.#documents > 1) {
      this.#write(rowsOfOneAmongSeveral(rowIn(value, isFromMarkup)))
    } else {
      this.#first = {value, isFromMarkup}
    }
  }

  #end(): void {
    const first = this.#first
    if (first) this.#write(rowsOfOnly(first.value, first.isFromMarkup, this.#context))
    this.#table.end()
  }

  #write(rows: readonly Value[]): void {
    for (const row of rows) this.#table.add(row)
  }
}
