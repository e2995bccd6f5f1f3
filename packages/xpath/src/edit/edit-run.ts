import {build} from '@redata/core'
import {quote} from '@redata/core/internal'
import type {XpathOptions} from '../api/options.ts'
import {withinLimits} from '../api/time-limit.ts'
import type {NodeView} from '../nodes/view.ts'
import type {Expression, Step} from '../syntax/ast.ts'
import type {Content} from './content.ts'
import {EditPath, keyOfStep, type Reach} from './edit-path.ts'
import {documentsOf, entriesOf, spread, viewsOf} from './lookup.ts'
import {requireText} from './markup-content.ts'
import {holdsMarkup} from './markup-edits.ts'
import {distinct, outermost} from './matches.ts'
import {explainMiss} from './no-match.ts'
import {type Assignment, add, create, createParents, remove, rename, set} from './operations.ts'
import {Placement} from './placement.ts'
import {setComment} from './set-comment.ts'
import {isBorrowed} from './sharing.ts'
import {type Supply, supplyOf} from './supply.ts'
import {failOnText} from './text-guard.ts'
import type {AnyEdit, WritingEdit} from './types.ts'
import type {Workspace} from './workspace.ts'

/** One edit on its way. It finds every place and value first, and only then changes the tree. */
export class EditRun {
  readonly #edit: AnyEdit
  readonly #workspace: Workspace
  readonly #options: XpathOptions
  readonly #path: EditPath
  #starts: NodeView[]

  constructor(edit: AnyEdit, workspace: Workspace, options: XpathOptions) {
    this.#edit = edit
    this.#workspace = workspace
    this.#options = options
    this.#path = new EditPath(edit.path, options)
    this.#starts = viewsOf(documentsOf(workspace))
  }

  /** Like `change`, but no match is an error unless the edit is optional. */
  apply(): number {
    const count = this.change()
    return count > 0 || this.#edit.optional ? count : this.failOnMiss()
  }

  /** Gives the number of places that it changed. */
  change(): number {
    const count = this.#change(this.#edit)
    this.#workspace.budget.settle()
    return count
  }

