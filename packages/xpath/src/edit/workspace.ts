import {
  build,
  type Context,
  type Element,
  isMarkup,
  type JobOptions,
  type Member,
  type Nodes,
  type ObjectNode,
  type Parent
} from '@redata/core'
import {Aliases, Job, sourceOf} from '@redata/core/internal'
import {source} from '../api/messages.ts'
import {Tree, textKey} from '../nodes/tree.ts'
import {NodeView} from '../nodes/view.ts'
import type {List} from './block-list.ts'
import {Budget} from './budget.ts'
import {Journal} from './journal.ts'
import type {KeyIndex} from './key-index.ts'
import type {Rules} from './rules.ts'
import {WideNodes} from './wide-nodes.ts'

export interface WorkspaceOptions extends JobOptions {
  standard?: boolean | undefined
  /** For the prefixes of new names that the document does not bind. */
  namespaces?: Readonly<Record<string, string>> | undefined
}

/** To remove more children than this at once, it is quicker to copy those that stay. */
const mostSpliced = 8

/** How often each tree has been changed, so that a workspace can tell when another was at work. */
const revisions = new WeakMap<Nodes, number>()

/**
 * A tree that is being changed. Every change goes through here, so that it can be undone, and so
 * that what is known of keys and aliases outlasts it: many small edits then take linear time.
 */
export class Workspace {
  readonly tree: Nodes
  readonly job: Job<WorkspaceOptions>
  readonly context: Context
  readonly rules: Rules
  readonly budget: Budget
  readonly wide = new WideNodes()
  readonly #journal = new Journal()
  #revision = 0
  #isChanging = false
  #aliases = new WeakMap<Nodes, Aliases>()

  constructor(tree: Nodes, options: WorkspaceOptions, speaker = source, rules: Rules = {}) {
    this.tree = tree
    this.job = new Job(options, sourceOf(tree))
    this.context = this.job.context(speaker)
    this.rules = rules
    this.budget = new Budget(tree, this.context)
  }

  /** The documents of a root, or else the node itself. */
  get tops(): List<Nodes> {
    return this.tree.type === 'root' ? this.childrenOf(this.tree) : [this.tree]
  }

  /** Views that were made at an equal revision still hold. During a change, none is equal. */
  get revision(): number {
    return this.#isChanging ? Number.NaN : (revisions.get(this.tree) ?? 0)
  }

  /** A view of a top node as it is now. Views do not follow changes. */
  view(top: Nodes): NodeView {
    this.#heedOthers()
    const tree = new LiveTree(top, this)
    return new NodeView(tree, undefined, 0, top, (isMarkup(top) && tree.kindOf(top)) || 'document')
  }

  /** Reading `children` itself gives the same, but in a long list costs a copy after each change. */
  childrenOf(holder: Parent): List<Nodes> {
    return this.wide.childrenOf(holder)
  }

