import {type FileHandle, open, rename, rm} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import type {VFileMessage} from 'vfile-message'
import type {Input, JobOptions} from '../contracts/options.ts'
import {fileError} from '../messages/file-error.ts'
import {coreSource} from '../messages/limits.ts'
import {createMessage} from '../messages/message.ts'
import {type Destination, destinationOf} from './destination.ts'
import {keepAccess} from './keep-access.ts'
import {removeAtExit} from './temporary-files.ts'

/** Text, which is stored as UTF-8, or bytes: at once, or piece by piece. */
export type FileData = Input | AsyncIterable<Input> | Iterable<Input>

/** The options of `writeFileAtomic`. */
export interface WriteFileOptions extends Pick<JobOptions, 'onMessage'> {
  /**
   * The paths of all the files that are being written in one go. Give each call the same array,
   * and their access control lists are looked up together, which is much faster.
   */
  batch?: readonly string[] | undefined
}

/** Runs a call on the file system, and turns its failure into a message. */
type Attempt = <Result>(call: () => Result | Promise<Result>, denial?: string) => Promise<Result>

/**
 * Writes a file whole or not at all: the data goes to a temporary file that then takes its place.
 * Symbolic links stay, and so do the mode, the owner and an access control list where the system
 * allows it; where it does not, access is narrowed, with a warning. A failure, SIGINT or SIGTERM
 * leaves the original and no temporary file. Devices and pipes are written directly.
 *
 * A failure to write is a `VFileMessage`; what `data` throws is passed on as it is.
 */
export async function writeFileAtomic(
  path: string,
  data: FileData,
  options?: WriteFileOptions | null
): Promise<void> {
  const attempt: Attempt = async (call, denial) => {
    try {
      return await call()
    } catch (error) {
      const isDenied = (error as NodeJS.ErrnoException).code === 'EACCES'
      throw fileError('write', path, error, isDenied ? denial : undefined)
    }
  }

  const destination = await attempt(() => destinationOf(path))
  if (destination) {
    const mode = await replace(destination, data, attempt, options?.batch)
    const oldMode = destination.stats && destination.stats.mode & 0o7777
    if (mode !== undefined && mode !== oldMode) options?.onMessage?.(accessNarrowed(path, mode))
    return
  }
  const handle = await attempt(() => open(path, 'a'))
  try {
    await fill(handle, data, attempt)
  } finally {
    await attempt(() => handle.close())
  }
}

/** Returns the mode of a file that was there before. */
async function replace(
  destination: Destination,
  data: FileData,
  attempt: Attempt,
  batch: WriteFileOptions['batch']
): Promise<number | undefined> {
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
    const mode =
      stats &&
      (await attempt(() => keepAccess({path, stats}, {path: temporary, handle: file}, batch)))
    await fill(file, data, attempt)
    await attempt(async () => {
      // Some file systems have no modes.
      if (mode !== undefined) await Promise.allSettled([file.chmod(mode)])
      await file.sync()
      await file.close()
      await rename(temporary, path)
    })
    return mode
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

function accessNarrowed(filename: string, mode: number): VFileMessage {
  const reason = `The file's owner, group or access control list could not be kept, so its mode is narrowed to ${mode.toString(8)}; write it as its owner to keep them`
  return createMessage({
    level: 'warning',
    source: coreSource,
    ruleId: 'access-narrowed',
    reason,
    filename
  })
}
