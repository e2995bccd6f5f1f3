import {fstatSync, writeSync} from 'node:fs'
import {fileError} from '@redata/core/internal'
import {Stop} from './errors.ts'
import type {Channel, Io} from './io.ts'
import {oldSpaceSize} from './old-space.ts'

const mostBytesPerUnit = 3
const largestSpare = 1 << 20

/** This process. Node makes its standard streams on first use, slowly, so they are used last. */
export function processIo(importModule: Io['importModule']): Io {
  return {
    stdin: () => process.stdin,
    stdout: channel(1, 'stdout'),
    stderr: channel(2, 'stderr'),
    env: process.env,
    heapLimit,
    importModule
  }
}

async function heapLimit(): Promise<number> {
  const {getHeapStatistics} = await import('node:v8')
  const {NODE_OPTIONS = ''} = process.env
  return oldSpaceSize({
    limit: getHeapStatistics().heap_size_limit,
    flags: [NODE_OPTIONS, ...process.execArgv].join(' '),
    v8Version: process.versions.v8
  })
}

function channel(descriptor: number, name: 'stdout' | 'stderr'): Channel {
  let isDevice: boolean | undefined

  function columns(): number | undefined {
    isDevice ??= fstatSync(descriptor).isCharacterDevice()
    return isDevice && process[name].isTTY ? process[name].columns || 80 : undefined
  }

  function write(data: string | Uint8Array): void {
    try {
      // The console of Windows takes text, and only Node's stream knows how to give it that.
      if (process.platform === 'win32' && columns()) process[name].write(data)
      else writeAll(descriptor, typeof data === 'string' ? bytesOf(data) : data)
    } catch (error) {
      if (name === 'stderr') return
      throw isClosedPipe(error) ? new Stop() : fileError('write', '<stdout>', error)
    }
  }

  return {write, columns, isFile: () => fstatSync(descriptor).isFile()}
}

let spare: Buffer | undefined

/** The UTF-8 of a text, which lasts until the next call. `Buffer.from` would first measure it. */
function bytesOf(text: string): Uint8Array {
  const most = text.length * mostBytesPerUnit
  if (most > largestSpare) return Buffer.from(text)
  if (!spare || spare.length < most) spare = Buffer.allocUnsafe(most)
  return spare.subarray(0, spare.write(text))
}

/** Blocks while the reader is behind, which is all the backpressure that the command needs. */
function writeAll(descriptor: number, bytes: Uint8Array): void {
  let pause = 0.05
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written)
      pause = 0.05
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
      pause = Math.min(pause * 2, 20)
    }
  }
}

function isClosedPipe(error: unknown): boolean {
  return ['EPIPE', 'ECONNRESET', 'EOF'].includes((error as NodeJS.ErrnoException).code ?? '')
}
