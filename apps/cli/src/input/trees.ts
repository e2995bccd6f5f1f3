import type {ReadRecordsOptions, Root} from '@redata/core'
import {eachNode, recordBatches} from '@redata/core/internal'
import {Stop} from '../errors.ts'
import type {Session} from '../session.ts'
import {displayName} from './files.ts'
import {Input} from './input.ts'
import type {Use} from './limits.ts'

/** What `--records` and `--ns` ask for. */
export function recordOptions({
  records,
  ns = []
}: Session['flags']): Pick<ReadRecordsOptions, 'records' | 'namespaces'> {
  return {records, namespaces: Object.fromEntries(ns)}
}

/** An input as few trees at a time: its documents or records as they arrive, or else all of it. */
export async function* treesOf(
  {flags, transform}: Session,
  input: Input,
  {mayStandIn = false} = {}
): AsyncGenerator<Root> {
  const {records} = flags
  // A transformer may well look across documents.
  if (!input.isStream || (transform && records === undefined))
    return yield await (mayStandIn ? input.treeOrStandIn() : input.tree())
  const options = {
    ...input.options,
    ...recordOptions(flags),
    from: input.format,
    // The text of a stream is gone by the time that a line is asked for.
    position: Boolean(transform || flags.withFilename)
  }
  for await (const batch of recordBatches(input.chunks(), options)) {
    const trees: Root[] = []
    for (const record of batch) {
      const tree = input.prepare(record)
      trees.push(tree instanceof Promise ? await tree : tree)
    }
    if (trees.length > 0) yield joinRoots(trees)
  }
}

/** One root with the documents of several. */
export function joinRoots(roots: readonly Root[]): Root {
  if (roots.length === 1) return roots[0] as Root
  return {type: 'root', children: roots.flatMap(({children}) => children)}
}

export function countNodes(tree: Root): number {
  let nodes = 0
  eachNode(tree, () => void nodes++)
  return nodes
}

/** Works on each file in turn. One that fails is reported, and the rest go on. */
export async function* eachInput<Result>(
  session: Session,
  files: readonly string[],
  work: (input: Input, file: string) => AsyncIterable<Result>,
  use?: Use
): AsyncGenerator<Result> {
  for (const file of files) {
    let input: Input | undefined
    try {
      input = await Input.open(session, file, use)
      yield* work(input, file)
    } catch (error) {
      if (error instanceof Stop) continue
      if (input) await input.report(error)
      else session.reporter.fail(error, displayName(file))
    } finally {
      input?.close()
    }
  }
}

/** Like `eachInput`, for work that gives one result for each file. */
export async function mapInputs<Result>(
  session: Session,
  files: readonly string[],
  work: (input: Input, file: string) => Promise<Result>,
  use?: Use
): Promise<Result[]> {
  async function* once(input: Input, file: string): AsyncGenerator<Result> {
    yield await work(input, file)
  }
  const results: Result[] = []
  for await (const result of eachInput(session, files, once, use)) results.push(result)
  return results
}

/** An input that has been read whole. */
export interface Loaded {
  input: Input
  tree: Root
}

/** Reads files that are needed together. If any fails, the command stops once all are reported. */
export async function loadAll(
  session: Session,
  files: readonly string[],
  {mayStandIn = false} = {}
): Promise<Loaded[]> {
  const load = async (input: Input): Promise<Loaded> => ({
    input,
    tree: await (mayStandIn ? input.treeOrStandIn() : input.tree())
  })
  const loaded = await mapInputs(session, files, load, 'edit')
  if (loaded.length < files.length) throw new Stop()
  return loaded
}
