import type {Format} from '../contracts/format.ts'
import type {Root} from '../contracts/nodes.ts'
import type {ReadOptions} from '../contracts/options.ts'
import {Job} from '../messages/job.ts'
import {isMessage} from '../messages/message.ts'
import {printable, quote} from '../messages/text.ts'
import {ShapeCheck} from '../tree/shape-check.ts'
import {walk} from '../tree/walk.ts'
import {firstDifference, type Outline} from './outline.ts'

const shapeRemedy = 'Make nodes with `build` or `fromJs`, which give each type its fields'

/** One check of one plugin. It fails with a plain `Error`, whose stack leads to the author's test. */
export class Trial {
  readonly #subject: string

  constructor(subject: string) {
    this.#subject = subject
  }

  fail(finding: string, remedy: string, cause?: unknown): never {
    const text = printable(`${this.#subject} ${finding}. ${remedy}`)
    throw new Error(text, cause === undefined ? undefined : {cause})
  }

  /** Runs a step that must not throw. */
  attempt<Result>(finding: string, remedy: string, step: () => Result): Result {
    try {
      return step()
    } catch (error) {
      return this.fail(`${finding}: ${describeError(error)}`, remedy, error)
    }
  }

  /** Fails at the first node in which two trees differ. */
  compare(finding: string, remedy: string, expected: Outline, actual: Outline): void {
    const difference = firstDifference(expected, actual)
    if (difference) this.fail(`${finding}: ${difference}`, remedy)
  }

  /** Fails for a tree that writers would refuse. */
  checkShape(tree: Root): void {
    const check = new ShapeCheck({open() {}, leaf() {}, close() {}}, new Job({}).core)
    this.attempt('gives a tree that is out of shape', shapeRemedy, () => walk(tree, check))
  }
}

export function trialOn({name}: Format, sample: string): Trial {
  return new Trial(`The format ${name}, given ${quote(sample)},`)
}

/** The tree of a sample that is meant to be valid. */
export function readSample(format: Format, sample: string, options: ReadOptions): Root {
  const trial = trialOn(format, sample)
  const remedy = 'Correct the reader, or give a sample that is wrong on purpose to `checkError`'
  const tree = trial.attempt('cannot read it', remedy, () => format.parse(sample, options))
  trial.checkShape(tree)
  return tree
}

export function describeError(error: unknown): string {
  if (!isMessage(error)) return String(error)
  return `${error.ruleId}${error.place ? ` at ${error.line}:${error.column}` : ''} (${error.reason})`
}
