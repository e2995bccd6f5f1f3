// A patch of markup takes several passes over both trees. An element that is the same in both gives
// no operation, and only has to hold its place, so a stub does for it.

import {build, type Element, isParent, type Nodes, type Parent, type Root} from '@redata/core'
import type {Pair} from '../compare/differences.ts'
import type {Outline} from '../outline/outline.ts'

/** Starts the text of a stub. No XML has this character. */
const mark = '\0'

/** Copies of two trees, with stubs for the elements that their differences leave alone. */
export function withStubs(before: Root, after: Root, pairs: readonly Pair[]): [Root, Root] {
  // It changes what the compact view makes of the same text.
  if (pairs.some(isOfXmlSpace)) return [before, after]
  const parents = new Set<Pair>()
  for (const {parent} of pairs)
    for (let pair = parent; pair && !parents.has(pair); pair = pair.parent) parents.add(pair)
  const changed = new Set([...pairs, ...parents].flatMap((pair) => [pair.before, pair.after]))
  const isUnchanged = (outline: Outline): boolean => !changed.has(outline)

  const [ours, theirs] = [new Map<Nodes, Nodes>(), new Map<Nodes, Nodes>()]
  for (const pair of parents) {
    const partners = pair.after?.children.filter(isUnchanged) ?? []
    for (const [index, {node}] of pair.before?.children.filter(isUnchanged).entries() ?? []) {
      const partner = partners[index]?.node
      if (node.type !== 'element' || partner?.type !== 'element' || !isIdentical(node, partner))
        continue
      const stub: Element = {...node, attributes: [], children: [build.text(mark + ours.size)]}
      ours.set(node, stub)
      theirs.set(partner, stub)
    }
  }
  const nodesOn = (side: 'before' | 'after'): Nodes[] =>
    [...parents].flatMap((pair) => pair[side]?.node ?? [])
  return [copyWith(before, nodesOn('before'), ours), copyWith(after, nodesOn('after'), theirs)]
}

/** Whether a stub has found its way into some values, as when the element around it is replaced. */
export function hasStub(values: readonly Nodes[]): boolean {
  const pending = [...values]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'string' && node.value.startsWith(mark)) return true
    if (isParent(node)) for (const child of node.children) pending.push(child)
  }
  return false
}

function isOfXmlSpace({before, after}: Pair): boolean {
  const node = (before ?? after)?.node
  return node?.type === 'attribute' && node.name === 'xml:space'
}

/** Copies a root and the given parents, each with the replacements for its children. */
function copyWith(root: Root, parents: readonly Nodes[], replacements: Map<Nodes, Nodes>): Root {
  const copies = [root, ...parents].filter(isParent).map((parent) => {
    const copy: Parent = {...parent}
    replacements.set(parent, copy)
    return copy
  })
  for (const copy of copies as Array<{children: Nodes[]}>)
    copy.children = copy.children.map((child) => replacements.get(child) ?? child)
  return copies[0] as Root
}

/** The fields of markup that say what it is, and not where. */
interface Spelling {
  type: string
  name?: string
  namespace?: string | null | undefined
  value?: unknown
  attributes?: readonly Spelling[]
  children?: readonly Spelling[]
}

/** Stricter than a comparison, as the compact view also shows prefixes and declarations. */
function isIdentical(one: Element, other: Element): boolean {
  const pending: Spelling[] = [one, other]
  const add = (left: readonly Spelling[] = [], right: readonly Spelling[] = []): boolean => {
    if (left.length !== right.length) return false
    for (let index = 0; index < left.length; index++)
      pending.push(left[index] as Spelling, right[index] as Spelling)
    return true
  }
  for (let right = pending.pop(); right; right = pending.pop()) {
    const left = pending.pop() as Spelling
    const isAlike =
      left.type === right.type &&
      left.name === right.name &&
      left.namespace === right.namespace &&
      left.value === right.value
    if (!isAlike || !add(left.attributes, right.attributes) || !add(left.children, right.children))
      return false
  }
  return true
}
