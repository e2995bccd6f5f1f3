import type {FormatDescription} from '../contracts/format.ts'
import type {Labelled, Member, Nodes} from '../contracts/nodes.ts'
import {copyTree} from './copy-tree.ts'
import {eachNode} from './each-node.ts'

type Rules = Pick<FormatDescription, 'keepsPlace'>

/** A chain of aliases makes sort keys grow, and past this length they stop. */
const longestSortKey = 1000

/** A copy of a tree in which the members of each object are sorted. */
export function sortedTree<Tree extends Nodes>(tree: Tree, rules: Rules): Tree {
  const sort = memberSorter(tree, rules)
  return copyTree(tree, (node) =>
    node.type === 'object' ? {...node, children: sort(node.children)} : {...node}
  )
}

/**
 * Gives the function that sorts members of a tree by name. None passes a merge key, since readers
 * differ on whether that overrides the keys above it, and each alias keeps its anchor.
 */
export function memberSorter(
  tree: Nodes,
  {keepsPlace}: Rules
): <Each extends Member>(members: readonly Each[]) => Each[] {
  const hasAnchors = labelsIn(tree).length > 0
  return (members) => {
    // By an anchor's name, the greatest sort key so far of the members that set it, and that use it.
    const greatest = new Map<string, string>()
    let run = 0
    const ranked = members.map((member) => {
      const labels = hasAnchors ? labelsIn(member) : []
      let floor = ''
      for (const label of labels) {
        floor = greater(floor, greatest.get(`&${label.slice(1)}`))
        if (label[0] === '&') floor = greater(floor, greatest.get(`*${label.slice(1)}`))
      }
      const behind = floor && floor.length < longestSortKey ? `${floor}\0${member.name}` : floor
      const key = greater(member.name, behind)
      for (const label of labels) greatest.set(label, greater(key, greatest.get(label)))
      if (!member.merge && !keepsPlace?.(member)) return {member, key, run}
      greatest.clear()
      run += 2
      return {member, key, run: run - 1}
    })
    ranked.sort((left, right) => left.run - right.run || compareText(left.key, right.key))
    return ranked.map(({member}) => member)
  }
}

export function compareText(left: string, right: string): number {
  return Number(left > right) - Number(left < right)
}

function greater(left: string, right = ''): string {
  return left > right ? left : right
}

/** The anchors and aliases in a tree, as `&name` and `*name`. */
function labelsIn(tree: Nodes): string[] {
  const labels: string[] = []
  eachNode(tree, (node) => {
    const {anchor} = node as Labelled
    if (anchor !== undefined) labels.push(`&${anchor}`)
    if (node.type === 'alias') labels.push(`*${node.name}`)
  })
  return labels
}
