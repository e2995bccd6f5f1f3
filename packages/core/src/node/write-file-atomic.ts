import {type FileHandle, open, rename, rm} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import type {Input} from '../contracts/options.ts'
import {fileError} from '../messages/file-error.ts'
import {type Destination, destinationOf} from './destination.ts'
import {removeAtExit} from './temporary-files.ts'

/** Text, which is stored as UTF-8, or bytes: at once, or piece by piece. */
export type FileData = Input | AsyncIterable<Input> | Iterable<Input>

/** Runs a call on the file system, and turns its failure into a message. */
type Attempt = <Result>(call: () => Result | Promise<Result>, denial?: string) => Promise<Result>

/**
 * Writes a file whole or not at all: the data goes to a temporary file that then takes its place.
 * The mode, the owner (where that is allowed) and symbolic links stay. A failure, SIGINT or SIGTERM
 * leaves the original and no temporary file. Devices and pipes are written directly.
 *
 * A failure to write is a `VFileMessage`; what `data` throws is passed on as it is.
 */
export async function writeFileAtomic(path: string, data: FileData): Promise<void> {
  const attempt: Attempt = async (call, denial) => {
    try {
      return await call()
    } catch (error) {
      const isDenied = (error as NodeJS.ErrnoException).code === 'EACCES'
      throw fileError('write', path, error, isDenied ? denial : undefined)
    }
  }

  const destination = await attempt(() => destinationOf(path))
  if (destination) return replace(destination, data, attempt)
  const handle = await attempt(() => open(path, 'a'))
  try {
    await fill(handle, data, attempt)
  } finally {
    await attempt(() => handle.close())
  }
}

async function replace(destination: Destination, data: FileData, attempt: Attempt): Promise<void> {
  const {path, stats} = destination
  const name = `.redata-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  const temporary = join(dirname(path), name)
  const release = removeAtExit(temporary)
  let handle: FileHandle | undefined
  try {
    // Until it has the original's mode, nobody else may read it.
    const file = await attempt(
      () => open(temporary, 'wx', stats ? 0o600 : 0o666),
      ' to make files in its folder'
    )
    handle = file
    await fill(file, data, attempt)
    await attempt(async () => {
      if (stats) await adopt(file, stats)
      await file.sync()
      await file.close()
      await rename(temporary, path)
    })
  } catch (error) {
    await Promise.allSettled([handle?.close().finally(() => rm(temporary, {force: true}))])
    throw error
  } finally {
    release()
  }
}

async function fill(handle: FileHandle, data: FileData, attempt: Attempt): Promise<void> {
  const pieces = typeof data === 'string' || data instanceof Uint8Array ? [data] : data
  for await (const piece of pieces) await attempt(() => handle.writeFile(piece))
}

/** Only root may give a file away, and some file systems have neither owners nor modes. */
async function adopt(handle: FileHandle, like: NonNullable<Destination['stats']>): Promise<void> {
  await Promise.allSettled([
    handle.chown(like.uid, like.gid).catch(() => handle.chown(-1, like.gid))
  ])
  await Promise.allSettled([handle.chmod(like.mode & 0o7777)])
}
