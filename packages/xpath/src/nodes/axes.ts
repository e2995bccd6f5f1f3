import type {Nodes} from '@redata/core'
import type {Axis, NodeTest} from '../model/node.ts'
import {empty, lazy, type Sequence} from '../model/sequence.ts'
import {passes} from './filter.ts'
import {type Reach, Scan} from './scan.ts'
import type {NodeView} from './view.ts'

type Step = (view: NodeView, test: NodeTest) => Sequence<NodeView>

/** Up to this many children, an array costs less than a lazy sequence. */
const mostEager = 32
const anyNode: NodeTest = {}

export const axes: Record<Axis, Step> = {
  self: (view, test) => (passes(view, test) ? [view] : empty),
  parent: ({parent}, test) => (parent ? axes.self(parent, test) : empty),
  child: (view, test) => childrenOf(view, test, 'children'),
  descendant: (view, test) => lazy(() => new Scan(view, test, 'descendants')),
  'descendant-or-self': (view, test) => lazy(() => selfAndDescendants(view, test)),
  ancestor: (view, test) => lazy(() => upwardsFrom(view.parent, test)),
  'ancestor-or-self': (view, test) => lazy(() => upwardsFrom(view, test)),
  'following-sibling': (view, test) => lazy(() => siblings(view, test, 1)),
  'preceding-sibling': (view, test) => lazy(() => siblings(view, test, -1)),
  following: (view, test) => lazy(() => following(view, test)),
  preceding: (view, test) => lazy(() => preceding(view, test)),
  attribute: (view, test) => {
    const wanted = test.key === undefined ? test : {key: `@${test.key}`}
    return attributesOf(view).filter((each) => passes(each, wanted) && !each.isDeclaration)
  },
  namespace: (view, test) => namespacesOf(view).filter((each) => passes(each, test))
}

export function membersOf(view: NodeView, test: NodeTest): Sequence<NodeView> {
  return childrenOf(view, test, 'members')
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

function childrenOf(view: NodeView, test: NodeTest, reach: Reach): Sequence<NodeView> {
  if (view.slots.length <= mostEager) {
    const scan = new Scan(view, test, reach)
    const found: NodeView[] = []
    while (found.length <= mostEager) {
      const next = scan.take()
      if (!next) return found
      found.push(next)
    }
  }
  return lazy(() => new Scan(view, test, reach))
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
  yield* new Scan(view, test, 'descendants')
}

function* upwardsFrom(start: NodeView | undefined, test: NodeTest): Generator<NodeView> {
  for (let view = start; view; view = view.parent) if (passes(view, test)) yield view
}

function* siblings(view: NodeView, test: NodeTest, step: 1 | -1): Generator<NodeView> {
  const {outer, nodeKind} = view
  if (!outer || nodeKind === 'attribute' || nodeKind === 'namespace') return
  yield* new Scan(outer, test, 'children', view.index, step)
  if (outer.isList) yield* siblings(outer, test, step)
}

function* following(start: NodeView, test: NodeTest): Generator<NodeView> {
  for (let view = start; view.outer; view = view.outer) {
    yield* new Scan(view.outer, test, 'descendants', Math.max(view.index, -1))
  }
}

function* preceding(start: NodeView, test: NodeTest): Generator<NodeView> {
  for (const ancestor of upwardsFrom(start, anyNode)) {
    for (const sibling of siblings(ancestor, anyNode, -1)) {
      yield* [...selfAndDescendants(sibling, test)].reverse()
    }
  }
}
