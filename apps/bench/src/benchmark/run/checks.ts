import {closeSync, openSync, readFileSync, readSync, statSync} from 'node:fs'
import {isDeepStrictEqual} from 'node:util'
import {batches} from '../inputs/store.ts'
import type {Pieces} from '../inputs/texts.ts'

/** What a finished process left. */
export interface Output {
  /** The file that holds its standard output. */
  path: string
  /** The start of its standard error. */
  messages: string
}

/** Throws unless the output is the right answer. It runs once the clock has stopped. */
export type Check = (output: Output) => void

const excerptLength = 40

/** The output is these very bytes. Neither side is held whole, so any size will do. */
export function isText(expected: () => Pieces): Check {
  return ({path}) => {
    const descriptor = openSync(path, 'r')
    try {
      let offset = 0
      for (const batch of batches(expected())) {
        const wanted = Buffer.from(batch)
        const buffer = Buffer.alloc(wanted.length)
        const found = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, offset))
        if (!found.equals(wanted)) throw mismatch(found, wanted, offset)
        offset += wanted.length
      }
      if (statSync(path).size > offset)
        throw new Error(`Wrong output: it goes on past byte ${offset}`)
    } finally {
      closeSync(descriptor)
    }
  }
}

/** The output has this value, in any layout. `read` must not be one of our own readers. */
export function isValue(
  expected: () => unknown,
  read: (text: string) => unknown = JSON.parse
): Check {
  return ({path}) => {
    if (!isDeepStrictEqual(read(readFileSync(path, 'utf8')), expected())) {
      throw new Error('Wrong output: its value is not the expected one')
    }
  }
}

/** The messages hold this text. */
export function mentions(expected: string): Check {
  return ({messages}) => {
    if (!messages.includes(expected)) throw new Error(`Wrong output: no message has ${expected}`)
  }
}

function mismatch(found: Buffer, wanted: Buffer, offset: number): Error {
  const index = wanted.findIndex((byte, at) => byte !== found[at])
  const excerpt = (bytes: Buffer): string =>
    JSON.stringify(bytes.toString('utf8', index, index + excerptLength))
  return new Error(
    `Wrong output at byte ${offset + index}: found ${excerpt(found)}, expected ${excerpt(wanted)}`
  )
}
