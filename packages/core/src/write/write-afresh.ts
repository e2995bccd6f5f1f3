import type {Charset} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Root} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import type {Job} from '../messages/job.ts'
import {vocabularyOf} from '../tree/guards.ts'
import {writerChain} from './chain.ts'
import {mappingBetween} from './choose-mapping.ts'
import {mapRoot} from './map-tree.ts'
import {expandsAliases, textOf} from './write-tree.ts'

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
  const mapping = mappingBetween(from, to, job.options)
  const documents = root.children.length === 1 ? 'one' : 'several'
  return textOf(root, job, from === 'values' && expandsAliases(to), (out) =>
    writerChain({from, to, mapping, documents, charset}, job, out)
  )
}
