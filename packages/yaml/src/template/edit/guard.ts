import type {EditContext, Nodes, Place, Range} from '@redata/core'
import {eachNode, Original, quote, rangeOf} from '@redata/kit'
import {type Branch, firstFrom} from '../branches.ts'
import type {Entry} from '../entries.ts'
import {type Extent, type Template, within} from '../template.ts'

const declaration = /^\{\{-?\s*(\$\w+)\s*:=|^\{%[-+]?\s*set\s+(\w+)/
const emptyCollection = /(?:^|\})\s*(?:\{\}|\[\])\s*(?:$|\{)/
const dumpedValue = /\bto(?:Yaml|Json)\s+([$.\w]+)|([$.\w]+)\s*\|\s*to(?:Yaml|Json)\b/

/** Refuses the edits after which a template would write something else than was asked for. */
export class Guard {
  readonly #template: Template
  readonly #context: EditContext
  readonly #original: Original
  /** Where each word is last used in an action. */
  #lastUses: Map<string, number> | undefined

  constructor(template: Template, context: EditContext) {
    this.#template = template
    this.#context = context
    this.#original = new Original(context)
  }

  refuse(reason: string, place: Place, related?: Place): never {
    return this.#context.fail(
      'template-edit',
      `${reason}; make this change by hand`,
      place,
      related
    )
  }

  /** The extent of an entry that is to be removed or replaced. */
  wholeExtent(entry: Entry): Extent {
    const extent = this.#template.extentOf(entry)
    const {doubtful} = extent
    if (doubtful) {
      const reason = `It cannot be told whether ${this.#quote(doubtful)} writes a part of this value`
      this.refuse(reason, entry, doubtful)
    }
    this.checkRemovable(extent)
    this.checkNotShared(entry)
    return extent
  }

  /** Text can go only with all or none of a block, and without a variable that is used later. */
  checkRemovable(range: Range): void {
    const {branches, actions} = this.#template
    const inside = within(actions, range)
    const cut = inside.find((action) => {
      const {start, end} = branches.blockOf(action) ?? action
      return start < range.start || end > range.end
    })
    const before = actions[firstFrom(actions, range.start) - 1]
    const broken = cut ?? (before && before.end > range.start ? before : undefined)
    if (broken) {
      const reason = `This would unbalance the condition or loop of ${this.#quote(broken)}, which is only partly inside`
      this.refuse(reason, range, broken)
    }
    for (const action of inside) {
      const [, goName, name = goName] = declaration.exec(this.#template.textOf(action)) ?? []
      const branch = branches.at(action.start)
      const isSeenOutside = goName === undefined || branch === branches.at(range.start)
      if (name && isSeenOutside && this.#lastUseOf(name) >= range.end)
        this.refuse(`This would remove ${quote(name)}, which is used further down`, range, action)
    }
  }

  /** After `-}}`, the next line is written with the indent of the action's line. */
  checkIndentKept(entry: Entry, removed: Range): void {
    const {source, asides} = this.#template
    const above = asides[firstFrom(asides, entry.start) - 1]
    if (!above || !this.trimsAfter(above.end)) return
    if (source.skip(/\s*/y, above.end) < removed.start) return
    const next = source.skip(/\s*/y, removed.end)
    if (next === source.text.length || this.trimsBefore(next)) return
    if (source.column(next) === entry.column) return
    const reason = `Without this, ${this.#quote(above)} would change the indent of the next line`
    this.refuse(reason, entry, above)
  }

  /** Entries can join those that actions write, unless an action may write the whole value. */
  checkJoinable(entry: Entry, outputs: readonly Range[]): void {
    const whole = outputs.find((output) => !this.#writesEntries(output))
    if (!whole) return
    const reason = `${this.#quote(whole)} may write this whole value, which leaves no room for more`
    this.refuse(reason, entry, whole)
  }

  /** A branch that writes `{}` or `[]` for a collection leaves no room for entries beside it. */
  checkNeverEmpty(holder: Entry): void {
    const template = this.#template
    const outputs = holder.column === -1 ? [] : template.ownOutputs(holder)
    this.checkJoinable(
      holder,
      outputs.filter((output) => emptyCollection.test(template.textOf(output)))
    )
  }

  /** Where the branches of a value differ in kind or indent, a new entry would fit only one. */
  checkOneShape(holder: Entry, first: Entry): void {
    const misfit = this.#template.misfits.find(
      ({start, follows}) =>
        (holder.column === -1 || holder.start < follows) &&
        follows <= first.start &&
        first.start < start
    )
    if (misfit) this.refuse('A new entry would not fit all branches of this value', holder, misfit)
  }

  /** A `{}` or `[]` leaves no room for the entries of a branch that is kept aside. */
  checkNoMisfit(holder: Entry): void {
    const [misfit] = this.#template.misfitsBelow(holder)
    if (misfit) this.refuse('A branch that is kept aside may add to this value', holder, misfit)
  }

  /** A tree holds neither the lines of actions inside a node nor its condition, so they cannot move. */
  checkMovable(node: Nodes, branch: Branch): void {
    const template = this.#template
    const top = this.#original.find(node)
    if (top && template.branches.at(rangeOf(top.node).start) !== branch)
      this.refuse('This would move into or out of a condition or loop', top.node)
    eachNode(node, (each) => {
      const old = each.type === 'string' ? undefined : this.#original.find(each)
      if (!old || old.parent.type === 'root') return
      const hasOutputs =
        template.masked.isBlock(old.parent) &&
        template.extentOf(template.masked.of(old.parent, old.index)).outputs.length > 0
      if (hasOutputs || template.hasAsides(rangeOf(old.node)))
        this.refuse('The lines of actions inside this cannot move with it', old.node)
    })
  }

  /** Whether an action that ends at an offset takes away the white space after it. */
  trimsAfter(end: number): boolean {
    return /^-[}%#]\}$/.test(this.#template.textOf({start: Math.max(0, end - 3), end}))
  }

  trimsBefore(start: number): boolean {
    return /^\{[{%#]-$/.test(this.#template.textOf({start, end: start + 3}))
  }

  checkNotShared(entry: Entry): void {
    const shared = this.#template.sharedLinesOf(entry)
    if (shared !== undefined)
      this.refuse('The lines below this condition belong to this entry too', entry, shared)
  }

  /** `toYaml` writes `{}` for an empty value, unless a condition around it has ruled that out. */
  #writesEntries(output: Range): boolean {
    const text = this.#template.textOf(output)
    if (emptyCollection.test(text)) return false
    const [, argument, dumped = argument] = dumpedValue.exec(text) ?? []
    if (dumped === undefined) return /\b(?:n?indent|include|template)\b|\w\(/.test(text)
    let branch: Branch | undefined = this.#template.branches.at(output.start)
    for (; branch?.block; branch = branch.parent) {
      if (dumped === '.' || this.#template.textOf(branch.block.opener).includes(dumped)) return true
    }
    return false
  }

  #lastUseOf(name: string): number {
    this.#lastUses ??= new Map(
      this.#template.actions.flatMap((action) => {
        const words = this.#template.textOf(action).match(/\$?\w+/g) ?? []
        return words.map((word) => [word, action.start] as const)
      })
    )
    return this.#lastUses.get(name) ?? -1
  }

  #quote(action: Range): string {
    return quote(this.#template.textOf(action))
  }
}
