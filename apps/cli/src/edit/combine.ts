import type {Root} from '@redata/core'
import type {PairOptions} from '@redata/diff'
import {checkOneStdin} from '../input/files.ts'
import {type Loaded, loadAll} from '../input/trees.ts'
import {deliver} from '../output/deliver.ts'
import type {Session} from '../session.ts'
import {checkInPlace, rewrite} from './rewrite.ts'

/** Changes the first file by each of the others in turn, and reprints it. */
export async function combine(
  session: Session,
  files: string[],
  apply: (tree: Root, other: Root, options: PairOptions) => Root
): Promise<void> {
  checkOneStdin(files)
  checkInPlace(session, files.slice(0, 1))
  const [{input, tree}] = (await loadAll(session, files.slice(0, 1))) as [Loaded]
  // `-f` and the transformers are about the file that is changed.
  const others = await loadAll({...session, from: undefined, transform: undefined}, files.slice(1))
  let result = tree
  for (const other of others) {
    result = apply(result, other.tree, {...input.options, secondFilename: other.input.name})
  }
  if (session.flags.inPlace && session.reporter.status === 2) return
  await deliver(session, await rewrite(session, input, result))
}
