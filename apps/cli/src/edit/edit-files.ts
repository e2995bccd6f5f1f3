import type {Input as Piece, Root} from '@redata/core'
import {grouped, isMessage} from '@redata/core/internal'
import type {XpathOptions} from '@redata/xpath'
import {type AnyEdit, applyEdits, Program} from '@redata/xpath/internal'
import type {VFileMessage} from 'vfile-message'
import {usageError, warning} from '../errors.ts'
import {distinctFiles, expandFiles, stdinOperand} from '../input/files.ts'
import type {Input} from '../input/input.ts'
import {eachInput} from '../input/trees.ts'
import {deliver} from '../output/deliver.ts'
import {Joiner} from '../output/joiner.ts'
import type {Session} from '../session.ts'
import {DocumentNumbers} from '../xpath/document-numbers.ts'
import {xpathOptions} from '../xpath/options.ts'
import {checkInPlace, rewrite} from './rewrite.ts'

/** Applies edits to each file, all or none of them, and says how it went over all files. */
export async function editFiles(
  session: Session,
  edits: readonly AnyEdit[],
  operands: string[]
): Promise<void> {
  const {flags, reporter} = session
  const numbers = new DocumentNumbers()
  const expressions = edits.flatMap(expressionsOf)
  const options = await xpathOptions(session, numbers, ...expressions)
  // A wrong path is reported once, and before any input is waited for.
  for (const {path} of edits) checkNoAssignment(new Program(path, options))
  for (const expression of expressions) new Program(expression, options)
  const named = await expandFiles(session, operands)
  checkInPlace(session, named)
  if (named.includes(stdinOperand) && session.opened.includes(stdinOperand))
    throw usageError('Standard input can be read only once; name the file to edit')

  const printsFiles = !flags.inPlace && !flags.diff
  const joiner = new Joiner(session.highlight)
  const counts: number[] = []
  const skipped: VFileMessage[] = []
  let miss: VFileMessage | undefined

  async function* editFile(input: Input): AsyncGenerator<Piece> {
    const tree = await input.treeToEdit()
    const own = {...input.options, ...options}
    numbers.restart()
    numbers.add(tree)
    let count = 0
    try {
      count = sum(applyEdits(tree, edits, own))
    } catch (error) {
      if (!isMessage(error) || error.ruleId !== 'no-match') throw error
      miss ??= error
      if (!flags.inPlace) session.leftOut.push(input.name)
      if (printsFiles) skipped.push(leftOut(input.name))
      else if (named.length > 1 && matchesInPart(tree, edits, own))
        skipped.push(leftAlone(input.name, error))
      return
    }
    yield* await rewrite(session, input, tree, joiner)
    counts.push(count)
  }

  // A file that is named twice must still be edited only once.
  const files = printsFiles ? named : distinctFiles(named)
  if (flags.inPlace) session.batch = files

  async function* results(): AsyncGenerator<Piece> {
    yield* eachInput(session, files, editFile, 'edit')
    // Where no file has a match, one error says so for all.
    if (counts.length > 0) for (const message of skipped) reporter.onMessage(message)
  }

  try {
    await deliver(session, results(), () => reporter.status < 2 && counts.length > 0)
  } finally {
    if (miss && counts.length === 0) {
      reporter.print(miss)
      reporter.answerNo()
    }
  }
  const total = sum(counts)
  const {length} = counts.filter((count) => count > 0)
  const where = length > 1 ? ` in ${grouped(length)} files` : ''
  if ((total > edits.length || length > 1) && !flags.quiet && !flags.diff)
    reporter.hint(`Changed ${grouped(total)} places${where}`)
}

function expressionsOf(edit: AnyEdit): string[] {
  const more = edit.op === 'set' || edit.op === 'add' ? [edit.expr, edit.before, edit.after] : []
  return [edit.path, edit.inside, ...more].filter((each) => each !== undefined)
}

/** A file that has no match at all is likely of another kind. One that has some is worth a word. */
function matchesInPart(tree: Root, edits: readonly AnyEdit[], options: XpathOptions): boolean {
  const optional = edits.map((edit) => ({...edit, optional: true}))
  try {
    return sum(applyEdits(tree, optional, {...options, onMessage() {}})) > 0
  } catch (error) {
    if (isMessage(error)) return true
    throw error
  }
}

function leftOut(name: string): VFileMessage {
  const reason = 'The path matches nothing in this file, so it is left out of the output'
  return warning('file-left-out', reason, name)
}

function leftAlone(name: string, {reason}: VFileMessage): VFileMessage {
  return warning('file-left-alone', `This file is not changed. ${reason}`, name)
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}

/** The habit of yq would take the file for the value, and then wait for standard input. */
function checkNoAssignment({tree}: Program): void {
  if (tree.type !== 'binary' || tree.operator !== '=') return
  throw usageError(
    'The path is a comparison; give the value apart from it, as in `redata set /a/b 2 FILE`'
  )
}
