import type {Store} from './inputs/store.ts'
import type {Check} from './run/checks.ts'
import type {Peers, Program} from './run/programs.ts'

/**
 * What a run can yield. `time` (ms), `peak` (bytes) and `throughput` (bytes a second) are of the
 * whole process; `first` and `warm` (ms) are of one call inside it.
 */
export type Measure = 'time' | 'peak' | 'throughput' | 'first' | 'warm'

export type Figures = Partial<Record<Measure, number | undefined>>

/** What our figure is held to. */
export interface Target {
  /** The most that ours may be, as a multiple of the rival's. */
  ratio: number
  /** The most that ours may be, whatever the rival's is. */
  limit?: number
  /** The target holds only where the rival's figure is at least this. */
  from?: number
}

/** One way to do a job. Each run of it is a process of its own. */
export interface Contestant {
  name: string
  program: Program
  args: readonly string[]
  check: Check
  /** The exit status of a right answer. Default: 0. */
  status?: number
  /** The size of the input, where throughput is reported. */
  bytes?: number
  /** What we have to achieve against this contestant. */
  targets?: Partial<Record<Measure, Target>>
}

export interface Job {
  name: string
  /** Multiplies the rounds of a job that is so short that noise would decide it. */
  repeat?: number
  /** Ours, then those that it is compared with. Makes the inputs that they need. */
  lineup(): [ours: Contestant, ...rivals: Contestant[]]
}

/** What jobs are made from. */
export interface Setting {
  store: Store
  peers: Peers
  /** Scales a number of entries by `--size`. */
  sized(count: number): number
}

/** Jobs that share a table. */
export interface Group {
  name: string
  /** Says how to read the table. */
  caption: string
  measures: readonly Measure[]
  /** The default for `--rounds`. */
  rounds: number
  /** Whether the group takes so long that it runs only when asked for. */
  isOptional?: boolean
  jobs(setting: Setting): Job[]
}
