import {createReadStream, readFileSync, statSync} from 'node:fs'
import {fileError} from '@redata/core/internal'
import type {Io} from '../io.ts'
import {displayName, stdinOperand} from './files.ts'

/** An input up to this size is read at once. */
const smallSize = 1 << 20

/** How long a pipe gets to show that it is small, in milliseconds, before work starts on it. */
const patience = 40

/** The bytes of an input, of which the first have been read. */
export interface Source {
  head: Uint8Array
  /** Whether the head is all there is. */
  isSmall: boolean
  /** Unknown for a pipe that has not ended yet. */
  size: number | undefined
  /** All the bytes, from the start. It can be called once. */
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>
  close(): void
}

/** Opens a file or standard input. It waits until the head `suffices`, and hardly any longer. */
export async function openSource(
  file: string,
  io: Io,
  suffices: (head: Uint8Array) => boolean
): Promise<Source> {
  const name = displayName(file)
  try {
    if (file === stdinOperand) return await fromStream(io.stdin(), name, suffices)
    const stats = statSync(file)
    if (stats.isFile() && stats.size <= smallSize) return fromBytes(readFileSync(file))
    // A file is read as far as it reaches now, or output that is appended to it would never end.
    const range = stats.isFile() ? {highWaterMark: smallSize / 4, end: stats.size - 1} : {}
    const stream = createReadStream(file, range)
    const source = await fromStream(stream, name, suffices)
    return stats.isFile() ? {...source, size: stats.size} : source
  } catch (error) {
    throw fileError('read', name, error)
  }
}

function fromBytes(head: Uint8Array): Source {
  return {head, isSmall: true, size: head.length, chunks: () => [head], close() {}}
}

async function fromStream(
  stream: AsyncIterable<Uint8Array>,
  name: string,
  suffices: (head: Uint8Array) => boolean
): Promise<Source> {
  const iterator = stream[Symbol.asyncIterator]()
  let pending = iterator.next()
  let head: Uint8Array = new Uint8Array()
  let deadline: number | undefined
  while (head.length <= smallSize) {
    const next = await (deadline === undefined ? pending : until(deadline, pending))
    if (!next) break
    if (next.done) return fromBytes(head)
    head = Buffer.concat([head, next.value])
    if (deadline === undefined && suffices(head)) deadline = Date.now() + patience
    pending = iterator.next()
  }
  // A failure is met again by whoever reads on.
  pending.catch(() => {})

  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield head
    try {
      for (let next = await pending; !next.done; next = await iterator.next()) yield next.value
    } catch (error) {
      throw fileError('read', name, error)
    }
  }

  const close = (): void => void iterator.return?.().catch(() => {})
  return {head, isSmall: false, size: undefined, chunks, close}
}

function until<Result>(deadline: number, promise: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    // What has already arrived is taken first, however late the timer comes to run.
    const timer = setTimeout(
      () => setImmediate(resolve, undefined),
      Math.max(1, deadline - Date.now())
    )
    promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
