import {resolve} from 'node:path'
import type {Format, ReadOptions} from '@redata/core'
import {isMessage} from '@redata/core/internal'
import {mergeThreeWay, type Versions} from '@redata/diff'
import {readBytes} from '../diff/bytes.ts'
import {checkInPlace} from '../edit/rewrite.ts'
import {failure, usageError, warning} from '../errors.ts'
import {checkOneStdin, displayName, stdinOperand} from '../input/files.ts'
import {optionsOf} from '../input/input.ts'
import {limitsForHeap} from '../input/limits.ts'
import {readOrFindStandIn} from '../input/stand-in.ts'
import {deliver, store} from '../output/deliver.ts'
import type {Session} from '../session.ts'
import {mergeLinesWithGit} from './git-merge-file.ts'

/** A merge holds the three versions, their outlines and its trial results at once. */
const timesHeld = 4

/** `merge OURS THEIRS --base BASE`, which is also what git runs as a merge driver. */
export async function mergeVersions(
  session: Session,
  base: string,
  operands: readonly string[]
): Promise<void> {
  const {flags, reporter} = session
  const [ours = '', theirs = ''] = operands
  if (operands.length !== 2) throw usageError('`--base` takes two files, ours and theirs')
  if (session.transform) throw usageError('A three-way merge cannot run transformers')
  checkOneStdin([base, ours, theirs])
  checkInPlace(session, [ours])
  const named = await namedFormat(session, flags.path ? [flags.path] : [ours, theirs, base])
  const versions = {
    base: await read(session, base),
    ours: await read(session, ours),
    theirs: await read(session, theirs)
  }

  const name = flags.path ?? ours
  const bytes = await merged(session, versions, name, named)
  if (!flags.inPlace) return deliver(session, [bytes])
  if (!versions.ours.equals(bytes)) await store(session, ours, [bytes], () => reporter.status < 2)
}

async function merged(
  session: Session,
  versions: Versions<Buffer>,
  path: string,
  named: Format | undefined
): Promise<Uint8Array> {
  const {io, flags, formats, reporter, to} = session
  const name = displayName(path)
  let format = named
  try {
    format ??= formats.loaded.detect(versions.ours, resolve(path), (cause) => {
      throw failure('unknown-format', cause, name)
    })
    if (to && to !== format) throw usageError('A three-way merge cannot change the format')
    const {maxSize, maxNodes} = limitsForHeap(await io.heapLimit(), 'edit', format.vocabulary)
    const limits = {maxSize, maxNodes: maxNodes && Math.ceil(maxNodes / timesHeld)}
    const reading = optionsOf(session, name, limits)
    format = await standInOr(format, session, versions, reading)
    const {key, append, markerSize} = flags
    const options = {...reading, format, key, append, markerSize}
    const {bytes, conflicts} = mergeThreeWay(versions, options)
    for (const {document, path, reason} of conflicts) {
      const place = document > 0 ? `${path} of document ${document + 1}` : path
      const cause = reason.replace(/`(key|append)`/g, '`--$1`')
      reportConflict(session, `Conflict at ${place}: ${cause}`, name)
    }
    return bytes
  } catch (error) {
    if (!isMessage(error) || ['usage', 'invalid-option'].includes(error.ruleId ?? '')) throw error
    const reason = `${error.reason}; so git merges the file by lines`
    const {file, line, column} = error
    reporter.onMessage(
      Object.assign(warning('merged-by-lines', reason, file || name), {line, column})
    )

    const {bytes, isClean} = mergeLinesWithGit(session, versions, name)
    if (!isClean) reportConflict(session, 'Both sides changed the same lines', name)
    else if (error.ruleId === 'merge-mismatch' && !canRead(session, format as Format, bytes))
      reportConflict(session, 'The lines merge, but the result cannot be read', name)
    return bytes
  }
}

/** As for an edit, another format may stand in: a Helm template is no plain YAML. */
async function standInOr(
  format: Format,
  {from, flags, formats}: Session,
  versions: Versions<Buffer>,
  options: ReadOptions
): Promise<Format> {
  if (from || flags.strict) return format
  for (const bytes of Object.values(versions)) {
    const reading = {format, read: format.parse, bytes, options: {...options, onMessage: undefined}}
    // The merge will say which version cannot be read.
    const found = await readOrFindStandIn(reading, formats).catch(() => undefined)
    if (found && 'standIn' in found) return found.standIn
  }
  return format
}

function reportConflict({reporter}: Session, reason: string, name: string): void {
  reporter.print(failure('merge-conflict', reason, name))
  reporter.answerNo()
}

function canRead(session: Session, format: Format, bytes: Uint8Array): boolean {
  try {
    format.parse(bytes, {...optionsOf(session, '', {}), onMessage: undefined})
    return true
  } catch (error) {
    if (isMessage(error)) return false
    throw error
  }
}

/** The format that `-f` or the extensions name. Git's temporary files have none. */
async function namedFormat(
  {from, formats}: Session,
  paths: readonly string[]
): Promise<Format | undefined> {
  if (from) return from
  const found = new Set<Format | undefined>()
  for (const path of paths) found.add(await formats.byExtension(resolve(path)))
  const [format, other] = [...found].filter((each) => each !== undefined)
  if (format && other) {
    throw usageError(
      `The versions are ${format.name} and ${other.name}, expected one format; convert them first, or name it with \`-f\``
    )
  }
  return format
}

async function read(session: Session, file: string): Promise<Buffer> {
  session.opened.push(file)
  if (file !== stdinOperand) return readBytes(session, file)
  const chunks: Uint8Array[] = []
  for await (const chunk of session.io.stdin()) chunks.push(Buffer.from(chunk))
  return Buffer.concat(chunks)
}
