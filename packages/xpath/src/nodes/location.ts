import type {
  Alias,
  ArrayNode,
  Document,
  Element,
  Member,
  Nodes,
  ObjectNode,
  Root,
  Value
} from '@redata/core'
import type {XNode} from '../model/node.ts'
import {textSlotsOf} from './string-value.ts'
import {heldBy, ownText, type Tree} from './tree.ts'
import type {NodeView} from './view.ts'

/** Where a node lives in the real tree, and what was followed to get there, outermost first. */
export type Location = Holding & {readonly detours: readonly Detour[]}

/** What holds a node. The text of a scalar is held as that scalar is. */
export type Holding =
  /** The node that was given as the context: a document, or whatever else. */
  | {readonly role: 'root'; readonly holder: Nodes}
  /** A whole member: a scalar, an object, a whole list, or an `@name` or `#text`. */
  | {readonly role: 'member'; readonly holder: Member; readonly object: ObjectNode}
  | {readonly role: 'entry'; readonly holder: ArrayNode | Root; readonly index: number}
  /** Markup. Text may span `count` adjacent children. */
  | {
      readonly role: 'child'
      readonly holder: Element | Document
      readonly index: number
      readonly count: number
    }
  | {readonly role: 'attribute'; readonly holder: Element; readonly index: number}
  /** A namespace node, which has no place of its own. */
  | {readonly role: 'namespace'; readonly holder: Nodes}

/** A step that leaves the text of the path for that of an anchor. */
export type Detour = AliasDetour | MergeDetour

/** The node is inside what an alias stands for. A node that is itself the alias has no such detour. */
export interface AliasDetour {
  readonly type: 'alias'
  readonly anchor: string
  readonly alias: Alias
}

/** The node is, or is inside, a member that `heir` has only through a merge key. */
export interface MergeDetour {
  readonly type: 'merge'
  /** Absent where the merge key holds an object and no alias. */
  readonly anchor: string | undefined
  readonly heir: ObjectNode
  readonly member: Member
}

const inheritances = new WeakMap<readonly Nodes[], ReadonlyMap<Nodes, MergeDetour>>()

/** Ask for every location before changing the tree: views do not follow changes. */
export function locationOf(node: XNode): Location {
  const given = node as NodeView
  const view = given.slot === ownText && given.outer ? given.outer : given
  return {...holdingOf(view), detours: detoursTo(view)}
}

function holdingOf(view: NodeView): Holding {
  const {outer, slot, index} = view
  if (!outer) return {role: 'root', holder: slot}
  const holder = outer.content
  if (view.nodeKind === 'namespace') return {role: 'namespace', holder}
  if (slot.type === 'member') return {role: 'member', holder: slot, object: holder as ObjectNode}
  if (holder.type === 'array' || holder.type === 'root') return {role: 'entry', holder, index}
  if (holder.type === 'element' && index < 0)
    return {role: 'attribute', holder, index: holder.attributes.length + index}
  const count = slot.type === 'text' ? textSlotsOf(view, outer).length : 1
  return {role: 'child', holder: holder as Element | Document, index, count}
}

function detoursTo(start: NodeView): Detour[] {
  const detours: Detour[] = []
  for (let view = start; view.outer; view = view.outer) {
    const merge = inheritedBy(view.outer)?.get(view.slot)
    if (merge) detours.push(merge)
    const alias = heldBy(view.outer.slot)
    if (alias.type === 'alias') detours.push({type: 'alias', anchor: alias.name, alias})
  }
  return detours.reverse()
}

function inheritedBy(view: NodeView): ReadonlyMap<Nodes, MergeDetour> | undefined {
  const {tree, content} = view
  if (!tree.mayInherit(content) || view.slots === content.children) return undefined
  const {slots} = view
  const inherited = inheritances.get(slots) ?? findInherited(tree, content)
  inheritances.set(slots, inherited)
  return inherited
}

function findInherited({aliases}: Tree, heir: ObjectNode): Map<Nodes, MergeDetour> {
  const inherited = new Map<Nodes, MergeDetour>()
  for (const {children} of heir.children.filter(({merge}) => merge)) {
    const held = children[0] as Value
    const value = aliases.resolve(held)
    for (const source of value.type === 'array' ? value.children : children) {
      const anchor = [source, held].find((each) => each.type === 'alias')?.name
      for (const member of aliases.members(aliases.resolve(source) as ObjectNode)) {
        if (!inherited.has(member)) inherited.set(member, {type: 'merge', anchor, heir, member})
      }
    }
  }
  return inherited
}
