import {
  build,
  type Commented,
  type Element,
  fromJs,
  isParent,
  isValue,
  type Nodes,
  type Parent,
  type Root,
  type Value
} from '@redata/core'
import {addComment, eachNode} from '@redata/core/internal'
import type {Random} from './random.ts'

const texts = [
  ...['word', 'two words', '', ' ', '12', 'true', 'no', 'a: b', '# c', '- d', "it's", '"q"', '[e]'],
  ...['one\ntwo', 'one\ntwo\n', 'end\n\n', ' lead\nx', '<&>]]>', 'é東😀', 'tab\t', '---', 'a,b']
]

/** A place in a list, with the nodes above it. */
interface Spot {
  parent: Parent
  children: Nodes[]
  index: number
  node: Nodes
}

/** A change that was made. */
export interface Mutation {
  name: string
  /** The part of the original text that it has any reason to touch. */
  start: number
  end: number
}

/** The changes that concern one node and nothing around it. */
const localChanges = ['set', 'rename', 'replace', 'setAttribute', 'removeAttribute']

/** Makes one change of the kind that a plugin would. */
export function mutate(tree: Root, random: Random, withComments: boolean): Mutation {
  const spots = spotsIn(tree)
  if (spots.length === 0) return {name: 'nothing', start: 0, end: 0}
  const spot = random.pick(spots)
  const isMarkup = tree.children.some(({children}) => children.some(({type}) => type === 'element'))
  const changes = Object.entries(isMarkup ? markupChanges : valueChanges).filter(
    ([name]) => withComments || !name.includes('Comment')
  )
  const [name, change] = random.pick(changes)
  const reach = reachOf(name, spot, tree)
  change(spot, random, spots)
  return {name, ...reach}
}

function reachOf(name: string, {node, parent}: Spot, tree: Root): {start: number; end: number} {
  const isLocal = localChanges.includes(name)
  const isWithinParent = ['insert', 'remove', 'reverse', 'wrap'].includes(name)
  if (node.start === undefined || !(isLocal || isWithinParent))
    return {start: 0, end: tree.end ?? 0}
  // A value is set together with its key or dash.
  const around = isLocal && !isValue(node) ? node : parent
  const reach = {start: around.start ?? 0, end: around.end ?? 0}
  eachNode(around, ({start = reach.start, end = reach.end}) => {
    reach.start = Math.min(reach.start, start)
    reach.end = Math.max(reach.end, end)
  })
  return reach
}

type Change = (spot: Spot, random: Random, spots: Spot[]) => void

const listChanges: Record<string, Change> = {
  remove(spot) {
    if (isListed(spot) && !hasLabels(spot.node)) spot.children.splice(spot.index, 1)
  },
  reverse(spot) {
    if (isListed(spot) && !hasLabels(spot.parent)) spot.children.reverse()
  },
  move(spot, random, spots) {
    const target = random.pick(spots)
    if (!isListed(spot) || target.parent.type !== spot.parent.type || hasLabels(spot.node)) return
    const {node} = spot
    const clashes =
      node.type === 'member' &&
      target.children.some((each) => each !== node && 'name' in each && each.name === node.name)
    if (clashes || contains(node, target.parent)) return
    spot.children.splice(spot.index, 1)
    target.children.splice(target.index, 0, node)
  }
}

