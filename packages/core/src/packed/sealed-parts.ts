import type {Commented, Labelled, Leaf, Nodes, Parent} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {Differ, sameComments} from '../edit/differ.ts'
import type {Rows} from './rows.ts'

/**
 * Checks the sealed parts of a text that is read back against their rows, and passes on the rest.
 * `sealed` has the row of each, by how many parents outside them all are opened before it.
 */
export class SealedParts implements Sink {
  /** Whether anything in a sealed part came back other than it was. */
  differs = false
  readonly #out: Sink
  readonly #rows: Rows
  readonly #sealed: ReadonlyMap<number, number>
  readonly #differ = new Differ()
  /** The open parents in the sealed part, from its top down, and their rows. */
  readonly #open: Parent[] = []
  readonly #openRows: number[] = []
  #opened = 0
  #row = 0
  #ended: Commented | undefined
  #endedRow = 0

  constructor(out: Sink, rows: Rows, sealed: ReadonlyMap<number, number>) {
    this.#out = out
    this.#rows = rows
    this.#sealed = sealed
  }

  open(node: Parent): void {
    this.#moveOn(undefined, 0)
    if (this.#open.length > 0) {
      this.#check(node)
    } else {
      this.#out.open(node)
      const row = this.#sealed.get(this.#opened++)
      if (row === undefined) return
      this.#row = row
    }
    this.#open.push(node)
    this.#openRows.push(this.#row++)
  }

  leaf(node: Leaf): void {
    const isInside = this.#open.length > 0
    this.#moveOn(isInside ? node : undefined, this.#row)
    if (isInside) {
      this.#check(node)
      this.#row++
    } else {
      this.#out.leaf(node)
    }
  }

  close(end?: number): void {
    const node = this.#open.pop()
    const row = this.#openRows.pop() ?? 0
    if (node && this.#rows.after(row) !== this.#row) this.differs = true
    const isInside = this.#open.length > 0
    this.#moveOn(isInside ? node : undefined, row)
    if (!isInside) this.#out.close(end)
  }

  #check(node: Nodes): void {
    const model = this.#rows.modelAt(this.#row)
    if (this.differs || model?.type !== node.type) {
      this.differs = true
      return
    }
    const value = this.#rows.sliceAt(this.#row)
    const {anchor, tag} = node as Labelled
    this.differs =
      value === undefined
        ? !this.#differ.sameItself(model, node)
        : value !== (node as {value: unknown}).value || anchor !== undefined || tag !== undefined
  }

  /** Looks at the comments of the node that ended before this call, now that it has them all. */
  #moveOn(node: Commented | undefined, row: number): void {
    if (this.#ended && !this.differs)
      this.differs = !sameComments(this.#rows.modelAt(this.#endedRow), this.#ended)
    this.#ended = node
    this.#endedRow = row
  }
}
