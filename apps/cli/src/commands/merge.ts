import {merge} from '@redata/diff'
import {combine} from '../edit/combine.ts'
import {usageError} from '../errors.ts'
import {expandOperands, isAmong} from '../input/files.ts'
import type {Session} from '../session.ts'

export async function run(session: Session, [base = '', ...operands]: string[]): Promise<void> {
  const {key, append, followAnchors} = session.flags
  if (session.flags.base !== undefined) {
    const {mergeVersions} = await import('../merge/three-way.ts')
    return mergeVersions(session, session.flags.base, [base, ...operands])
  }
  if (session.flags.path !== undefined || session.flags.markerSize !== undefined)
    throw usageError('`--path` and `--marker-size` are for a three-way merge; add `--base`')
  const found = await expandOperands(session, operands)
  if (session.reporter.status === 2) return
  // A base that lies in the folder of its overrides would undo those before it.
  const overrides = found.filter(({file, within}) => !within || !isAmong(file, [base]))
  return combine(session, [base, ...overrides.map(({file}) => file)], (tree, other, options) =>
    merge(tree, other, {...options, key, append, followAnchors})
  )
}
