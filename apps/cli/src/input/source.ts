import {closeSync, createReadStream, openSync, readFileSync, readSync, statSync} from 'node:fs'
import {fileError, isMessage} from '@redata/core/internal'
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
  /** All the bytes, from the start. It can be called once, and a chunk lasts only until the next. */
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>
  /** All the bytes in one piece, where the size is known. */
  whole?(): Uint8Array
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
    if (!stats.isFile()) return await fromStream(createReadStream(file), name, suffices)
    if (stats.size <= smallSize) return fromBytes(readFileSync(file))
    return fromLargeFile(file, stats.size)
  } catch (error) {
    throw isMessage(error) ? error : fileError('read', name, error)
  }
}

function fromBytes(head: Uint8Array): Source {
  return {head, isSmall: true, size: head.length, chunks: () => [head], close() {}}
}

/** Reads as far as `size`, or output that is appended to the file would never end. */
function fromLargeFile(file: string, size: number): Source {
  const descriptor = openSync(file, 'r')
  let isOpen = true

  function fill(buffer: Buffer, position: number): Buffer {
    const wanted = Math.min(buffer.length, size - position)
    let length = 0
    try {
      for (let read = 1; read > 0 && length < wanted; length += read)
        read = readSync(descriptor, buffer, length, wanted - length, position + length)
    } catch (error) {
      throw fileError('read', file, error)
    }
    return buffer.subarray(0, length)
  }

  const head = fill(Buffer.allocUnsafe(smallSize), 0)

  async function* chunks(): AsyncGenerator<Uint8Array> {
    // With a buffer for each chunk, 64 MB of spent ones would wait for the collector.
    const buffer = Buffer.allocUnsafe(smallSize / 4)
    for (let chunk = head, position = 0; chunk.length > 0; chunk = fill(buffer, position)) {
      yield chunk
      position += chunk.length
      // A signal is handled only between turns of the event loop.
      await new Promise(setImmediate)
    }
  }

  function close(): void {
    if (isOpen) closeSync(descriptor)
    isOpen = false
  }

  const whole = (): Uint8Array => fill(Buffer.allocUnsafe(size), 0)
  return {head, isSmall: false, size, chunks, whole, close}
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
