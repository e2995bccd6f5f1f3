import {Aliases} from '../aliases/aliases.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Root} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import type {Job} from '../messages/job.ts'
import {ShapeCheck} from '../tree/shape-check.ts'
import {walk} from '../tree/walk.ts'
import {expandsAliases, type Route, writerChain} from './chain.ts'
import {TextBuffer} from './text-buffer.ts'

/** Walks a tree into a writer. Without `from` and `mapping`, it has to be in the format's vocabulary. */
export function writeTree(
  to: FormatDefinition,
  root: Root,
  job: Job<WriteOptions>,
  way: Partial<Route> = {}
): string {
  const {from = to.vocabulary} = way
  const documents = root.children.length === 1 ? 'one' : 'several'
  const buffer = new TextBuffer(job.core)
  const chain = writerChain({...way, from, to, documents}, job, buffer.write)
  const view = from === 'values' && expandsAliases(to) ? new Aliases(job.core, root) : undefined
  walk(root, new ShapeCheck(chain, job.core), view)
  return buffer.take().join('')
}
