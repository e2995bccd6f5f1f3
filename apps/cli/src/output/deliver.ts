import {mkdirSync} from 'node:fs'
import {dirname} from 'node:path'
import type {Input as Piece} from '@redata/core'
import {fileError} from '@redata/core/internal'
import {Stop} from '../errors.ts'
import type {Session} from '../session.ts'

export type Pieces = AsyncIterable<Piece> | Iterable<Piece>

const standardOutput = ['-', '/dev/stdout']

/** Sends results to standard output as they come, or to `-o` if nothing at all fails. */
export async function deliver(
  session: Session,
  pieces: Pieces,
  isWanted = (): boolean => session.reporter.status < 2
): Promise<void> {
  const {io, flags, reporter} = session
  const {output = '-'} = flags
  if (!standardOutput.includes(output)) {
    return storeResult(session, output, pieces, isWanted)
  }
  for await (const piece of pieces) {
    if (piece.length === 0) continue
    reporter.progress.makeWayFor(io.stdout)
    io.stdout.write(piece)
  }
}

export function makeFolderFor(path: string): void {
  try {
    mkdirSync(dirname(path), {recursive: true})
  } catch (error) {
    throw fileError('write', dirname(path), error)
  }
}

/** Stores a result under a name that may be taken, by an input or by any other file. */
export async function storeResult(
  session: Session,
  path: string,
  pieces: Pieces,
  isWanted: () => boolean
): Promise<void> {
  const {guardReplaced} = await import('./replaced-file.ts')
  return store(session, path, guardReplaced(session, path, pieces, isWanted), isWanted)
}

/** Writes a file whole, or not at all if by the end it is no longer wanted. */
export async function store(
  {reporter, batch}: Session,
  path: string,
  pieces: Pieces,
  isWanted: () => boolean
): Promise<void> {
  async function* checked(): AsyncGenerator<Piece> {
    yield* pieces
    if (!isWanted()) throw new Stop()
  }
  const {writeFileAtomic} = await import('@redata/core/node')
  await writeFileAtomic(path, checked(), {batch, onMessage: reporter.onMessage})
}
