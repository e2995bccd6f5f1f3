import type {Commented, Nodes, Parent, Splice} from '@redata/core'
import {rangeOf} from '@redata/kit'
import {type Branch, commonBranch} from '../branches.ts'
import type {Entry} from '../entries.ts'
import type {Tools} from './tools.ts'

/** New entries that follow each other, and the index of the old one that they come after, or -1. */
export interface Addition {
  after: number
  entries: Array<{node: Nodes; printed: Entry}>
}

/** Adds and removes the entries of one block mapping or list. */
export class CollectionEdit {
  readonly #tools: Tools
  readonly #holder: Entry
  readonly #entries: Entry[]
  readonly #removed: ReadonlySet<Nodes>
  readonly #column: number
  /** Where new entries belong: under no condition that the parent, or any sibling, is not under. */
  readonly #branch: Branch
  #anyPlace: number | Entry | undefined

  constructor(tools: Tools, holder: Entry, removed: ReadonlySet<Nodes>) {
    const {masked, branches} = tools.template
    const parent = holder.value as Parent
    this.#tools = tools
    this.#holder = holder
    this.#removed = removed
    this.#entries = parent.children.map((_, index) => masked.of(parent, index))
    this.#column = this.#entries[0]?.column ?? 0
    this.#branch = [holder, ...this.#entries]
      .map(({start}) => branches.at(start))
      .reduce(commonBranch)
  }

  splices(additions: readonly Addition[]): Splice[] {
    const [first] = this.#entries as [Entry]
    if (additions.length > 0) {
      this.#tools.guard.checkNeverEmpty(this.#holder)
      this.#tools.guard.checkOneShape(this.#holder, first)
    }
    const gone = this.#entries.filter(({node}) => this.#removed.has(node))
    const splices = gone.map((entry) => this.#remove(entry))
    const front = additions[0]?.after === -1 ? additions[0] : undefined
    const losesDashLine = gone[0] === first && this.#sharesDash(first)
    if (losesDashLine) splices[0] = this.#refill(splices, front)
    const rest = losesDashLine && front ? additions.slice(1) : additions
    return [...rest.map((addition) => this.#add(addition)), ...splices]
  }

  /** Removes all entries, and writes `{}` or `[]` so that the value keeps its type. */
  empty(): Splice[] {
    const {masked} = this.#tools.template
    const {node, value, start, column} = this.#holder
    this.#tools.guard.checkNotShared(this.#holder)
    this.#tools.guard.checkNoMisfit(this.#holder)
    const text = value.type === 'object' ? '{}' : '[]'
    const splices = this.#entries.map((entry) => this.#remove(entry))
    const [first] = this.#entries as [Entry]
    if (column === -1)
      return [{start: first.start, end: this.#endOf(first), text}, ...splices.slice(1)]
    const colon = node.type === 'member' ? masked.syntax.keyOf(node, false).colon : start
    const at = value.anchor || value.tag ? masked.syntax.endOfProperties(value) : (colon ?? 0) + 1
    return [{start: at, end: at, text: ` ${text}`}, ...splices]
  }

  #remove(entry: Entry): Splice {
    const {lines, guard} = this.#tools
    const range = {start: lines.startWithComments(entry), end: this.#endOf(entry)}
    guard.checkRemovable(range)
    guard.checkIndentKept(entry, range)
    return lines.remove(range)
  }

  #endOf(entry: Entry): number {
    const {lines, guard} = this.#tools
    return lines.endOfComments(guard.wholeExtent(entry).end, entry.column)
  }

  /** Gives the line of a dash, whose first entry goes, to a new entry or to the next that stays. */
  #refill(removals: readonly Splice[], front: Addition | undefined): Splice {
    const {template, lines} = this.#tools
    const [removal] = removals as [Splice]
    const {start} = this.#entries[0] as Entry
    if (front) return {start, end: removal.end, text: this.#spell(front).trimStart()}
    const next = this.#entries[1]
    const isBelow = next && template.source.skip(/\s*/y, removal.end) === next.start
    if (!isBelow || this.#removed.has(next.node) || lines.startWithComments(next) < next.start)
      return removal
    return {start, end: next.start, text: ''}
  }

  #add(addition: Addition): Splice {
    const {lines, guard, eol, template} = this.#tools
    const isList = this.#holder.value.type === 'array'
    const place = this.#placeBehind(addition.after) ?? (isList ? undefined : this.#findAnyPlace())
    if (place === undefined) {
      const reason = `There is no place for a new ${isList ? 'item here' : 'key'} that is outside the conditions and loops around its neighbours`
      return guard.refuse(reason, this.#entries[addition.after] ?? this.#holder)
    }
    const text = this.#spell(addition)
    if (typeof place !== 'number') {
      const {start} = place
      return {start, end: start, text: text.trimStart() + eol + ' '.repeat(this.#column)}
    }
    const model = addition.after > 0 ? this.#entries[addition.after] : undefined
    const modelLine = model && template.source.lineStart(lines.startWithComments(model))
    const isSpaced = modelLine && text.includes(eol) && lines.followsBlankLine(modelLine)
    return lines.insert(place, isSpaced ? eol + text : text)
  }

  /** The start of a line between an entry and the next, or that next entry if it follows a dash. */
  #placeBehind(index: number): number | Entry | undefined {
    const {template, lines} = this.#tools
    const [entry, next] = [this.#entries[index], this.#entries[index + 1]]
    const before = next && this.#placeBefore(next)
    if (!entry) {
      const {node} = this.#holder
      const colon = node.type === 'member' && template.masked.syntax.keyOf(node, false).colon
      const hasNoProperties = rangeOf(this.#holder.value).start === next?.start
      if (before !== undefined || !colon || !hasNoProperties) return before
      return lines.placeAfter(colon + 1, this.#column, this.#branch)
    }
    if (template.sharedLinesOf(entry) !== undefined) return undefined
    const {end, doubtful} = template.extentOf(entry)
    if (!doubtful) return lines.placeAfter(end, this.#column, this.#branch) ?? before
    // Whatever such an action writes, an item after it is in the same list.
    const isList = this.#holder.value.type === 'array'
    return (
      before ?? (isList ? lines.placeAfter(doubtful.end, this.#column, this.#branch) : undefined)
    )
  }

  #placeBefore(entry: Entry): number | Entry | undefined {
    const {template, lines} = this.#tools
    const start = lines.startWithComments(entry)
    if (template.branches.at(start) !== this.#branch) return undefined
    if (template.source.before(start).trim() === '') return template.source.lineStart(start)
    return this.#sharesDash(entry) && !this.#removed.has(entry.node) ? entry : undefined
  }

  /** The order of keys does not matter, so the last gap with a place will do. */
  #findAnyPlace(): number | Entry | undefined {
    for (let index = this.#entries.length - 1; index >= -1; index--)
      this.#anyPlace ??= this.#placeBehind(index)
    return this.#anyPlace
  }

  #sharesDash({start}: Entry): boolean {
    return /-[ \t]+$/.test(this.#tools.template.source.before(start))
  }

  #spell({entries}: Addition): string {
    const {guard, lines, textOf, eol} = this.#tools
    const indent = ' '.repeat(this.#column)
    const spelt = entries.flatMap(({node, printed}) => {
      guard.checkMovable(node, this.#branch)
      const comments = lines.spellComments((node as Commented).comments?.before)
      return [...comments, textOf(printed, this.#column)].map((line) => indent + line)
    })
    return spelt.join(eol)
  }
}
