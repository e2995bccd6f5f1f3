import {Random} from '../edits/random.ts'
import type {Fault, Target} from './target.ts'

const batchSize = 500

export interface Run {
  seed: number
  /** Whether to go on after so many inputs. */
  goesOn(tried: number): boolean
  /** Whether other programs may be started as oracles. */
  usesPrograms: boolean
}

/** Tries inputs on a target, and gives a small input for each kind of fault. */
export async function fuzz(target: Target, run: Run): Promise<{tried: number; faults: Fault[]}> {
  const random = new Random(run.seed)
  const faults = new Map<string, Fault>()
  const batch: string[] = []
  let tried = 0
  for (; run.goesOn(tried); tried++) {
    const input = target.generate(random)
    const seed = random.below(2 ** 30)
    const attempt = (text: string): Promise<Fault | undefined> => faultOf(target, text, seed)
    const fault = await attempt(input)
    if (fault && !faults.has(fault.kind)) faults.set(fault.kind, await shrink(fault, attempt))
    if (!run.usesPrograms || !target.checkBatch || batch.push(input) < batchSize) continue
    for (const found of target.checkBatch(batch.splice(0))) {
      const known = faults.get(found.kind)
      if (!known || found.input.length < known.input.length) faults.set(found.kind, found)
    }
  }
  return {tried, faults: [...faults.values()]}
}

async function faultOf(target: Target, input: string, seed: number): Promise<Fault | undefined> {
  try {
    await target.check(input, seed)
    return undefined
  } catch (error) {
    const [line = ''] = String(error).split('\n')
    const kind = line.replace(/`.*`| \{.*|\d+/g, '').slice(0, 100)
    return {input, kind, detail: error instanceof Error ? (error.stack ?? line) : line}
  }
}

/** Cuts ever smaller pieces out of an input for as long as it shows the same kind of fault. */
async function shrink(
  fault: Fault,
  attempt: (input: string) => Promise<Fault | undefined>
): Promise<Fault> {
  let smallest = fault
  for (let size = fault.input.length >> 1; size > 0; size = size > 12 ? size >> 1 : size - 1) {
    const step = size > 12 ? size >> 1 : 1
    for (let start = 0; start < smallest.input.length; ) {
      const {input} = smallest
      const smaller = await attempt(input.slice(0, start) + input.slice(start + size))
      if (smaller?.kind === fault.kind) smallest = smaller
      else start += step
    }
  }
  return smallest
}
