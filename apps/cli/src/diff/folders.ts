import {existsSync} from 'node:fs'
import {join, relative} from 'node:path'
import {Stop} from '../errors.ts'
import {exclusionsOf} from '../folders/exclusions.ts'
import {filesIn} from '../folders/walk.ts'
import {type Loaded, loadAll} from '../input/trees.ts'
import type {Session} from '../session.ts'
import {readBytes} from './bytes.ts'
import {describeChanges, heading} from './report.ts'

/** Compares the files of two folders by their paths. One that fails is reported, and the rest go on. */
export async function* diffFolders(
  session: Session,
  folders: readonly string[]
): AsyncGenerator<string> {
  const {flags, reporter} = session
  const isExcluded = exclusionsOf(flags.exclude ?? [])
  const names = new Set<string>()
  for (const folder of folders) {
    for (const file of await filesIn(session, folder, isExcluded)) {
      names.add(relative(folder, file))
      session.leftOut.push(file)
    }
  }
  for (const name of [...names].sort()) {
    // A file that only one side ignores is still on both.
    const homes = folders.filter((folder) => existsSync(join(folder, name)))
    const files = homes.map((folder) => join(folder, name))
    let report = ''
    try {
      report =
        homes.length === 2
          ? await describeFiles(session, files)
          : heading(session, `Only in ${homes[0]}: ${name}`)
    } catch (error) {
      if (!(error instanceof Stop)) reporter.fail(error)
    }
    if (report !== '') reporter.answerNo()
    yield report
  }
}

async function describeFiles(
  session: Session,
  [before = '', after = '']: readonly string[]
): Promise<string> {
  if (readBytes(session, before).equals(readBytes(session, after))) return ''
  const loaded = (await loadAll(session, [before, after])) as [Loaded, Loaded]
  const report = describeChanges(session, ...loaded)
  return report && heading(session, `diff ${before} ${after}`) + report
}
