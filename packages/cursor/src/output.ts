import {build, isValue, type Nodes, toJs, type Value} from '@redata/core'
import {copyTree} from '@redata/core/internal'
import {itemToNode, itemToValue, viewsOf} from '@redata/xpath/internal'
import {type StringifyOptions, stringify} from 'redata'
import {formatOfOutput} from 'redata/internal'
import type {Place} from './place.ts'
import type {Spot} from './spot.ts'

export function textAt(place: Place, options: StringifyOptions): string {
  const {tree, job} = place.workspace
  const {spot} = place
  const to = formatOfOutput(tree, options)
  const {onMessage} = job.options
  const all = {onMessage, reformat: options.indent !== undefined, ...options, to}
  if (!place.parent && tree.type === 'root' && (spot || tree.origin)) return stringify(tree, all)
  if (!spot) return stringify(build.null(), all)
  if (to.vocabulary === 'values') return stringify(valueIn(spot), all)
  const {first, isSeveral} = spot
  if (first.content.type === 'element' && !isSeveral) return stringify(itemToNode(first), all)
  const isNamed = first.nodeKind === 'element'
  return stringify(isNamed ? build.member(first.key, valueIn(spot)) : valueIn(spot), all)
}

export function plainAt(place: Place): unknown {
  const {tree, job} = place.workspace
  const {spot} = place
  const plain =
    spot && toJs(place.parent || tree.type !== 'root' ? valueIn(spot) : tree, job.options)
  job.report()
  return plain
}

/** A tree of its own with what is at a place. That of a whole tree keeps its layout. */
export function copyAt(place: Place): Nodes {
  const {spot, parent, workspace} = place
  if (!parent) return copyTree(workspace.tree)
  if (!spot) return build.root()
  const node = copyTree(spot.isSeveral ? valueIn(spot) : itemToNode(spot.first))
  if (node.type === 'element') return node
  return build.root([isValue(node) ? build.document(node) : node])
}

function valueIn({views, first, isSeveral}: Spot): Value {
  return isSeveral
    ? build.array(viewsOf(views).map((view) => itemToValue(view)))
    : itemToValue(first)
}
