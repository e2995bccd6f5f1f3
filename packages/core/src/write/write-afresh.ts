import {Aliases} from '../aliases/aliases.ts'
import type {Charset} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Root} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import type {Job} from '../messages/job.ts'
import {vocabularyOf} from '../tree/guards.ts'
import {ShapeCheck} from '../tree/shape-check.ts'
import {walk} from '../tree/walk.ts'
import {expandsAliases, writerChain} from './chain.ts'
import {mapRoot} from './map-tree.ts'
import {TextBuffer} from './text-buffer.ts'

/** Stringifying: walk, then mapping, then writer. */
export function writeAfresh(
  to: FormatDefinition,
  tree: Root,
  job: Job<WriteOptions>,
  charset?: Charset
): string {
  const vocabularies = new Set(tree.children.map(vocabularyOf))
  const root = vocabularies.size > 1 ? mapRoot(tree, to.vocabulary, job) : tree
  const from = (root.children[0] && vocabularyOf(root.children[0])) ?? 'values'
  const documents = root.children.length === 1 ? 'one' : 'several'
  const buffer = new TextBuffer(job.core)
  const chain = writerChain({from, to, documents, charset}, job, buffer.write)
  const view = from === 'values' && expandsAliases(to) ? new Aliases(job.core, root) : undefined
  walk(root, new ShapeCheck(chain, job.core), view)
  return buffer.take().join('')
}
