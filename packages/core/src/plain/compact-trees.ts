import {type CompactOptions, compact} from '../compact/compact.ts'
import type {Root} from '../contracts/nodes.ts'
import {reviseElement} from '../revise/revise-markup.ts'
import {copyTree} from '../tree/copy-tree.ts'
import {sortAttributes} from '../tree/sort-attributes.ts'
import {walk} from '../tree/walk.ts'
import {mapWith} from '../write/map-tree.ts'
import {asCompact} from './as-compact.ts'
import {plainValues, type Trees} from './trees.ts'

/** Plain values as markup, by the compact mapping. Its options are among those of `dump`. */
export const compactTrees: Trees = {
  make(values, format, job): Root {
    const {definition} = compact(job.options as CompactOptions)
    return mapWith(definition, plainValues.make(values, format, job), 'markup', job)
  },

  revise(tree, values, format, job) {
    const loading = job.quiet()
    const {sink, documents} = asCompact(loading.core, '')
    walk(tree, sink)
    const before = compactTrees.make(documents, format, loading)
    const after = compactTrees.make(values, format, job)
    return reviseElement({node: tree, before, after})
  },

  sort: (tree) =>
    copyTree(tree, (node) =>
      node.type === 'element' ? {...node, attributes: sortAttributes(node.attributes)} : {...node}
    )
}