  failOnMiss(): never {
    const canCreate = isWriting(this.#edit) && !this.#edit.create
    return this.#workspace.context.fail(
      'no-match',
      explainMiss(this.#path, this.#starts, canCreate)
    )
  }

  #change(edit: AnyEdit): number {
    if (edit.op === 'set') return this.#set(edit)
    if (edit.op === 'add') return this.#add(edit)
    const matches = distinct(this.#path.select(this.#starts))
    if (edit.op === 'delete') {
      const doomed = outermost(matches)
      remove(doomed)
      return doomed.length
    }
    const last = this.#path.steps.at(-1)
    const staysAttribute = last?.type === 'step' && last.axis === 'attribute'
    rename(matches, () => (staysAttribute ? edit.name.replace(/^@?/, '@') : edit.name))
    return matches.length
  }

  #set(edit: WritingEdit): number {
    if (!hasValue(edit)) return this.#comment(distinct(this.#path.select(this.#starts)))
    const supply = supplyOf(edit, this.#workspace, this.#options)
    const {tail, isWhole} = this.#path
    const reaches = edit.create && tail.length > 0 ? this.#reach(tail) : undefined
    const existing = reaches?.filter(({missing}) => missing.length === 0).map(({view}) => view)
    const matches = outermost(distinct(existing ?? this.#path.select(this.#starts)))
    const assignments = this.#supplying(edit, () => this.#assignments(matches, supply))
    const placement = new Placement(edit, this.#starts, this.#options)
    const creations = distinctReaches(reaches?.filter(({missing}) => missing.length > 0) ?? []).map(
      (reach) => ({
        ...reach,
        content: this.#newContent(supply, placeholderAt(reach), reach),
        beside: placement.ofKey(reach.view, reach.missing[0] as string)
      })
    )
    const changed = set(assignments, isWhole)
    const created = creations.flatMap(
      ({view, missing, content, beside}) => create(view, missing, content, beside) ?? []
    )
    this.#comment([...changed, ...created])
    return Math.max(assignments.length, matches.length) + creations.length
  }

  /** Gives places the comment of the edit, if it has one. */
  #comment(views: readonly NodeView[]): number {
    const comment = isWriting(this.#edit) ? this.#edit.comment : undefined
    if (comment !== undefined) setComment(views, comment)
    return views.length
  }

  /** Under a time limit, evaluating at all matches in one go costs far less than at each by itself. */
  #supplying<Result>({expr}: WritingEdit, run: () => Result): Result {
    return expr === undefined ? run() : withinLimits(expr, this.#workspace.context, run)
  }

  /** What to write at each match, or at each of its entries where a list cannot be set whole. */
  #assignments(matches: readonly NodeView[], supply: Supply): Assignment[] {
    const contents = new Map<NodeView, Content>()
    const pending = matches.toReversed()
    for (let view = pending.pop(); view; view = pending.pop()) {
      const content = supply(view)
      if (content) {
        this.#workspace.budget.reserve(content, -1, view.slot)
        contents.set(view, content)
      } else {
        for (const entry of viewsOf(entriesOf(view)).reverse()) pending.push(entry)
      }
    }
    return distinct([...contents.keys()]).map((view) => [view, contents.get(view) as Content])
  }

  #newContent(supply: Supply, model: NodeView, {view, missing}: Reach): Content {
    const content = supply(model) ?? failOnText(model)
    // Each missing key is a member and a value, and the last value is the content.
    this.#workspace.budget.reserve(content, Math.max(2 * missing.length - 1, 0), view.slot)
    return content
  }

  #add(edit: WritingEdit & {op: 'add'}): number {
    const supply = supplyOf(edit, this.#workspace, this.#options)
    const {steps, tail} = this.#path
    const step = this.#stepToAdd()
    const key = keyOfStep(step) ?? 'comment()'
    this.#ensureDocument()
    const parents =
      edit.create && tail.length > 1
        ? this.#reach(tail.slice(0, -1))
        : this.#path.selectPart(steps.length - 1, this.#starts).map((view) => ({view, missing: []}))
    const placement = new Placement(edit, this.#starts, this.#options)
    const isDeep = tail.length === 0 && keyOfStep(step) !== undefined

    const targets = distinctReaches(parents).map((reach) => ({
      ...reach,
      members: reach.missing.length > 0 ? [] : this.#path.members(reach.view, step)
    }))
    const lists = targets.flatMap(({members}) => members.at(-1) ?? [])
    const ownLists = new Set(lists.filter((list) => !isBorrowed(list)).map(({content}) => content))

    const additions = targets.flatMap(({view, missing, members}) => {
      // A list that changes at its anchor needs no change where it is only borrowed.
      const list = members.at(-1)
      if (list && ownLists.has(list.content) && isBorrowed(list)) return []
      // After `//` every node is a parent, so only those that have the key get one more.
      if (isDeep && members.length === 0) return []
      const last = spread(members).at(-1)
      const model = last ?? placeholderAt({view, missing: [...missing, key]})
      const given = this.#newContent(supply, model, {view, missing})
      const content = isComment(step) ? build.comment(requireText(view, given)) : given
      const beside =
        missing.length > 0
          ? placement.ofKey(view, missing[0] as string)
          : placement.ofEntry(view, key, members, content)
      return {view, missing, content, last, beside}
    })
    const added = additions
      .reverse()
      .map(({view, missing, content, last, beside}) =>
        missing.length > 0
          ? add(createParents(view, missing, beside), key, content)
          : add(view, key, content, {last, ...beside})
      )
    this.#comment(added)
    return additions.length
  }

  #stepToAdd(): Step {
    const step = this.#path.steps.at(-1)
    if (step?.type === 'step' && step.children.length === 0) {
      if (keyOfStep(step) !== undefined || isComment(step)) return step
    }
    const reason = `Cannot add at ${quote(this.#path.text)}, expected a path that ends in the name of what to add; choose its position with \`before\` (\`--before\`)`
    return this.#workspace.context.fail('invalid-target', reason)
  }

  #reach(steps: readonly Step[]): Reach[] {
    this.#ensureDocument()
    const reaches = this.#path.reach(steps, this.#starts)
    const isMissing = reaches.some(({missing}) => missing.length > 0)
    if (isMissing && this.#starts.length > 1 && !this.#path.steps.some(hasPredicate)) {
      const reason = `Cannot create ${quote(this.#path.text)} in a stream of several documents; pick some with a predicate, as in \`.[kind = 'Service']/…\`, or all with \`.[true()]/…\``
      this.#workspace.context.fail('ambiguous-create', reason)
    }
    return reaches
  }

  /** An empty file has no document for a new key to go into. */
  #ensureDocument(): void {
    const workspace = this.#workspace
    const {tree} = workspace
    const {steps, tail} = this.#path
    if (tree.type !== 'root' || tree.children.length > 0 || tail.length < steps.length) return
    if (!isWriting(this.#edit) || (!this.#edit.create && steps.length > 1)) return
    workspace.addDocument()
    this.#starts = viewsOf(documentsOf(workspace))
  }
}

function isWriting(edit: AnyEdit): edit is WritingEdit {
  return edit.op === 'set' || edit.op === 'add'
}

function hasValue(edit: WritingEdit): boolean {
  return edit.value !== undefined || edit.expr !== undefined || 'text' in edit
}

function isComment({test}: Step): boolean {
  return test.type === 'kindTest' && test.keyword === 'comment'
}

function hasPredicate(node: Expression): boolean {
  if (node.type === 'filter' || (node.type === 'step' && node.children.length > 0)) return true
  return 'children' in node && node.children.some((child) => hasPredicate(child as Expression))
}

function distinctReaches(reaches: readonly Reach[]): Reach[] {
  const views = new Set(distinct(reaches.map(({view}) => view)))
  return reaches.filter(({view}) => views.delete(view))
}

/** An empty stand-in for a place that does not exist yet, from which `..` leads where it should. */
function placeholderAt({view, missing}: Reach): NodeView {
  const isMarkup = holdsMarkup(view)
  return missing.reduce((outer, key) => {
    const slot = isMarkup ? build.element(key) : build.member(key, build.null())
    return outer.at(outer.slots.length, slot)
  }, view)
}
