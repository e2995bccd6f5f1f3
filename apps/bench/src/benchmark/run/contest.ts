import type {Contestant, Figures, Measure} from '../job.ts'
import {median} from '../median.ts'
import {measure} from './measure.ts'

/** How a contestant did. One that failed in any round has no figures. */
export interface Result {
  contestant: Contestant
  runs: Figures[]
  failure?: string
}

/** Runs the contestants in turn, round after round, and checks every output. */
export async function contest(
  lineup: readonly Contestant[],
  rounds: number,
  outputPath: string
): Promise<Result[]> {
  const results = lineup.map((contestant): Result => ({contestant, runs: []}))
  for (let round = 0; round < rounds; round++) {
    // Going back and forth keeps a drift in the machine's speed from favouring one side.
    for (const result of round % 2 === 0 ? results : [...results].reverse()) {
      if (result.failure === undefined) await takeTurn(result, outputPath)
    }
  }
  return results
}

/** The median of one measure, if it was taken. */
export function figure({runs}: Result, name: Measure): number | undefined {
  return median(runs.flatMap((run) => run[name] ?? []))
}

async function takeTurn(result: Result, path: string): Promise<void> {
  const {program, args, check, bytes, status: expected = 0} = result.contestant
  if ('missing' in program) return
  try {
    const {status, messages, figures} = await measure(
      program.file,
      [...program.args, ...args],
      path
    )
    if (status !== expected) {
      throw new Error(`Ended with ${status}, expected ${expected}: ${messages.trim()}`)
    }
    check({path, messages})
    if (bytes && figures.time) figures.throughput = (bytes * 1000) / figures.time
    result.runs.push(figures)
  } catch (error) {
    result.runs = []
    result.failure = error instanceof Error ? error.message : String(error)
  }
}
