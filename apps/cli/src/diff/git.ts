import {isMessage} from '@redata/core/internal'
import {warning} from '../errors.ts'
import {Input} from '../input/input.ts'
import type {Loaded} from '../input/trees.ts'
import type {Session} from '../session.ts'
import {describeBytes, readBytes} from './bytes.ts'
import {describeChanges, heading} from './report.ts'

/** One version of a file, as git hands it over. A version that does not exist has the mode `.`. */
interface Version {
  name: string
  file: string
  mode: string
}

/**
 * git passes a path, and then a file, hash and mode for each side. A rename adds the new path and a
 * header. For a file with conflicts there is only the path.
 */
export function isCalledByGit({io}: Session, operands: readonly string[]): boolean {
  if (operands.length === 1) return io.env.GIT_DIFF_PATH_COUNTER !== undefined
  const areModes = [operands[3], operands[6]].every((mode) => /^(?:\d{6}|\.)$/.test(mode ?? ''))
  return operands.length >= 7 && operands.length <= 9 && areModes
}

/** Reports on one file. A difference does not set the status, as git stops at any but 0. */
export async function* diffForGit(
  session: Session,
  operands: readonly string[]
): AsyncGenerator<string> {
  const [path = '', oldFile = '', , oldMode = '', file = '', , mode = '', newPath = path] = operands
  if (operands.length === 1) return yield heading(session, `Unmerged: ${path}`)
  const before = {name: `a/${path}`, file: oldFile, mode: oldMode}
  const after = {name: `b/${newPath}`, file, mode}
  const report =
    describeModes(oldMode, mode) +
    ((await describeMeaning(session, before, after)) ??
      describeBytes(session, bytesOf(session, before), bytesOf(session, after)))
  if (report !== '' || newPath !== path)
    yield heading(session, `diff ${before.name} ${after.name}`) + report
}

function describeModes(before: string, after: string): string {
  if (before === after) return ''
  if (before === '.') return 'New file\n'
  return after === '.' ? 'Deleted file\n' : `Mode ${before} becomes ${after}\n`
}

/** Gives nothing where lines have to do: for a link, a whole file that comes or goes, or no format. */
async function describeMeaning(
  session: Session,
  before: Version,
  after: Version
): Promise<string | undefined> {
  for (const {mode, name} of [before, after])
    if (!mode.startsWith('100') || !(await hasFormat(session, name))) return undefined
  try {
    return describeChanges(session, await load(session, before), await load(session, after))
  } catch (error) {
    // A wrong flag is no fault of the file.
    if (!isMessage(error) || !error.file || error.ruleId === 'invalid-pattern') throw error
    const reason = `${error.reason}; so the file is compared by lines`
    const {line, column} = error
    session.reporter.onMessage(
      Object.assign(warning('compared-by-lines', reason, error.file), {line, column})
    )
    return undefined
  }
}

/** Whether `-f` or the name of a file gives a format whose tree has all that the file says. */
async function hasFormat({from, formats}: Session, name: string): Promise<boolean> {
  const format = from ?? (await formats.byExtension(name)) ?? formats.loaded.byFilename(name)
  return format !== undefined && !format.definition.partial
}

async function load(session: Session, {file, name}: Version): Promise<Loaded> {
  const input = await Input.open(session, file, 'edit', name)
  try {
    return {input, tree: await input.tree()}
  } finally {
    input.close()
  }
}

function bytesOf(session: Session, {file, mode}: Version): Buffer {
  return mode === '.' ? Buffer.alloc(0) : readBytes(session, file)
}
