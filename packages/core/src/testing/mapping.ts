import {Aliases} from '../aliases/aliases.ts'
import type {Mapping} from '../contracts/mapping.ts'
import type {Nodes, Root, Vocabulary} from '../contracts/nodes.ts'
import {isQName} from '../markup/names.ts'
import {jobOn} from '../messages/job.ts'
import {quote} from '../messages/text.ts'
import {asRoot} from '../tree/as-root.ts'
import {eachNode} from '../tree/each-node.ts'
import {vocabularyOf} from '../tree/guards.ts'
import type {View} from '../tree/walk.ts'
import {mapTree} from '../write/map-tree.ts'
import {dataView, outline, placeFields} from './outline.ts'
import {Trial} from './trial.ts'

/** What core reports as lost before a mapping sees it, and what follows from where a node stands. */
const ignored = [...placeFields, 'comments', 'anchor', 'tag', 'key', 'namespace', 'cdata']

/**
 * Throws unless a tree, of values or of markup, comes back as the same data from the other
 * vocabulary, and what it became there is a tree that writers take.
 */
export function checkMapping(mapping: Mapping, tree: Nodes): void {
  const trial = new Trial(`The mapping ${mapping.name}`)
  const {core} = jobOn(tree, {})
  const root = asRoot(tree, core)
  const from = (root.children[0] && vocabularyOf(root.children[0])) ?? 'values'
  const there = cross(trial, mapping, root, from === 'values' ? 'markup' : 'values')
  const back = cross(trial, mapping, there, from)

  const aliases = new Aliases(core, root)
  const resolved: View = {
    see: (node) => dataView.see(aliases.see(node)),
    childrenOf: (node) => (from === 'values' ? aliases : dataView).childrenOf(node)
  }
  trial.compare(
    'brings back other data',
    'Write down all that the way back needs, such as types, order and what is empty',
    outline(root, ignored, resolved),
    outline(back, ignored, dataView)
  )
}

function cross(trial: Trial, mapping: Mapping, tree: Root, to: Vocabulary): Root {
  const before = outline(tree)
  const mapped = trial.attempt(
    `cannot make ${to}`,
    'Give the mapping both directions, and let each take all that the other makes',
    () => mapTree(tree, {to, mapping})
  )
  trial.compare(
    'changes the tree that it is given',
    'Make new nodes, and leave those of the caller as they are',
    before,
    outline(tree)
  )
  trial.checkShape(mapped)
  if (mapped.children.some((document) => vocabularyOf(document) !== to)) {
    trial.fail(
      `is asked for ${to}, and gives a document of the other kind`,
      'Make markup in `write` or `toMarkup`, and values in `read` or `toValues`'
    )
  }
  eachNode(mapped, (node) => {
    if ((node.type !== 'element' && node.type !== 'attribute') || isQName(node.name)) return
    trial.fail(
      `makes an ${node.type} named ${quote(node.name)}, which XML cannot hold`,
      'Escape such a name, or put it in the value of an attribute'
    )
  })
  return mapped
}
