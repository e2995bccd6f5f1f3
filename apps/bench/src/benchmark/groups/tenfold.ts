import type {Store} from '../inputs/store.ts'
import type {Contestant, Job} from '../job.ts'

/** Contestants by the name of their job, each on an input of `count` units. */
export type Commands = Record<string, (count: number, store: Store) => Contestant>

/** About tenfold. */
const growth = {ratio: 12}

/** Each on ten times `count` units, against itself on `count`. */
export function tenfold(commands: Commands, count: number, unit: string, store: Store): Job[] {
  const amount = (units: number): string => `${units.toLocaleString('en')} ${unit}`
  const targets = {time: growth, peak: growth, warm: growth}
  return Object.entries(commands).map(([name, make]) => ({
    name: `${name}, ${amount(count * 10)}`,
    lineup: () => [make(count * 10, store), {...make(count, store), name: amount(count), targets}]
  }))
}
