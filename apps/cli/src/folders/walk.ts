import {type Dirent, readdirSync, realpathSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileError} from '@redata/core/internal'
import type {Session} from '../session.ts'
import {below, type IsExcluded} from './exclusions.ts'
import {type Ignores, ignoresAtTop, ignoresWithin, isIgnored, isRepository} from './git.ts'

const neverEntered = ['.git', 'node_modules']

/** The files of known formats in a folder and below it, in order, less what is ignored. */
export async function filesIn(
  {formats, io, reporter}: Session,
  operand: string,
  isExcluded: IsExcluded
): Promise<string[]> {
  const registry = await formats.all()
  const files: string[] = []

  function entriesOf(folder: string): Dirent[] {
    try {
      const entries = readdirSync(folder, {withFileTypes: true})
      return entries.sort((left, right) => (left.name < right.name ? -1 : 1))
    } catch (error) {
      reporter.fail(fileError('read', folder, error))
      return []
    }
  }

  /** `shown` is the folder as the operand spells it, and `real` as the ignore files know it. */
  function visit(shown: string, real: string, around: Ignores): void {
    const ignores = ignoresWithin(real, isRepository(real) ? ignoresAtTop(real, io.env) : around)
    for (const entry of entriesOf(shown)) {
      const path = join(shown, entry.name)
      const realPath = join(real, entry.name)
      const isFolder = entry.isDirectory()
      // A link is neither, and is left alone: it may lead out of the folder, or in a circle.
      const isWanted = isFolder
        ? !neverEntered.includes(entry.name)
        : entry.isFile() && Boolean(registry.byExtension(path) ?? registry.byFilename(realPath))
      if (!isWanted || isIgnored(realPath, isFolder, ignores)) continue
      if (isExcluded(path, isFolder, operand)) continue
      if (isFolder) visit(path, realPath, ignores)
      else files.push(path)
    }
  }

  const start = realpathSync(operand)
  const above = foldersAbove(start)
  const atTop = ignoresAtTop(above[0] ?? start, io.env)
  visit(
    operand,
    start,
    above.reduce((ignores, folder) => ignoresWithin(folder, ignores), atTop)
  )
  return files
}

/** Those whose ignore files count: from the top of the repository, or else the working directory. */
function foldersAbove(start: string): string[] {
  const folders: string[] = []
  for (let folder = start; !isRepository(folder); ) {
    if (dirname(folder) === folder) return folders.filter((each) => below('.', each) !== undefined)
    folder = dirname(folder)
    folders.unshift(folder)
  }
  return folders
}
