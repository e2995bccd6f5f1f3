import type {Root} from '@redata/core'
import {createPatch} from '@redata/diff'
import {jsonFormat} from '@redata/json'
import {diffForGit, isCalledByGit} from '../diff/git.ts'
import {describeChanges, diffOptions} from '../diff/report.ts'
import {usageError} from '../errors.ts'
import {checkOneStdin, isFolder} from '../input/files.ts'
import {type Loaded, loadAll} from '../input/trees.ts'
import {deliver} from '../output/deliver.ts'
import type {Session} from '../session.ts'

export async function run(session: Session, files: string[]): Promise<void> {
  const {flags, reporter, to = jsonFormat} = session
  if (flags.to !== undefined && !flags.patch) {
    throw usageError('`-t` gives the format of a patch; add `--patch`, or leave it out')
  }
  const isForGit = isCalledByGit(session, files)
  if (!isForGit && files.length !== 2) {
    throw usageError(`Expected two files or two folders to compare, found ${files.length}`)
  }
  if (isForGit || files.every(isFolder)) {
    if (flags.patch)
      throw usageError('A patch is of one file; name two files, or leave out `--patch`')
    const report = isForGit ? diffForGit : (await import('../diff/folders.ts')).diffFolders
    return deliver(session, report(session, files))
  }

  checkOneStdin(files)
  const [before, after] = (await loadAll(session, files)) as [Loaded, Loaded]
  session.leftOut.push(...files)
  if (flags.patch) {
    const options = diffOptions(session, before, after)
    const patch = createPatch(before.tree, after.tree, options)
    if (hasOperations(patch)) reporter.answerNo()
    return deliver(session, [to.stringify(patch, options)])
  }
  const report = describeChanges(session, before, after)
  if (report !== '') reporter.answerNo()
  await deliver(session, [report])
}

function hasOperations({children: [document]}: Root): boolean {
  const list = document?.children[0]
  return list?.type === 'array' && list.children.length > 0
}
