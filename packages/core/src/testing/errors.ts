import type {Format} from '../contracts/format.ts'
import type {ReadOptions} from '../contracts/options.ts'
import {isMessage} from '../messages/message.ts'
import {cutsOf, readInChunks} from './read-in-chunks.ts'
import {describeError, type Trial, trialOn} from './trial.ts'

/** The error that a wrong sample has to give. */
export interface ExpectedError {
  /** The kind of error, such as `unclosed-quote`. */
  ruleId: string
  /** The line of the fault, from 1. */
  line: number
  /** The column of the fault, from 1, in UTF-16 code units. */
  column: number
}

const failRemedy = 'Report bad input with `context.fail(ruleId, reason, offset)`'
const placeRemedy =
  'Give `context.fail` the offset of the fault, counted from the start of the whole text'

/** Throws unless a wrong sample is refused with this message at this place, whole or in chunks. */
export function checkError<Read extends object>(
  format: Format<Read>,
  sample: string,
  expected: ExpectedError,
  options?: NoInfer<Read & ReadOptions> | null
): void {
  const trial = trialOn(format as Format, sample)
  expectRefusal(trial, 'whole', expected, () => format.parse(sample, options))
  for (const {how, chunks} of cutsOf(sample)) {
    expectRefusal(trial, how, expected, () => readInChunks(format as Format, chunks, options ?? {}))
  }
}

function expectRefusal(trial: Trial, how: string, expected: ExpectedError, read: () => void): void {
  const {ruleId, line, column} = expected
  const wanted = `expected ${ruleId} at ${line}:${column}`
  try {
    read()
  } catch (error) {
    const finding = `throws ${describeError(error)} on reading it ${how}, ${wanted}`
    if (!isMessage(error) || error.ruleId !== ruleId) trial.fail(finding, failRemedy, error)
    if (error.line !== line || error.column !== column) trial.fail(finding, placeRemedy, error)
    return
  }
  trial.fail(`reads it ${how} without an error, ${wanted}`, failRemedy)
}
