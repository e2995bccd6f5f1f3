import type {FormatDescription} from '../contracts/format.ts'
import type {Comment, Nodes, Root, Spelt} from '../contracts/nodes.ts'
import {Comparison, type Step, Steps} from '../edit/comparison.ts'
import {eachNode} from '../tree/each-node.ts'
import {sortedTree} from '../tree/sort-keys.ts'
import {walk} from '../tree/walk.ts'

/** The first thing beyond layout, and perhaps the order of keys, in which two trees differ. */
export function findDamage(
  original: Root,
  result: Root,
  format: FormatDescription,
  sortKeys: boolean
): {what: string; start: number | undefined} | undefined {
  const stepsOf = (tree: Root, out: (step: Step) => void): void =>
    walk(
      // What keeps its place when written afresh may still be regrouped by a reader.
      sortKeys ? sortedTree(tree, format.ordered === false ? {} : format) : tree,
      new Steps((step) => out(typeof step === 'object' ? withoutSpaceInCode(step) : step))
    )
  const expected: Step[] = []
  stepsOf(original, (step) => expected.push(step))
  const comparison = new Comparison(expected, format)
  stepsOf(result, comparison.compare)
  const {isEqual, misread, fault = [...misread][0]} = comparison
  if (!isEqual) return {what: 'its data', start: fault?.start}

  const counts = new Map<string, number>()
  eachComment(result, (text) => counts.set(text, (counts.get(text) ?? 0) + 1))
  let lost: Comment | undefined
  eachComment(original, (text, comment) => {
    const count = counts.get(text) ?? 0
    if (count === 0) lost = comment
    counts.set(text, count - 1)
  })
  return lost && {what: 'a comment', start: lost.start}
}

/** A string or key with a spelling, such as an expression, has layout of its own. */
function withoutSpaceInCode(node: Nodes): Nodes {
  if (!(node as Spelt).spelling) return node
  if (node.type === 'string') return {...node, value: withoutSpace(node.value)}
  return node.type === 'member' ? {...node, name: withoutSpace(node.name)} : node
}

function eachComment(tree: Root, visit: (text: string, comment: Comment) => void): void {
  eachNode(tree, (node) => {
    if (node.type === 'comment') visit(withoutSpace(node.value), node)
  })
}

function withoutSpace(text: string): string {
  return text.replace(/\s+/g, '')
}
