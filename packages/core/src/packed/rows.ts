import type {Context} from '../contracts/context.ts'
import type {
  Commented,
  Element,
  Labelled,
  Leaf,
  Member,
  Nodes,
  Parent,
  Scalar,
  Text
} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import type {Seal} from '../tree/seal.ts'
import {Models, marginOf} from './models.ts'

const nowhere = -1

// The columns of a row.
const startColumn = 0
const endColumn = 1
const nextColumn = 2
const modelColumn = 3
const width = 4

/** Few texts have more nodes than this allows for, and memory that is never written costs nothing. */
const charactersPerRow = 6

/**
 * A tree as a table, with a row for each node in document order. A row is four numbers, of
 * which one names a model that many rows share. It takes a sixth of a node's memory, and no time of
 * the collector.
 */
export class Rows implements Sink {
  /** The children that were first made for each large parent, by its row. */
  readonly firstChildren = new Map<number, readonly Nodes[]>()
  /** The seals that have been opened, in that order. */
  readonly opened: Seal[] = []
  readonly #text: string
  readonly #context: Context
  readonly #models: Models
  readonly #open: Parent[] = []
  readonly #openRows: number[] = []
  #numbers: Int32Array
  #count = 0
  /** The node that ended last. It may still get comments until the next call. */
  #ended: Commented | undefined
  #endedRow = 0
  #room: number

  constructor(text: string, context: Context) {
    this.#text = text
    this.#context = context
    this.#models = new Models(text)
    this.#numbers = new Int32Array(Math.ceil((text.length + 1) / charactersPerRow) * width)
    this.#room = context.limits.maxNodes
  }

  open(node: Parent): void {
    if (node.type === 'element') this.#room -= node.attributes.length
    this.#openRows.push(this.#add(node))
    this.#open.push(node)
  }

  leaf(node: Leaf): void {
    this.#moveOn(node, this.#add(node))
  }

  close(end?: number): void {
    const row = this.#openRows.pop() as number
    this.#numbers[row * width + nextColumn] = this.#count
    if (end !== undefined) this.#numbers[row * width + endColumn] = end
    this.#moveOn(this.#open.pop(), row)
    if (row === 0) this.#moveOn(undefined, 0)
  }

  plainPair(parent: Member | Element, leaf: Scalar | Text): void {
    const models = this.#models
    const row = this.#reserve(2, parent)
    const {start = nowhere, end = nowhere} = leaf
    this.#fill(
      row,
      parent.start ?? nowhere,
      parent.end ?? nowhere,
      models.idOfName(parent) ?? models.add(parent)
    )
    this.#fill(row + 1, start, end, models.idOfValue(leaf, start, end) ?? models.add(leaf))
    this.#numbers[row * width + nextColumn] = row + 2
    this.#moveOn(parent as Member, row)
  }

  /** A node like that of a row, but for its offsets, its children and perhaps its value. */
  modelAt(row: number): Nodes {
    return this.#models.all[this.#idAt(row)] as Nodes
  }

  /** Whether a row shares its model, and so has no comments, labels or attributes. */
  isPlain(row: number): boolean {
    return this.#models.isShared(this.#idAt(row))
  }

  /** Whether a plain pair is just what starts at a row. */
  hasPlainPair(row: number, parent: Member | Element, leaf: Scalar | Text): boolean {
    const start = this.#numbers[(row + 1) * width + startColumn] as number
    const end = this.#numbers[(row + 1) * width + endColumn] as number
    return (
      this.after(row) === row + 2 &&
      this.#idAt(row) === this.#models.idOfName(parent) &&
      this.#idAt(row + 1) === this.#models.idOfValue(leaf, start, end)
    )
  }

  /** The row after a node and all that is below it. */
  after(row: number): number {
    return this.#numbers[row * width + nextColumn] as number
  }

  startAt(row: number): number | undefined {
    return this.#offset(row, startColumn)
  }

  endAt(row: number): number | undefined {
    return this.#offset(row, endColumn)
  }

  /** The value of a row whose model leaves that to the text. */
  sliceAt(row: number): string | undefined {
    const at = row * width
    const margin = marginOf(this.#numbers[at + modelColumn] as number)
    if (margin === undefined) return undefined
    const start = (this.#numbers[at + startColumn] as number) + margin
    return this.#text.slice(start, (this.#numbers[at + endColumn] as number) - margin)
  }

  #idAt(row: number): number {
    return this.#numbers[row * width + modelColumn] as number
  }

  #offset(row: number, column: number): number | undefined {
    const offset = this.#numbers[row * width + column]
    return offset === nowhere ? undefined : offset
  }

  #add(node: Parent | Leaf): number {
    const row = this.#reserve(1, node)
    this.#fill(row, node.start ?? nowhere, node.end ?? nowhere, this.#models.idOf(node))
    return row
  }

  /** Makes room for some rows, and gives the first. */
  #reserve(count: number, place: Nodes): number {
    this.#room -= count
    if (this.#room < 0) this.#context.failLimit('maxNodes', place)
    this.#moveOn(undefined, 0)
    this.#count += count
    if (this.#count * width > this.#numbers.length) this.#grow()
    return this.#count - count
  }

  #fill(row: number, start: number, end: number, model: number): void {
    const numbers = this.#numbers
    const at = row * width
    numbers[at + startColumn] = start
    numbers[at + endColumn] = end
    numbers[at + nextColumn] = row + 1
    numbers[at + modelColumn] = model
  }

  /** A node that has got comments since it was added becomes its own model. */
  #moveOn(node: Labelled | undefined, row: number): void {
    const comments = this.#ended?.comments
    if (comments) {
      const {before = [], inside = [], after = []} = comments
      this.#room -= before.length + inside.length + after.length
      this.#numbers[this.#endedRow * width + modelColumn] = this.#models.add(this.#ended as Nodes)
    }
    this.#ended = node
    this.#endedRow = row
  }

  #grow(): void {
    const numbers = new Int32Array(this.#count * width * 2)
    numbers.set(this.#numbers)
    this.#numbers = numbers
  }
}
