import {editFiles} from '../edit/edit-files.ts'
import {valueFrom} from '../edit/value.ts'
import type {Session} from '../session.ts'

export async function run(
  session: Session,
  [path = '', text = '', ...files]: string[]
): Promise<void> {
  const {create, before} = session.flags
  return editFiles(
    session,
    {op: 'add', path, create, before, ...(await valueFrom(session, text))},
    files
  )
}
