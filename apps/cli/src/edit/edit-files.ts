import type {Input as Piece} from '@redata/core'
import {grouped, isMessage} from '@redata/core/internal'
import type {Edit} from '@redata/xpath'
import {applyEdits, Program, type TextEdit} from '@redata/xpath/internal'
import type {VFileMessage} from 'vfile-message'
import {usageError, warning} from '../errors.ts'
import {distinctFiles, expandFiles} from '../input/files.ts'
import type {Input} from '../input/input.ts'
import {eachInput} from '../input/trees.ts'
import {deliver} from '../output/deliver.ts'
import {Joiner} from '../output/joiner.ts'
import {outputFormat} from '../output/output-format.ts'
import type {Session} from '../session.ts'
import {DocumentNumbers} from '../xpath/document-numbers.ts'
import {xpathOptions} from '../xpath/options.ts'
import {checkInPlace, rewrite} from './rewrite.ts'

/** Applies one edit to each file, and says how it went over all of them. */
export async function editFiles(
  session: Session,
  edit: Edit | TextEdit,
  operands: string[]
): Promise<void> {
  const {flags, reporter} = session
  const numbers = new DocumentNumbers()
  const options = await xpathOptions(session, numbers, edit.path, 'expr' in edit ? edit.expr : '')
  // A wrong path is reported once, and before any input is waited for.
  checkNoAssignment(new Program(edit.path, options))
  const named = await expandFiles(session, operands)
  checkInPlace(session, named)

  const joiner = new Joiner(session.highlight)
  const counts: number[] = []
  let miss: VFileMessage | undefined

  async function* editFile(input: Input): AsyncGenerator<Piece> {
    const tree = await input.treeToEdit()
    numbers.restart()
    numbers.add(tree)
    let count = 0
    try {
      count = applyEdits(tree, [edit], {...input.options, ...options})[0] ?? 0
    } catch (error) {
      if (!isMessage(error) || error.ruleId !== 'no-match') throw error
      miss ??= error
      if (!flags.inPlace) session.leftOut.push(input.name)
      return
    }
    yield* joiner.join(await rewrite(session, input, tree), outputFormat(session, input))
    counts.push(count)
  }

  // A file that is named twice must still be edited only once.
  const files = flags.inPlace ? distinctFiles(named) : named
  if (flags.inPlace) session.batch = files

  async function* results(): AsyncGenerator<Piece> {
    yield* eachInput(session, files, editFile, 'edit')
    // Where no file has a match, one error says so for all.
    if (counts.length === 0) return
    const reason = 'The path matches nothing in this file, so it is left out of the output'
    for (const name of session.leftOut) reporter.onMessage(warning('file-left-out', reason, name))
  }

  try {
    await deliver(session, results(), () => reporter.status < 2 && counts.length > 0)
  } finally {
    if (miss && counts.length === 0) {
      reporter.print(miss)
      reporter.answerNo()
    }
  }
  const total = counts.reduce((sum, count) => sum + count, 0)
  const where = counts.length > 1 ? ` in ${grouped(counts.length)} files` : ''
  if (total > 1 && !flags.quiet) reporter.hint(`Changed ${grouped(total)} places${where}`)
}

/** The habit of yq would take the file for the value, and then wait for standard input. */
function checkNoAssignment({tree}: Program): void {
  if (tree.type !== 'binary' || tree.operator !== '=') return
  throw usageError(
    'The path is a comparison; give the value apart from it, as in `redata set /a/b 2 FILE`'
  )
}
