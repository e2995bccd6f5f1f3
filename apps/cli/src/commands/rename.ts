import {editFiles} from '../edit/edit-files.ts'
import type {Session} from '../session.ts'

export function run(session: Session, [path = '', name = '', ...files]: string[]): Promise<void> {
  return editFiles(session, {op: 'rename', path, name}, files)
}