const valueChanges: Record<string, Change> = {
  ...listChanges,
  replace({node, children, index, parent}, random) {
    if (isValue(node) && !hasLabels(node) && !hasLabels(parent, false))
      children[index] = newValue(random)
  },
  set({node}, random) {
    if (node.type === 'string' && !node.tag && !node.anchor) node.value = random.pick(texts)
  },
  rename({node}, random) {
    if (node.type === 'member' && !node.key && !node.merge) node.name = newKey(random)
  },
  insert({node}, random) {
    const index = isParent(node) ? random.below(node.children.length + 1) : 0
    if (node.type === 'object')
      node.children.splice(index, 0, build.member(newKey(random), newValue(random)))
    if (node.type === 'array' && !hasLabels(node)) node.children.splice(index, 0, newValue(random))
  },
  insertDocument({node, children, index}, random) {
    if (node.type === 'document')
      children.splice(index + random.below(2), 0, build.document(newValue(random)))
  },
  wrap({node, children, index, parent}, random) {
    if (!isValue(node) || hasLabels(parent, false)) return
    children[index] = random.below(2)
      ? build.array([node])
      : build.object([build.member('in', node)])
  },
  addComment({node}, random) {
    addComment(
      node as Commented,
      random.pick(['before', 'after', 'inside']),
      build.comment(` new ${random.below(1e6)}`)
    )
  },
  changeComment({node}, random) {
    const comments = (node as Commented).comments?.[
      random.pick(['before', 'after', 'inside'] as const)
    ]
    if (!comments?.length) return
    if (random.below(2)) comments.splice(random.below(comments.length), 1)
    else random.pick(comments).value = ` changed ${random.below(1e6)}`
  }
}

const markupChanges: Record<string, Change> = {
  ...listChanges,
  set({node}, random) {
    if (node.type === 'text') node.value = random.pick(texts)
  },
  rename({node}) {
    if (node.type === 'element') node.name += 'x'
  },
  insert({node}, random) {
    if (node.type !== 'element') return
    const child = random.pick([
      newElement(random),
      newElement(random),
      build.comment(' c '),
      build.text('t')
    ])
    node.children.splice(random.below(node.children.length + 1), 0, child)
  },
  wrap({node, children, index}) {
    if (node.type === 'element') children[index] = build.element('wrap', {}, [node])
  },
  setAttribute({node}, random) {
    if (node.type !== 'element') return
    const own = node.attributes.filter(({name}) => !name.startsWith('xml'))
    if (own.length > 0 && random.below(2)) random.pick(own).value = 'value'
    else node.attributes.push(build.attribute(`n${random.below(1e6)}`, random.pick(texts)))
  },
  removeAttribute({node}, random) {
    if (node.type !== 'element') return
    const index = random.below(node.attributes.length + 1)
    const attribute = node.attributes[index]
    if (attribute?.start !== undefined && !attribute.name.startsWith('xml'))
      node.attributes.splice(index, 1)
  }
}

function spotsIn(tree: Root): Spot[] {
  const spots: Spot[] = []
  const parents: Parent[] = [tree]
  for (const parent of parents) {
    const children: Nodes[] = parent.children
    for (const [index, node] of children.entries()) {
      spots.push({parent, children, index, node})
      if (isParent(node)) parents.push(node)
    }
  }
  return spots
}

function isListed({parent, children}: Spot): boolean {
  return parent.type === 'root'
    ? children.length > 1
    : parent.type !== 'member' && parent.type !== 'document'
}

/** Whether changing a node could leave an alias or merge without its meaning. */
function hasLabels(tree: Nodes, deep = true): boolean {
  let found = tree.type === 'member' && tree.merge === true
  if (!deep) return found
  eachNode(tree, (node) => {
    found ||= node.type === 'alias' || ('anchor' in node && node.anchor !== undefined)
  })
  return found
}

function contains(tree: Nodes, wanted: Nodes): boolean {
  let found = false
  eachNode(tree, (node) => {
    found ||= node === wanted
  })
  return found
}

function newKey(random: Random): string {
  return `${random.pick(texts)}${random.below(1e6)}`
}

function newValue(random: Random): Value {
  const text = random.pick(texts)
  return fromJs(
    random.pick([
      text,
      text,
      7,
      -1.5,
      true,
      null,
      [],
      {},
      [1, text],
      {a: text},
      [{a: [text], b: {c: null}}, []]
    ])
  )
}

function newElement(random: Random): Element {
  const leaf = build.element('leaf', {a: random.pick(texts)}, [random.pick(texts)])
  return random.pick([
    leaf,
    build.element('empty'),
    build.element('pair', {}, [leaf, build.element('b')])
  ])
}
