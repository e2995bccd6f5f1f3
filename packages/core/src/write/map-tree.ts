import {Aliases} from '../aliases/aliases.ts'
import type {Mapping, MappingDefinition} from '../contracts/mapping.ts'
import type {Nodes, Root, Vocabulary} from '../contracts/nodes.ts'
import type {JobOptions, WriteOptions} from '../contracts/options.ts'
import {badOption} from '../messages/bad-option.ts'
import {type Job, jobOn} from '../messages/job.ts'
import {coreSource} from '../messages/limits.ts'
import {asRoot} from '../tree/as-root.ts'
import {vocabularyOf} from '../tree/guards.ts'
import {copyPositions} from '../tree/positions.ts'
import {ShapeCheck} from '../tree/shape-check.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {walk} from '../tree/walk.ts'
import {mappingChain} from './chain.ts'
import {mappingOf} from './choose-mapping.ts'

/** The options of `mapTree` and `applyMapping`. */
export interface MapTreeOptions extends JobOptions {
  /** The vocabulary of the result. */
  to: Vocabulary
  /** Default: `compact()`. */
  mapping?: Mapping | undefined
}

/** Turns values into markup, or markup into values. A tree that is there already is returned. */
export function mapTree(tree: Nodes, options: MapTreeOptions): Root {
  if (options?.to !== 'markup' && options?.to !== 'values') {
    throw badOption(coreSource, 'to', options?.to, '`markup` or `values`')
  }
  const job = jobOn(tree, options)
  const mapped = mapRoot(asRoot(tree, job.core), options.to, job)
  // A tree that was read without positions is spared the search for them.
  const mayHavePositions = tree.position || !job.text
  if (mapped !== tree && mayHavePositions) copyPositions(tree, mapped)
  job.report()
  return mapped
}

export function mapRoot(root: Root, to: Vocabulary, job: Job<WriteOptions>): Root {
  const isThere = root.children.map((document) => vocabularyOf(document) === to)
  if (isThere.includes(true)) {
    if (!isThere.includes(false)) return root
    const children = root.children.flatMap(
      (document) => mapRoot(asRoot(document, job.core), to, job).children
    )
    return {type: 'root', children}
  }
  return mapWith(mappingOf(job.options), root, to, job)
}

export function mapWith(mapping: MappingDefinition, root: Root, to: Vocabulary, job: Job): Root {
  const builder = new TreeBuilder(job.core)
  const chain = mappingChain(mapping, to, job, builder)
  walk(root, new ShapeCheck(chain, job.core), new Aliases(job.core, root))
  return builder.take() as Root
}
