import type {Commented, Nodes, Root} from '@redata/core'
import {call, copyTree, run, type Task} from '@redata/core/internal'
import {hasKey} from '../align/by-key.ts'
import {addressesOn} from '../compare/addresses.ts'
import type {Pair} from '../compare/differences.ts'
import type {Keys} from '../options.ts'
import {mergeComments} from './comments.ts'
import {mergeFields} from './fields.ts'
import {mapVersions} from './hunks.ts'
import {mergeOrder, type Referee} from './order.ts'
import {isLayout, isUnchanged, type Part} from './parts.ts'
import {type Place, partOf, type Row, type Rows, rowsByName, rowsInOrder} from './rows.ts'
import type {Conflict, Side, Versions} from './types.ts'

/** How lists are merged. */
export interface ListRules {
  keys: Keys
  append: boolean
}

/** Our tree with their changes. Its nodes keep our offsets, so that it prints in our layout. */
export interface MergedTree {
  tree: Root
  conflicts: Conflict[]
  /** Their nodes that lost against one of ours of another kind. */
  overruled: Nodes[]
}

/** Merges three trees, and leaves them as they are. `winner` has its way in each conflict. */
export function mergeTrees(roots: Versions<Part>, rules: ListRules, winner: Side): MergedTree {
  const merger = new TreeMerger(rules, winner)
  const {base, ours, theirs} = roots
  const tree = run(merger.merge(base, pairOf(undefined, ours, theirs))) as Root
  return {tree, conflicts: merger.conflicts, overruled: merger.overruled}
}

class TreeMerger {
  readonly conflicts: Conflict[] = []
  readonly overruled: Nodes[] = []
  readonly #rules: ListRules
  readonly #winner: Side
  readonly #addresses = {ours: addressesOn('before'), theirs: addressesOn('after')}

  constructor(rules: ListRules, winner: Side) {
    this.#rules = rules
    this.#winner = winner
  }

  /** Merges what both sides have: `pair.before` is ours, and `pair.after` theirs. */
  *merge(base: Part | undefined, pair: Pair): Task<Nodes> {
    const [ours, theirs] = [pair.before, pair.after] as [Part, Part]
    const node = yield* this.#mergeContent(base, ours, theirs, pair)
    const merged = this.#withComments(node, [base?.own, ours.own, theirs.own], pair)
    if (!ours.holder) return merged
    const holder = {...ours.holder, children: [merged]} as Nodes
    return this.#withComments(holder, [base?.holder, ours.holder, theirs.holder], pair)
  }

  *#mergeContent(base: Part | undefined, ours: Part, theirs: Part, pair: Pair): Task<Nodes> {
    if (theirs.content === base?.content || theirs.content === ours.content) return ours.own
    const settle = (): Side =>
      this.#conflict(pair, base ? 'Both sides changed it' : 'Both sides added it, differently')
    const isClash = changesMeaning(ours, theirs, base) || changesMeaning(theirs, ours, base)
    if (isClash || !areOfOneKind(ours, theirs, base)) {
      if (!isClash && isSameData(theirs, base)) return ours.own
      if ((!isClash && isSameData(ours, base)) || settle() === 'theirs') return imported(theirs.own)
      this.overruled.push(theirs.own)
      return ours.own
    }

