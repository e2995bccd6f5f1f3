import type {AnyEdit} from '@redata/xpath/internal'
import {editFiles} from '../edit/edit-files.ts'
import {editFrom} from '../edit/from-flags.ts'
import {readScript} from '../edit/script.ts'
import {usageError} from '../errors.ts'
import type {Session} from '../session.ts'

export async function run(session: Session, files: string[]): Promise<void> {
  const {steps = []} = session.flags
  if (steps.length === 0) {
    throw usageError(
      'No edit is given; write `--set PATH VALUE`, `--add PATH VALUE`, `--delete PATH`, `--rename PATH NAME` or `--script FILE`'
    )
  }
  const edits: AnyEdit[][] = []
  for (const step of steps) {
    const [file = ''] = step.operands
    edits.push(
      step.name === 'script' ? await readScript(session, file) : [await editFrom(session, step)]
    )
  }
  return editFiles(session, edits.flat(), files)
}
