import type {Change, ChangePlace} from '../contracts/edit.ts'
import type {Commented, Nodes, Parent, Root} from '../contracts/nodes.ts'
import {isParent} from '../tree/guards.ts'
import {call, run, type Task} from '../tree/trampoline.ts'
import {type Differ, sameComments} from './differ.ts'
import {longestRising} from './longest-rising.ts'
import {OffsetIndex} from './offset-index.ts'
import {pairUp, unpaired} from './pair-up.ts'

/** The fewest changes, more or less, that turn `original` into `tree`, in the order of the data. */
export function findChanges(original: Root, tree: Root, differ: Differ): Change[] {
  const finder = new ChangeFinder(original, differ)
  run(finder.compare(original, tree, {path: [], ancestors: [], parent: original}))
  return finder.changes
}

class ChangeFinder {
  readonly changes: Change[] = []
  readonly #differ: Differ
  readonly #index: OffsetIndex

  constructor(original: Root, differ: Differ) {
    this.#differ = differ
    this.#index = new OffsetIndex(original)
  }

  *compare(old: Nodes, node: Nodes, place: ChangePlace): Task<void> {
    const isRenamed = 'name' in old && 'name' in node && old.name !== node.name
    const staysItself = this.#differ.sameItself(old, node) || this.#keepsItsKind(old, node)
    if (!staysItself) this.changes.push({type: 'replace', ...place, old, node})
    else if (isRenamed) this.changes.push({type: 'rename', ...place, old, name: node.name})
    if (!sameComments(old, node)) {
      const {comments = {}} = node as Commented
      this.changes.push({type: 'comments', ...place, old, comments})
    }
    if (!staysItself || !isParent(old) || !isParent(node)) return

    const inner = {path: place.path, ancestors: [...place.ancestors, old], parent: old}
    if (old.type === 'element' && node.type === 'element')
      yield* this.#compareLists(old.attributes, node.attributes, inner)
    yield* this.#compareLists(old.children, node.children, inner)
  }

  /** Whether a node differs from an old one only by its name, or by its attributes. */
  #keepsItsKind(old: Nodes, node: Nodes): boolean {
    if (old.type === 'attribute') return node.type === 'attribute' && old.value === node.value
    if (old.type === 'element' && node.type === 'element')
      return old.name !== node.name || old.namespace === (node.namespace ?? old.namespace)
    return old.type === 'member' && node.type === 'member' && old.name !== node.name
  }

  *#compareLists(olds: readonly Nodes[], nodes: readonly Nodes[], place: ChangePlace): Task<void> {
    const [head, tail] = this.#differ.stayingEnds(olds, nodes)
    const changedOlds = olds.slice(head, olds.length - tail)
    const changedNodes = nodes.slice(head, nodes.length - tail)
    const pairs = this.#pair(changedOlds, changedNodes, place.parent)
    const staying = inOrder(pairs)
    const removeUpTo = (end: number): void => {
      for (; next < end; next++) {
        const old = changedOlds[next] as Nodes
        this.changes.push({type: 'remove', ...below(place, old, head + next), old})
      }
    }

    let next = 0
    let after = olds[head - 1]
    for (const [index, node] of changedNodes.entries()) {
      const pair = pairs[index] as number
      const old = changedOlds[pair]
      if (old && staying.has(index)) {
        removeUpTo(pair)
        next++
        after = old
        if (!this.#differ.same(old, node))
          yield* call(this.compare(old, node, below(place, old, head + pair)))
      } else {
        const from = old ?? this.#index.find(node)
        this.changes.push({type: 'insert', ...below(place, node, head + index), node, after, from})
      }
    }
    removeUpTo(changedOlds.length)
  }

  #pair(olds: readonly Nodes[], nodes: readonly Nodes[], parent: Parent): number[] {
    if (parent.type === 'member') return nodes.map((_, index) => index)
    const pairs = pairUp(olds, nodes, {
      same: (old, node) => this.#differ.same(old, node),
      hasMoved: (node) => parent.type !== 'document' && this.#index.find(node) !== undefined
    })
    return pairs.map((pair, index) => {
      const [old, node] = [olds[pair], nodes[index]]
      if (old?.type !== 'member' || node?.type !== 'member') return pair
      // A member that merely stands where another stood is a new one, unless it has that value.
      const isIt = old.name === node.name || (old.start !== undefined && old.start === node.start)
      return isIt || this.#differ.same(old, {...node, name: old.name}) ? pair : unpaired
    })
  }
}

/** The indices of as many pairs as can keep their order. The others have moved. */
function inOrder(pairs: readonly number[]): Set<number> {
  const paired = [...pairs.keys()].filter((index) => pairs[index] !== unpaired)
  const rising = longestRising(paired.map((index) => pairs[index] as number))
  return new Set(rising.map((position) => paired[position] as number))
}

function below(place: ChangePlace, child: Nodes, index: number): ChangePlace {
  const {path, parent} = place
  if (child.type === 'member') return {...place, path: [...path, child.name]}
  if (child.type === 'attribute') return {...place, path: [...path, `@${child.name}`]}
  const isList = parent.type === 'array' || parent.type === 'element'
  return isList ? {...place, path: [...path, index]} : place
}
