import type {Random} from '../edits/random.ts'

/** Something to fuzz: where its inputs come from, and what must hold for each. */
export interface Target {
  generate(random: Random): string
  /** Throws if the input shows a fault. `seed` settles whatever else is random. */
  check(input: string, seed: number): void | Promise<void>
  /** A check by another program, which is too slow to start for each input. Gives the faults. */
  checkBatch?(inputs: string[]): Fault[]
}

/** An input that shows a fault. */
export interface Fault {
  input: string
  /** The first line of what went wrong. Faults with the same one are reported once. */
  kind: string
  detail: string
}