  /** Keeps all that `change` does, or if it throws, none of it. */
  atomically<Result>(change: () => Result): Result {
    this.#heedOthers()
    revisions.set(this.tree, ++this.#revision)
    this.#isChanging = true
    try {
      const result = change()
      this.#journal.clear()
      this.job.report()
      return result
    } catch (error) {
      this.forget()
      this.#journal.rollBack()
      this.#journal.clear()
      this.forget()
      throw error
    } finally {
      this.#isChanging = false
      this.budget.settle()
    }
  }

  /** Drops all that is known. */
  forget(): void {
    this.forgetAnchors()
    this.wide.forget()
  }

  /** Call it when an anchor has moved to another node. */
  forgetAnchors(): void {
    this.#aliases = new WeakMap()
    this.wide.forgetDerived()
  }

  aliasesOf(top: Nodes): Aliases {
    // Each reading of the anchors has a job of its own, or they would add up to `maxExpansion`.
    const {options, text} = this.job
    const aliases = this.#aliases.get(top) ?? new Aliases(new Job(options, text).core, top)
    this.#aliases.set(top, aliases)
    return aliases
  }

  /** Sets a field. For a name or children that views have seen, use the methods below. */
  assign<Target extends Nodes, Key extends keyof Target>(
    target: Target,
    key: Key,
    value: Target[Key]
  ): void {
    this.#journal.assign(target, key, value)
  }

  /** Gives an empty root a document of null, for a first key to go into. */
  addDocument(): void {
    if (this.tree.type === 'root')
      this.assign(this.tree, 'children', [build.document(build.null())])
  }

  rename(view: NodeView, slot: Member | Element, name: string): void {
    const holder = view.outer?.content as Parent | undefined
    const keys = holder && this.wide.ownKeysOf(holder)
    keys?.remove(slot)
    this.#journal.assign(slot, 'name', name)
    keys?.add(slot)
    if (holder) this.#reshaped(view, holder, slot)
  }

  /** `at` is any view in the same document. */
  insert<Holder extends Parent>(
    at: NodeView,
    holder: Holder,
    child: Holder['children'][number],
    position = this.childrenOf(holder).length
  ): void {
    this.#splice(at, holder, position, 0, child)
  }

  replace<Holder extends Parent>(
    at: NodeView,
    holder: Holder,
    position: number,
    child: Holder['children'][number]
  ): void {
    this.#splice(at, holder, position, position < this.childrenOf(holder).length ? 1 : 0, child)
  }

  remove(at: NodeView, holder: Parent, doomed: ReadonlySet<Nodes>): void {
    if (doomed.size > mostSpliced) {
      const kept = (holder.children as Nodes[]).filter((child) => !doomed.has(child))
      this.refill(at, holder, kept)
      return
    }
    for (const child of doomed) {
      const children = this.childrenOf(holder)
      const position = children.at(at.index) === child ? at.index : children.indexOf(child)
      this.#splice(at, holder, position, 1)
    }
  }

  refill(at: NodeView, holder: Parent, children: Nodes[]): void {
    this.#journal.assign<{children: Nodes[]}, 'children'>(holder, 'children', children)
    this.#reshaped(at, holder)
  }

  #splice(at: NodeView, holder: Parent, position: number, count: 0 | 1, child?: Nodes): void {
    const {wide} = this
    const removed: [Nodes] | [] = count === 1 ? [wide.childrenOf(holder).at(position) as Nodes] : []
    const added: [Nodes] | [] = child ? [child] : []
    wide.splice(holder, position, count, ...added)
    this.#journal.record(() => wide.splice(holder, position, added.length, ...removed))
    this.#reshaped(at, holder, child)
  }

  #reshaped({tree}: NodeView, holder: Parent, added?: Nodes): void {
    tree.aliases.forgetMerges()
    this.wide.forgetDerived()
    if (added?.type !== 'member' || this.rules.keysAsGiven) return
    // XPath sees the attributes of an object first and its text last, wherever they stand.
    const hasText = this.wide.ownKeysOf(holder)?.find(textKey).length
    if (hasText || added.name.startsWith('@')) this.wide.forgetKeysOf(holder)
  }

  #heedOthers(): void {
    const revision = revisions.get(this.tree) ?? 0
    if (revision !== this.#revision) this.forget()
    this.#revision = revision
  }
}

/** The engine keeps facts for each tree, so each view gets a new one, which shares what still holds. */
export class LiveTree extends Tree {
  override readonly aliases: Aliases
  readonly workspace: Workspace

  constructor(top: Nodes, workspace: Workspace) {
    super(top, workspace.job.options.standard ?? false, workspace.job)
    this.aliases = workspace.aliasesOf(top)
    this.workspace = workspace
  }

  /** The index of a wide object or element. */
  keysOf(content: Nodes): KeyIndex | undefined {
    if (content.type !== 'object' && content.type !== 'element') return undefined
    return this.workspace.wide.keysOf(content, () => this.slotsOf(content))
  }

  override slotsOf(content: Nodes): readonly Nodes[] {
    if (content.type !== 'object') return super.slotsOf(content)
    const {rules, wide} = this.workspace
    return rules.keysAsGiven ? content.children : (wide.slotsOf(content) ?? super.slotsOf(content))
  }

  override mayInherit(content: Nodes): content is ObjectNode {
    return super.mayInherit(content) && !this.workspace.wide.ownKeysOf(content)
  }
}

/** The workspace that a view came from. */
export function workspaceOf({tree}: NodeView): Workspace {
  return (tree as LiveTree).workspace
}

/** Fails at the place of a view in its document. */
export function failAt(view: NodeView, ruleId: string, reason: string): never {
  return workspaceOf(view).context.fail(ruleId, reason, view.slot)
}
