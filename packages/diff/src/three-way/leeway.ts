// What a printed merge may and may not differ in from the tree that it was printed from.
import type {ElementContent, Member, Nodes, Root} from '@redata/core'
import {copyTree, eachNode} from '@redata/core/internal'
import type {Versions} from './types.ts'

const word = /[\p{L}\p{N}]+/gu

/**
 * A tree without what reading may change. Neighbouring texts become one, and a table fills in a new
 * column of a new row. A column of the base is not new: filling it in would undo its removal.
 */
export function asReadBack(tree: Root, base: Root): Root {
  const names = new Set<string>()
  eachNode(base, (node) => {
    if (node.type === 'member') names.add(node.name)
  })
  const isNoFiller = ({name, children: [value]}: Member): boolean =>
    names.has(name) || value?.type !== 'string' || value.value !== ''
  return copyTree(tree, <Node extends Nodes>(node: Node) => {
    if (node.type === 'object') return {...node, children: node.children.filter(isNoFiller)}
    return node.type === 'element' ? {...node, children: joinTexts(node.children)} : {...node}
  })
}

function joinTexts(children: readonly ElementContent[]): ElementContent[] {
  const joined: ElementContent[] = []
  for (const child of children) {
    const last = joined.at(-1)
    if (child.type !== 'text' || last?.type !== 'text') joined.push(child)
    else joined[joined.length - 1] = {...last, value: last.value + child.value}
  }
  return joined
}

/**
 * A word that a side has brought in and the merged text lacks. This finds the loss of text that no
 * tree holds, such as a line whose key is set again further down.
 */
export function lostWord(
  {base, ours, theirs}: Versions<string>,
  merged: string
): string | undefined {
  const known = new Set<string>()
  for (const text of [base, merged]) for (const [each] of text.matchAll(word)) known.add(each)
  for (const text of [ours, theirs]) {
    for (const [each] of text.matchAll(word)) if (!known.has(each)) return each
  }
  return undefined
}
