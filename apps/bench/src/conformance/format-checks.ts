import assert from 'node:assert/strict'
import {type Format, type Root, readRecords} from '@redata/core'
import {isMessage} from '@redata/core/internal'
import {recordsIn} from './records.ts'
import type {Check} from './suite.ts'

/** A case of one of the three format suites. */
export interface FormatCase {
  id: string
  base64: string
  verdict: 'accept' | 'reject' | 'either'
}

/** Checks each case's verdict and tree, and that a byte at a time gives the same result. */
export function* formatChecks<Case extends FormatCase>(
  format: Format,
  cases: Case[],
  checkTree?: (tree: Root, given: Case) => void
): Iterable<Check> {
  for (const given of cases) {
    const bytes = Buffer.from(given.base64, 'base64')
    yield {
      id: given.id,
      async run() {
        const whole = await attempt(() => format.parse(bytes, {strict: true}))
        const trickled = await attempt(() => readByteByByte(format, bytes))
        if (whole instanceof Error) {
          assert.notEqual(given.verdict, 'accept', `refused: ${whole}`)
          assert.ok(trickled instanceof Error, 'accepted a byte at a time')
          return
        }
        assert.notEqual(given.verdict, 'reject', 'accepted')
        checkTree?.(whole, given)
        assert.deepEqual(trickled, recordsIn(whole, format))
      }
    }
  }
}

async function readByteByByte(format: Format, bytes: Uint8Array): Promise<Root['children']> {
  async function* chunks(): AsyncIterable<Uint8Array> {
    for (let index = 0; index < bytes.length; index++) yield bytes.subarray(index, index + 1)
  }
  const documents: Root['children'] = []
  for await (const record of readRecords(chunks(), {from: format, strict: true})) {
    documents.push(...record.children)
  }
  return documents
}

/** A refusal is a result, provided that it is one of our own messages and has a place. */
async function attempt<T>(read: () => T | Promise<T>): Promise<T | Error> {
  try {
    return await read()
  } catch (error) {
    if (isMessage(error) && error.place) return error
    throw error
  }
}
