import {readFileSync, statSync} from 'node:fs'
import {fileError, Job} from '@redata/core/internal'
import type {Session} from '../session.ts'
import {linesOf} from './hunks.ts'
import {describeLines} from './lines.ts'
import {paintOf} from './report.ts'

export function readBytes({flags}: Session, file: string): Buffer {
  const {core} = new Job({maxSize: flags.maxSize, filename: file})
  const size = attempt(file, () => statSync(file).size)
  if (size > core.limits.maxSize) core.failLimit('maxSize')
  return attempt(file, () => readFileSync(file))
}

function attempt<Result>(file: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    throw fileError('read', file, error)
  }
}

/** The differences of two files that are of no format, so that none goes unseen. */
export function describeBytes(session: Session, before: Buffer, after: Buffer): string {
  if (before.equals(after)) return ''
  const isText = !before.includes(0) && !after.includes(0)
  const lines =
    isText && describeLines(linesOf(String(before)), linesOf(String(after)), paintOf(session))
  return lines || 'The bytes differ\n'
}