    const like = base?.own.type === ours.own.type ? base : undefined
    const parts = {base: like, ours, theirs}
    const node = mergeFields(like?.own, ours.own, theirs.own, settle)
    if (!('children' in node)) return node
    if (node.type === 'element') {
      const rows = rowsByName(mapVersions(parts, (part) => part?.attributes ?? []))
      node.attributes = (yield* this.#mergeRows(rows, pair, true)) as typeof node.attributes
    }
    const lists = mapVersions(parts, (part) => part?.children ?? [])
    const isNamed = node.type === 'object' || (node.type === 'root' && isOneDocument(lists))
    const rows = isNamed ? rowsByName(lists) : rowsInOrder(lists, this.#rules.keys)
    const children = yield* this.#mergeRows(rows, pair, isNamed)
    return {...node, children: children.concat(spaceAtEnd(node.children))} as Nodes
  }

  *#mergeRows(rows: Rows, parent: Pair, isNamed: boolean): Task<Nodes[]> {
    const nodes: Nodes[] = []
    for (const row of mergeOrder(rows, this.#refereeOf(rows, parent, isNamed))) {
      const {base, ours, theirs} = row
      for (const space of ours?.part.space ?? []) nodes.push(space)
      if (ours && theirs) {
        if (isUnchanged(theirs.part, base)) nodes.push(outerNode(ours.part))
        else nodes.push(yield* call(this.merge(base, pairOfRow(parent, row))))
      } else if ((ours || theirs) && (!base || this.#outlivesRemoval(row, parent))) {
        const node = outerNode(partOf(row))
        nodes.push(ours ? node : imported(node))
      }
    }
    return nodes
  }

  #outlivesRemoval(row: Row, parent: Pair): boolean {
    if (isUnchanged(partOf(row), row.base)) return false
    const reason = row.ours
      ? 'We changed it and they removed it'
      : 'We removed it and they changed it'
    return row[this.#conflict(pairOfRow(parent, row), reason)] !== undefined
  }

  #refereeOf(rows: Rows, parent: Pair, isNamed: boolean): Referee {
    const {keys, append} = this.#rules
    const hasFreeOrder = (part: Part): boolean =>
      isNamed || part.own.type === 'comment' || hasKey(part, keys)
    const removed = new Set(rows.base.map((row) => !row.ours && !row.theirs && row.base?.hash))
    /** Additions are rivals if they are new names for one member, or entries of one list. */
    const rivalry = (part: Part): string | number | undefined => {
      if (isNamed) return removed.has(part.hash) ? part.hash : undefined
      return append || hasFreeOrder(part) ? undefined : part.name
    }
    const reason = isNamed
      ? 'Both sides renamed it, differently'
      : 'Both sides added an entry here; `key` or `append` keeps both'
    return {
      ofAdditions: (ours, theirs) => {
        const rivals = new Set(theirs.map((row) => rivalry(partOf(row))))
        rivals.delete(undefined)
        const row = ours.find((each) => rivals.has(rivalry(partOf(each))))
        return row && this.#conflict(pairOfRow(parent, row), reason)
      },
      ofMove: (row) =>
        hasFreeOrder(partOf(row))
          ? 'ours'
          : this.#conflict(pairOfRow(parent, row), 'Both sides moved it, to different places')
    }
  }

  #withComments(
    node: Nodes,
    [base, ours, theirs]: Array<Commented | undefined>,
    pair: Pair
  ): Nodes {
    const comments = mergeComments({base, ours, theirs}, () =>
      this.#conflict(pair, 'Both sides changed its comment')
    )
    return comments === (node as Commented).comments ? node : ({...node, comments} as Nodes)
  }

  #conflict(pair: Pair, reason: string): Side {
    const address = pair.parent && this.#addresses[pair.before ? 'ours' : 'theirs'](pair)
    const conflict = {document: address?.document ?? 0, path: address?.path || '/', reason}
    const last = this.conflicts.at(-1)
    if (last?.path !== conflict.path || last.document !== conflict.document)
      this.conflicts.push(conflict)
    return this.#winner
  }
}

function pairOf(parent: Pair | undefined, before?: Part, after?: Part): Pair {
  return {parent, before, after, beforeIndex: 0, afterIndex: 0, patchedIndex: 0}
}

function pairOfRow(parent: Pair, {ours, theirs}: Row): Pair {
  const indexOf = (place: Place | undefined): number => place?.index ?? 0
  const pair = pairOf(parent, ours?.part, theirs?.part)
  return {...pair, beforeIndex: indexOf(ours), afterIndex: indexOf(theirs)}
}

/** Two new elements with different attributes are more likely two things than halves of one. */
function areOfOneKind(ours: Part, theirs: Part, base: Part | undefined): boolean {
  const namesOf = ({attributes}: Part): string => String(attributes.map(({name}) => name).sort())
  return ours.own.type === theirs.own.type && (!!base || namesOf(ours) === namesOf(theirs))
}

/**
 * Whether a side changes what a scalar means by its quotes alone, as from `$A` to `'$A'` in a `.env`
 * file, while the other gives it a value that is still of the old kind.
 */
function changesMeaning(side: Part, other: Part, base: Part | undefined): boolean {
  if (!base || 'children' in base.own || side.hash !== base.hash || other.hash === base.hash)
    return false
  const isSpelt = ({own}: Part): boolean => 'spelling' in own && own.spelling !== undefined
  return isSpelt(side) !== isSpelt(base) && isSpelt(other) === isSpelt(base)
}

/** Whether a side has changed nothing that would be lost if the other side's value replaced it. */
function isSameData(part: Part, base: Part | undefined): boolean {
  return 'children' in part.own ? part.content === base?.content : part.hash === base?.hash
}

function isOneDocument({base, ours, theirs}: Versions<readonly Part[]>): boolean {
  return base.length <= 1 && ours.length === 1 && theirs.length === 1
}

function outerNode({holder, own}: Part): Nodes {
  return holder ?? own
}

function spaceAtEnd(children: readonly Nodes[]): Nodes[] {
  return children.slice(children.findLastIndex((child) => !isLayout(child, children)) + 1)
}

/** A copy of a node of theirs, without the offsets that would point into our text. */
function imported(node: Nodes): Nodes {
  return copyTree(node, (each) => ({...each, start: undefined, end: undefined}))
}
