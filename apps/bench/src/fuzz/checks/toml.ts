import {inspect, isDeepStrictEqual} from 'node:util'
import {fromToml, toToml} from '@redata/toml'
import {editToml} from '../../edits/edit-toml.ts'
import {Random} from '../../edits/random.ts'
import {meaningOf, readWithTomllib} from '../../outside/tomllib.ts'
import type {Fault} from '../target.ts'
import {assertSame, outcomeOf} from './outcome.ts'

/** Any text that is read comes back as it was, and takes random edits in place. */
export function checkTomlEdits(input: string, seed: number): void {
  const {result: tree} = outcomeOf(() => fromToml(input))
  if (!tree || !input.isWellFormed()) return
  assertSame(toToml(tree), input, 'An untouched tree changes')
  editToml(input, new Random(seed))
}

/** What tomllib reads, we read alike. It may lack TOML 1.1, and takes integers of any size. */
export function compareWithTomllib(inputs: string[]): Fault[] {
  const readings = readWithTomllib(inputs)
  return inputs.flatMap((input, index) => {
    if (typeof readings[index] === 'string' || !input.isWellFormed()) return []
    const {result, refusal} = outcomeOf(() => meaningOf(fromToml(input)))
    if (refusal?.ruleId === 'integer-too-large' || isDeepStrictEqual(result, readings[index]))
      return []
    const kind = refusal ? `tomllib reads what is ${refusal.ruleId}` : 'tomllib reads other data'
    return {input, kind, detail: `${kind}\n${inspect(readings[index], {depth: 9})}`}
  })
}
