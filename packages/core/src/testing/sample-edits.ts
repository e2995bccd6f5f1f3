import type {Labelled, Nodes, Parent, Root, Scalar} from '../contracts/nodes.ts'
import {quote} from '../messages/text.ts'
import * as build from '../tree/build.ts'
import {isScalar} from '../tree/guards.ts'
import {walk} from '../tree/walk.ts'

/** An edit that has been made to a tree. */
export interface SampleEdit {
  /** What it does, to follow "cannot". */
  description: string
  /** The node whose lines may change. */
  old?: Nodes
  /** Whether a format may have reason to refuse it. */
  isAwkward: boolean
}

/** Texts that end a value, start a comment or open a section in one format or another. */
const awkwardTexts = [
  ...['', ' ', ' padded ', 'two words', 'true', '007', '1.50', 'é😀', 'a\nb', 'x\n[y]\nz = 1'],
  ...[
    '"',
    "it's",
    '\\',
    'a\\',
    'a = b',
    'a: b',
    'a, b',
    '# a',
    'a # b',
    'a ; b',
    '$a',
    '<a>&',
    '{a}'
  ]
]

/** A child that an edit can be made at. */
interface Target {
  parent: Parent
  node: Nodes
}

/** Gives a function that makes one edit to each tree that it is handed. */
export function sampleEdits(
  seed: number,
  isStructural: boolean
): (tree: Root) => SampleEdit | undefined {
  let state = (Math.abs(Math.trunc(seed)) % 2147483646) + 1
  function pick<T>(choices: readonly T[]): T {
    state = (state * 48271) % 2147483647
    return choices[state % choices.length] as T
  }

  return (tree) => {
    const targets = targetsIn(tree)
    if (targets.length === 0) return undefined
    const {parent, node} = pick(targets)
    const children: Nodes[] = parent.children
    const index = children.indexOf(node)
    const where = quote(node.type === 'member' ? node.name : String((node as Scalar).value))
    const action = pick(
      isStructural && ['object', 'array'].includes(parent.type)
        ? ['set', 'set', 'add', 'remove', 'rename']
        : ['set']
    )
    if (action === 'remove' && children.length > 1) {
      children.splice(index, 1)
      return {description: `remove ${where}`, old: node, isAwkward: false}
    }
    if (action === 'rename' && node.type === 'member') {
      children[index] = {...node, name: 'renamed', key: undefined}
      return {description: `rename ${where}`, old: node, isAwkward: false}
    }

    const isAwkward = pick([true, false])
    const text = isAwkward ? pick(awkwardTexts) : 'plain'
    const value = node.type === 'text' ? build.text(text) : build.string(text)
    if (action === 'add') {
      const added = node.type === 'member' ? build.member('added', build.string(text)) : value
      children.splice(pick([index, index + 1]), 0, added)
      return {description: `add ${quote(text)} beside ${where}`, isAwkward}
    }
    const holder: Nodes[] = node.type === 'member' ? node.children : children
    const at = node.type === 'member' ? 0 : index
    const {comments} = holder[at] as Labelled
    const old = structuredClone(node)
    holder[at] = comments ? {...build.string(text), comments} : value
    return {description: `set ${where} to ${quote(text)}`, old, isAwkward}
  }
}

/** The scalars, the members that hold one, and text. */
function targetsIn(tree: Root): Target[] {
  const targets: Target[] = []
  function open(parent: Parent): void {
    if (parent.type === 'member') return
    for (const node of parent.children) {
      const value = node.type === 'member' ? (node.children[0] as Nodes) : node
      if (canChange(value, parent)) targets.push({parent, node})
    }
  }
  walk(tree, {open, leaf() {}, close() {}})
  return targets
}

/** An anchor is needed by its aliases, and the text of an entity stands elsewhere. */
function canChange(node: Nodes, parent: Parent): boolean {
  if (isScalar(node)) return node.anchor === undefined
  return node.type === 'text' && node.start !== undefined && parent.children.length === 1
}
