import {editOnce} from '../edit/edit-once.ts'
import type {Session} from '../session.ts'

export function run(session: Session, operands: string[]): Promise<void> {
  return editOnce(session, {name: 'set', operands: operands.slice(0, 2)}, operands.slice(2))
}
