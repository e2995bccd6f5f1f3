import type {Root} from '@redata/core'
import type {PairOptions} from '@redata/diff'
import {checkOneStdin} from '../input/files.ts'
import {countNodes, type Loaded, loadAll} from '../input/trees.ts'
import {deliver} from '../output/deliver.ts'
import {Joiner} from '../output/joiner.ts'
import type {Session} from '../session.ts'
import {checkInPlace, rewrite} from './rewrite.ts'

/** What is added is held as it was read, as a copy in the result, and as that is read back. */
const timesHeld = 3

/** Changes the first file by each of the others in turn, and reprints it. */
export async function combine(
  session: Session,
  files: string[],
  apply: (tree: Root, other: Root, options: PairOptions) => Root
): Promise<void> {
  checkOneStdin(files)
  checkInPlace(session, files.slice(0, 1))
  const [{input, tree}] = (await loadAll(session, files.slice(0, 1), {mayStandIn: true})) as [
    Loaded
  ]
  // `-f` and the transformers are about the file that is changed.
  const plain = {...session, from: undefined, transform: undefined}
  let nodes = countNodes(tree)
  let result = tree
  for (const file of files.slice(1)) {
    const [other] = (await loadAll(plain, [file])) as [Loaded]
    nodes += timesHeld * countNodes(other.tree)
    // Only a file that is not tiny has its limits fitted to the heap.
    for (const {core} of [input.job(), other.input.job()]) {
      if (nodes > core.limits.maxNodes) core.failLimit('maxNodes')
    }
    result = apply(result, other.tree, {...input.options, secondFilename: other.input.name})
  }
  if (session.flags.inPlace && session.reporter.status === 2) return
  await deliver(session, await rewrite(session, input, result, new Joiner(session.highlight)))
}
