import type {
  Commented,
  Element,
  Leaf,
  Member,
  Nodes,
  Parent,
  Scalar,
  Text
} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {sameComments} from '../edit/differ.ts'
import {sendInSteps} from '../tree/plain-pairs.ts'
import {isLikeRow} from './as-read.ts'
import type {Run} from './hollow.ts'
import type {Rows} from './rows.ts'

/**
 * Checks the sealed parts of a text that is read back against their rows, and passes on the rest,
 * with an empty node for each run. `runs` has them by how many parents are passed on before each.
 */
export class SealedParts implements Sink {
  /** Whether anything in a sealed part came back other than it was. */
  differs = false
  readonly #out: Sink
  readonly #rows: Rows
  readonly #runs: ReadonlyMap<number, Run>
  /** The open parents in the run, from its top down, and their rows. */
  readonly #open: Parent[] = []
  readonly #openRows: number[] = []
  #opened = 0
  #row = 0
  #run: Run = {start: 0, end: 0}
  #ended: Commented | undefined
  #endedRow = 0

  constructor(out: Sink, rows: Rows, runs: ReadonlyMap<number, Run>) {
    this.#out = out
    this.#rows = rows
    this.#runs = runs
  }

  open(node: Parent): void {
    this.#moveOn(undefined, 0)
    if (this.#isInside) {
      this.#check(node)
    } else {
      this.#out.open(node)
      const run = this.#runs.get(this.#opened++)
      if (!run) return
      this.#run = run
      this.#row = run.start
    }
    this.#open.push(node)
    this.#openRows.push(this.#row++)
  }

  leaf(node: Leaf): void {
    const isInside = this.#isInside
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
    if (node ? this.#rows.after(row) !== this.#row : this.#isInside) this.differs = true
    const isPassedOn = !node || row === this.#run.start
    this.#moveOn(isPassedOn ? undefined : node, row)
    if (isPassedOn) this.#out.close(end)
  }

  plainPair(parent: Member | Element, leaf: Scalar | Text): void {
    if (this.#open.length === 0 || !this.#rows.hasPlainPair(this.#row, parent, leaf)) {
      sendInSteps(this, parent, leaf)
      return
    }
    this.#moveOn(parent as Member, this.#row)
    this.#row += 2
  }

  get #isInside(): boolean {
    return this.#open.length > 0 || this.#row < this.#run.end
  }

  #check(node: Nodes): void {
    this.differs ||= !isLikeRow(node, this.#rows, this.#row)
  }

  /** Looks at the comments of the node that ended before this call, now that it has them all. */
  #moveOn(node: Commented | undefined, row: number): void {
    const ended = this.#ended
    const mayHaveComments = ended && (ended.comments || !this.#rows.isPlain(this.#endedRow))
    if (mayHaveComments) this.differs ||= !sameComments(this.#rows.modelAt(this.#endedRow), ended)
    this.#ended = node
    this.#endedRow = row
  }
}
