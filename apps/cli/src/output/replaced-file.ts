import {existsSync, readFileSync, statSync} from 'node:fs'
import type {Format, Limits, Input as Piece} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import {failure, warning} from '../errors.ts'
import {isAmong} from '../input/files.ts'
import {limitsForHeap} from '../input/limits.ts'
import type {Session} from '../session.ts'
import type {Pieces} from './deliver.ts'

/** Files up to this size are read to compare their comments. People rarely write larger ones. */
const largestCompared = 1 << 20

/** Passes on what is to replace a file, and at its end refuses or warns if that would be a loss. */
export async function* guardReplaced(
  session: Session,
  path: string,
  pieces: Pieces,
  isWanted: () => boolean
): AsyncGenerator<Piece> {
  const stats = existsSync(path) ? statSync(path) : undefined
  if (!stats?.isFile() || stats.size === 0) return yield* pieces
  const held: Uint8Array[] = []
  let size = 0
  for await (const piece of pieces) {
    size += piece.length
    if (size <= largestCompared) held.push(Buffer.from(piece))
    yield piece
  }
  if (!isWanted()) return

  const {opened, leftOut, reporter} = session
  if (isAmong(path, size === 0 ? opened : leftOut)) {
    const cause = size === 0 ? 'The result is empty' : 'The result does not hold this input'
    throw failure('cannot-write', `${cause}, so the file is left as it is`, path)
  }
  const isSmall = Math.max(stats.size, size) <= largestCompared
  if (
    isAmong(path, [...reporter.lostComments]) ||
    (isSmall && (await lacksComments(session, path, Buffer.concat(held))))
  ) {
    const reason = 'The result that replaces this file lacks comments that the file has'
    reporter.onMessage(warning('comments-overwritten', reason, path))
  }
}

async function lacksComments(session: Session, path: string, result: Buffer): Promise<boolean> {
  const {formats, from, to, io} = session
  const old = readIfAllowed(path)
  if (!old || old.equals(result)) return false
  const format = (await formats.byExtension(path)) ?? from ?? formats.loaded.detect(old, path)
  const limits = limitsForHeap(await io.heapLimit(), 'edit', format.vocabulary)
  const before = commentsIn(old, format, limits)
  if (before.length === 0) return false
  const after = new Set(commentsIn(result, to ?? format, limits))
  return before.some((line) => !after.has(line))
}

function readIfAllowed(path: string): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch {
    return undefined
  }
}

/** The lines of all comments, since formats differ in how many lines one comment can have. */
function commentsIn(bytes: Uint8Array, format: Format, limits: Limits): string[] {
  const comments: string[] = []
  try {
    eachNode(format.parse(bytes, limits), (node) => {
      if (node.type === 'comment') comments.push(node.value)
    })
  } catch {
    // A file that is about to be replaced need not be valid.
  }
  return comments.flatMap((comment) => comment.match(/\S(?:.*\S)?/g) ?? [])
}
