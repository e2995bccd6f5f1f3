import {existsSync} from 'node:fs'
import {dirname, extname} from 'node:path'
import {quote} from '@redata/core/internal'
import {usageError} from '../errors.ts'
import {stdinOperand} from '../input/files.ts'
import type {Step} from '../program/flags.ts'
import type {Session} from '../session.ts'
import {editFiles} from './edit-files.ts'
import {editFrom} from './from-flags.ts'

/** Runs `set`, `add`, `delete` or `rename`. */
export async function editOnce(session: Session, step: Step, files: string[]): Promise<void> {
  const stray = files.find((file, index) => isStray(file, files[index + 1]))
  if (stray !== undefined) {
    const flag = `--${step.name} ${{delete: 'PATH', rename: 'PATH NAME'}[step.name] ?? 'PATH VALUE'}`
    throw usageError(
      `No file is named ${quote(stray)}; for several edits, write \`redata edit ${flag} ${flag} FILE\``
    )
  }
  return editFiles(session, [await editFrom(session, step)], files)
}

/** Whether an operand looks more like the path of a second edit than like a file that is missing. */
function isStray(operand: string, next: string | undefined): boolean {
  if (!isMissing(operand)) return false
  if (/^(?:\/\/[^/]*$|\.\[)/.test(operand)) return true
  if (/[*?{]/.test(operand) || /^\.\w+$/.test(extname(operand))) return false
  const folder = dirname(operand)
  if (operand.startsWith('/')) return folder === '/' || !existsSync(folder)
  return next !== undefined && isMissing(next) && !/[*?{]/.test(next)
}

function isMissing(operand: string): boolean {
  return operand !== stdinOperand && !existsSync(operand)
}
