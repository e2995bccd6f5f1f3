import {
  build,
  type Context,
  type Element,
  isMarkup,
  isParent,
  type JobOptions,
  type Member,
  type Nodes,
  type Parent
} from '@redata/core'
import {Aliases, Job, sourceOf} from '@redata/core/internal'
import {source} from '../api/messages.ts'
import {Tree} from '../nodes/tree.ts'
import {NodeView} from '../nodes/view.ts'
import {Budget} from './budget.ts'
import {Journal} from './journal.ts'
import {KeyIndex} from './key-index.ts'

export interface WorkspaceOptions extends JobOptions {
  standard?: boolean | undefined
  /** For the prefixes of new names that the document does not bind. */
  namespaces?: Readonly<Record<string, string>> | undefined
}

/** Up to this many children, looking through them costs less than an index. */
const mostUnindexed = 32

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
  readonly budget: Budget
  readonly #journal = new Journal()
  #revision = 0
  #aliases = new WeakMap<Nodes, Aliases>()
  #indexes = new WeakMap<Nodes, KeyIndex>()
  /** Of objects that XPath sees merged or in another order. Any change of shape ends them. */
  #derivedIndexes: WeakMap<Nodes, KeyIndex> | undefined

  constructor(tree: Nodes, options: WorkspaceOptions, speaker = source) {
    this.tree = tree
    this.job = new Job(options, sourceOf(tree))
    this.context = this.job.context(speaker)
    this.budget = new Budget(tree, this.context)
  }

  /** The documents of a root, or else the node itself. */
  get tops(): readonly Nodes[] {
    return this.tree.type === 'root' ? this.tree.children : [this.tree]
  }

  /** A view of one of `tops` as it is now. Views do not follow changes. */
  view(top: Nodes): NodeView {
    this.#catchUp()
    const tree = new LiveTree(top, this)
    return new NodeView(tree, undefined, 0, top, (isMarkup(top) && tree.kindOf(top)) || 'document')
  }

  /** Keeps all that `change` does, or if it throws, none of it. */
  atomically<Result>(change: () => Result): Result {
    this.#catchUp()
    revisions.set(this.tree, ++this.#revision)
    try {
      const result = this.#journal.atomically(change)
      this.job.report()
      return result
    } catch (error) {
      this.forget()
      throw error
    } finally {
      this.budget.settle()
    }
  }

  /** Drops all that is known, as is needed when an anchor has moved. */
  forget(): void {
    this.#aliases = new WeakMap()
    this.#indexes = new WeakMap()
    this.#derivedIndexes = undefined
  }

  aliasesOf(top: Nodes): Aliases {
    // Each reading of the anchors has a job of its own, or they would add up to `maxExpansion`.
    const {options, text} = this.job
    const aliases = this.#aliases.get(top) ?? new Aliases(new Job(options, text).core, top)
    this.#aliases.set(top, aliases)
    return aliases
  }

  /** The index of a wide object or element. `read` gives its slots. */
  indexOf(content: Nodes, read: () => readonly Nodes[]): KeyIndex | undefined {
    if (!isParent(content) || content.children.length <= mostUnindexed) return undefined
    const known = this.#indexes.get(content)
    if (known?.slots === content.children && known.isInStep) return known
    const index = this.#derivedIndexes?.get(content) ?? new KeyIndex(read())
    if (index.slots === content.children) {
      this.#indexes.set(content, index)
    } else {
      this.#derivedIndexes ??= new WeakMap()
      this.#derivedIndexes.set(content, index)
    }
    return index
  }

  /** Sets a field that is neither a name nor a list of children. */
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
    const index = view.outer && this.#reshape(view.outer, view.outer.content)
    index?.remove(slot, view.index)
    this.#journal.assign(slot, 'name', name)
    index?.add(slot, view.index)
  }

  /** `at` is any view in the same document. */
  insert<Holder extends Parent>(
    at: NodeView,
    holder: Holder,
    child: Holder['children'][number],
    position = holder.children.length
  ): void {
    this.#journal.splice<Nodes>(holder.children, position, 0, child)
    this.#reshape(at, holder)?.add(child, position)
  }

  replace<Holder extends Parent>(
    at: NodeView,
    holder: Holder,
    position: number,
    child: Holder['children'][number]
  ): void {
    const old = holder.children[position]
    const index = this.#reshape(at, holder)
    if (old) index?.remove(old, position)
    this.#journal.splice<Nodes>(holder.children, position, 1, child)
    index?.add(child, position)
  }

  remove(at: NodeView, holder: Parent, doomed: ReadonlySet<Nodes>): void {
    const children: Nodes[] = holder.children
    const [only] = doomed
    if (only && doomed.size === 1) {
      const position = children[at.index] === only ? at.index : children.indexOf(only)
      this.#reshape(at, holder)?.remove(only, position)
      this.#journal.splice(children, position, 1)
    } else {
      this.refill(
        at,
        holder,
        children.filter((child) => !doomed.has(child))
      )
    }
  }

  refill(at: NodeView, holder: Parent, children: Nodes[]): void {
    this.#journal.assign<{children: Nodes[]}, 'children'>(holder, 'children', children)
    this.#reshape(at, holder)
  }

  #catchUp(): void {
    const revision = revisions.get(this.tree) ?? 0
    if (revision !== this.#revision) this.forget()
    this.#revision = revision
  }

  /** Gives the index that has to hear of the change. */
  #reshape({tree}: NodeView, holder: Nodes): KeyIndex | undefined {
    tree.aliases.forgetMerges()
    this.#derivedIndexes = undefined
    return this.#indexes.get(holder)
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

  indexOf(content: Nodes): KeyIndex | undefined {
    return this.workspace.indexOf(content, () => super.slotsOf(content))
  }

  override slotsOf(content: Nodes): readonly Nodes[] {
    return (content.type === 'object' && this.indexOf(content)?.slots) || super.slotsOf(content)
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
