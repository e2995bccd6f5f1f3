import {statSync} from 'node:fs'
import type {Input as Piece} from '@redata/core'
import {failure, Stop} from '../errors.ts'
import {isAmong} from '../input/files.ts'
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
    return store(output, sparingInputs(session, output, pieces, isWanted), isWanted)
  }
  for await (const piece of pieces) {
    if (piece.length === 0) continue
    reporter.progress.makeWayFor(io.stdout)
    io.stdout.write(piece)
  }
}

/** Refuses to empty an input, which a mistyped expression or pattern would otherwise do. */
async function* sparingInputs(
  {opened}: Session,
  output: string,
  pieces: Pieces,
  isWanted: () => boolean
): AsyncGenerator<Piece> {
  let isEmpty = true
  for await (const piece of pieces) {
    isEmpty &&= piece.length === 0
    yield piece
  }
  if (isEmpty && isWanted() && isAmong(output, opened) && statSync(output).size > 0) {
    throw failure('cannot-write', 'The result is empty, so this input is left as it is', output)
  }
}

/** Writes a file whole, or not at all if by the end it is no longer wanted. */
export async function store(path: string, pieces: Pieces, isWanted: () => boolean): Promise<void> {
  async function* checked(): AsyncGenerator<Piece> {
    yield* pieces
    if (!isWanted()) throw new Stop()
  }
  const {writeFileAtomic} = await import('@redata/core/node')
  await writeFileAtomic(path, checked())
}
