import {toJs} from '@redata/core'
import {fromHcl, hclFormat, toHcl} from '@redata/hcl'
import {editHclAtRandom} from '../../edits/hcl-edits.ts'
import {Random} from '../../edits/random.ts'
import {assertSame} from './outcome.ts'
import {checkReading} from './reading.ts'

/** What is read comes back byte for byte, is written afresh as the same data, and takes edits. */
export async function checkHcl(input: string, seed: number): Promise<void> {
  const tree = await checkReading(hclFormat, input, new Random(seed))
  if (!tree || !input.isWellFormed()) return
  assertSame(toHcl(tree), input, 'An untouched tree changes')
  assertSame(toJs(fromHcl(toHcl(tree, {reformat: true}))), toJs(tree), 'Writing changes the data')
  // A carriage return alone ends a line for core but not for HCL, so an edit near one may be refused.
  if (!/\r(?!\n)/.test(input)) editHclAtRandom(input, seed)
}
