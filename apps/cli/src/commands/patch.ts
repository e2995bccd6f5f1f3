import {patch} from '@redata/diff'
import {combine} from '../edit/combine.ts'
import type {Session} from '../session.ts'

export function run(session: Session, files: string[]): Promise<void> {
  session.leftOut.push(...files.slice(1))
  return combine(session, files, patch)
}
