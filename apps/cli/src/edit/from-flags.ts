import type {AnyEdit} from '@redata/xpath/internal'
import {usageError} from '../errors.ts'
import type {Step} from '../program/flags.ts'
import type {Session} from '../session.ts'
import {insideOf} from '../xpath/inside.ts'
import {valueFrom} from './value.ts'

/** The edit that a command or a flag of `edit` asks for, with what the other flags add. */
export async function editFrom(session: Session, {name, operands}: Step): Promise<AnyEdit> {
  const {optional, create, before, after, sorted, comment} = session.flags
  const [path = '', second = ''] = operands
  const common = {path, optional, ...(await insideOf(session))}
  if (name === 'delete') return {op: name, ...common}
  if (name === 'rename') return {op: name, ...common, name: second}
  if (name === 'set' && !create && (sorted || (before ?? after) !== undefined)) {
    throw usageError(
      '`--before`, `--after` and `--sorted` give the place of a new key; add `--create`'
    )
  }
  const value = await valueFrom(session, second)
  const fields = {...common, create, before, after, sorted, comment, ...value}
  return name === 'add' ? {op: name, ...fields} : {op: 'set', ...fields}
}
