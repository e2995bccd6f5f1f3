import {editOnce} from '../edit/edit-once.ts'
import type {Session} from '../session.ts'

export function run(session: Session, operands: string[]): Promise<void> {
  return editOnce(session, {name: 'delete', operands: operands.slice(0, 1)}, operands.slice(1))
}
