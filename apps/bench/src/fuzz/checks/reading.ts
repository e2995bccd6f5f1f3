import assert from 'node:assert/strict'
import {type Format, type Nodes, type Root, readRecords} from '@redata/core'
import {recordsIn} from '../../conformance/records.ts'
import type {Random} from '../../edits/random.ts'
import {assertSame, checkMessage, type Outcome, outcomeOf, refused} from './outcome.ts'

/** Reads a text whole and in random chunks, which must end alike. Gives the tree, if there is one. */
export async function checkReading(
  format: Format,
  text: string,
  random: Random
): Promise<Root | undefined> {
  const options = {strict: random.below(4) === 0, onMessage: checkMessage}
  const input = text.isWellFormed() && random.below(2) ? new TextEncoder().encode(text) : text
  const whole = outcomeOf(() => format.parse(input, options))
  assert.ok(!whole.refusal || whole.refusal.place, `${whole.refusal?.ruleId} has no place`)

  const records = readRecords(inRandomChunks(input, random), {...options, from: format})
  const streamed = await documentsOf(records).then((result) => ({result}), refused)
  const expected = whole.result ? {result: recordsIn(whole.result, format)} : whole
  assertSame(summaryOf(streamed), summaryOf(expected), 'Chunks are read otherwise than the whole')
  return whole.result
}

async function* inRandomChunks(
  input: string | Uint8Array,
  random: Random
): AsyncGenerator<string | Uint8Array> {
  const longest = random.pick([1, 4, 40])
  for (let start = 0, end = 0; start < input.length; start = end) {
    end = start + 1 + random.below(longest)
    yield input.slice(start, end)
  }
}

async function documentsOf(records: AsyncIterable<Root>): Promise<Nodes[]> {
  const documents: Nodes[] = []
  for await (const record of records) documents.push(...record.children)
  return documents
}

/** Of two mistakes in one input, a stream may meet the other first, so refusals are all alike. */
function summaryOf({result}: Outcome<Nodes[]>): string {
  return result ? JSON.stringify(result) : 'refused'
}
