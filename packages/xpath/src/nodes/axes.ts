import type {Nodes} from '@redata/core'
import type {Axis, NodeTest} from '../model/node.ts'
import {empty, lazy, type Sequence} from '../model/sequence.ts'
import {childrenOf} from './children.ts'
import {passes, passesAsAttribute} from './filter.ts'
import {Scan} from './scan.ts'
import type {NodeView} from './view.ts'

type Step = (view: NodeView, test: NodeTest) => Sequence<NodeView>

const anyNode: NodeTest = {}

export const axes: Record<Axis, Step> = {
  self: (view, test) => (passes(view, test) ? [view] : empty),
  parent: ({parent}, test) => (parent ? axes.self(parent, test) : empty),
  child: (view, test) => childrenOf(view, 'child', test),
  descendant: (view, test) => view.below('child', test),
  'descendant-or-self': (view, test) => lazy(() => selfAndDescendants(view, test)),
  ancestor: (view, test) => lazy(() => upwardsFrom(view.parent, test)),
  'ancestor-or-self': (view, test) => lazy(() => upwardsFrom(view, test)),
  'following-sibling': (view, test) => lazy(() => siblings(view, test, 1)),
  'preceding-sibling': (view, test) => lazy(() => siblings(view, test, -1)),
  following: (view, test) => lazy(() => following(view, test)),
  preceding: (view, test) => lazy(() => preceding(view, test)),
  attribute: (view, test) => attributesOf(view).filter((each) => passesAsAttribute(each, test)),
  namespace: (view, test) => namespacesOf(view).filter((each) => passes(each, test))
}

/** The attributes of a view, with its namespace declarations among them. */
export function attributesOf(view: NodeView): NodeView[] {
  const {content, tree} = view
  if (content.type === 'element') {
    const {attributes} = content
    return attributes.map((each, index) => view.at(index - attributes.length, each, 'attribute'))
  }
  const attributes: NodeView[] = []
  for (const slot of view.slots) {
    if (tree.kindOf(slot) !== 'attribute') break
    attributes.push(view.at(attributes.length, slot, 'attribute'))
  }
  return attributes
}

function namespacesOf(view: NodeView): NodeView[] {
  if (view.nodeKind !== 'element') return []
  const bindings = [...view.namespaces()]
  const {content} = view
  const first = -bindings.length - (content.type === 'element' ? content.attributes.length : 0)
  return bindings.map(([prefix, value], index) => {
    const slot: Nodes = {type: 'attribute', name: prefix ? `xmlns:${prefix}` : 'xmlns', value}
    return view.at(first + index, slot, 'namespace')
  })
}

function* selfAndDescendants(view: NodeView, test: NodeTest): Generator<NodeView> {
  if (passes(view, test)) yield view
  yield* view.below('child', test)
}

function* upwardsFrom(start: NodeView | undefined, test: NodeTest): Generator<NodeView> {
  for (let view = start; view; view = view.parent) if (passes(view, test)) yield view
}

function* siblings(view: NodeView, test: NodeTest, step: 1 | -1): Generator<NodeView> {
  const {outer, nodeKind} = view
  if (!outer || nodeKind === 'attribute' || nodeKind === 'namespace') return
  yield* new Scan(outer, test, {descent: 'child', after: view.index, step})
  if (outer.isList) yield* siblings(outer, test, step)
}

function* following(start: NodeView, test: NodeTest): Generator<NodeView> {
  for (let view = start; view.outer; view = view.outer) {
    yield* new Scan(view.outer, test, {
      descent: 'child',
      isDeep: true,
      after: Math.max(view.index, -1)
    })
  }
}

function* preceding(start: NodeView, test: NodeTest): Generator<NodeView> {
  for (const ancestor of upwardsFrom(start, anyNode)) {
    for (const sibling of siblings(ancestor, anyNode, -1)) {
      yield* [...selfAndDescendants(sibling, test)].reverse()
    }
  }
}
