import type {Context, Parent, Range} from '@redata/core'
import {type Action, type Dialect, dialectOf, findActions} from './actions.ts'
import {Branches, commonBranch, excludeEachOther, firstFrom} from './branches.ts'
import {Entries, type Entry} from './entries.ts'
import {checkReserved, Placeholders} from './placeholders.ts'
import {type Aside, Mask} from './read/mask.ts'
import type {Misfit} from './read/misfits.ts'
import {type Piece, piecesOf, withoutDefinitions, withoutRanges} from './read/pieces.ts'

/** An entry together with the actions below it that write a part of its value. */
export interface Extent extends Range {
  /** The actions after its YAML that write into it. */
  outputs: Aside[]
  /** The next action that writes, if it cannot be told whether that is one of them. */
  doubtful: Range | undefined
}

/** A template's text, its actions, and the YAML that stands for it. */
export class Template {
  readonly source: Entries
  readonly masked: Entries
  readonly dialect: Dialect
  readonly actions: readonly Action[]
  readonly pieces: readonly Piece[]
  readonly asides: readonly Aside[]
  readonly branches: Branches
  readonly misfits: readonly Misfit[]
  readonly placeholders = new Placeholders()

  constructor(text: string, context: Context, misfits: readonly Misfit[]) {
    checkReserved(text, context)
    this.misfits = misfits
    this.source = new Entries(text)
    this.dialect = dialectOf(text)
    this.actions = findActions(text, this.dialect, context)
    this.branches = new Branches(text, this.actions, context)
    const actions = withoutRanges(this.actions, misfits)
    this.pieces = piecesOf(text, withoutDefinitions(actions, this.branches), this.branches)
    let mask = new Mask(text, this.pieces, this.placeholders)
    // Where a file has nothing but definitions, they are what its reader is after.
    if (!/^[ \t]*(?!---)[^\s#]/m.test(mask.text) && this.actions.some(({defines}) => defines)) {
      this.pieces = piecesOf(text, actions, this.branches)
      mask = new Mask(text, this.pieces, this.placeholders)
    }
    this.asides = mask.asides
    this.masked = new Entries(mask.text)
  }

  textOf({start, end}: Range): string {
    return this.source.text.slice(start, end)
  }

  hasAsides({start, end}: Range): boolean {
    return (this.asides[firstFrom(this.asides, start)]?.start ?? end) < end
  }

  /** The asides between an offset and the next token of YAML. */
  asidesAfter(offset: number): Aside[] {
    return within(this.asides, {start: offset, end: this.masked.syntax.skip(offset)})
  }

  /** How far an entry reaches. It takes in the ends of the blocks that it opens, where they follow. */
  extentOf(entry: Entry): Extent {
    const {branches} = this
    const home = branches.at(entry.start)
    const following = this.asidesAfter(entry.end)
    const outputs: Aside[] = []
    let doubtful: Range | undefined
    for (const aside of following) {
      if (aside.role !== 'output') continue
      const isInReach = commonBranch(home, branches.at(aside.start)) === home
      const belongs = this.#writesInto(aside, entry, isInReach)
      if (belongs === undefined) doubtful = aside
      if (!belongs) break
      outputs.push(aside)
    }

    const last = outputs.at(-1)?.end ?? entry.end
    const isHome = (offset: number): boolean => offset >= last && branches.at(offset) === home
    const end = [last, ...following.map((aside) => aside.end)].find(isHome) ?? last
    doubtful ??= this.misfitsBelow(entry).find((misfit) => misfit.end > end)
    return {start: entry.start, end, outputs, doubtful}
  }

  /**
   * Each branch of a condition may give its own key or dash to the lines below the condition. This
   * is where they start, for an entry that ends a branch other than the last.
   */
  sharedLinesOf(entry: Entry): number | undefined {
    const {branches, masked} = this
    const leaving = this.asidesAfter(this.extentOf(entry).end).find(({role}) => role === 'else')
    const block = leaving && branches.blockOf(leaving)
    if (!block || block.start > entry.start || entry.column === -1) return undefined
    const next = masked.syntax.skip(block.end)
    return next < masked.text.length && masked.column(next) > entry.column ? next : undefined
  }

  /** The branches that are kept aside after an entry, and whose lines may be a part of it. */
  misfitsBelow({node, start, end, column}: Entry): Misfit[] {
    const {branches, masked} = this
    return this.misfits.filter((misfit) => {
      const isUnderKey = node.type === 'member' && misfit.startsWithDash && misfit.column === column
      return (
        (misfit.column > column || isUnderKey) &&
        end <= misfit.start &&
        misfit.follows <= masked.lineEnd(end) &&
        !excludeEachOther(branches.at(start), branches.at(misfit.start))
      )
    })
  }

  /** The actions that write into an entry's collection itself, and not into one of its children. */
  ownOutputs(entry: Entry): Range[] {
    const parent = entry.value as Parent
    const extent = this.extentOf(entry)
    const outputs: Range[] = []
    let start = extent.start
    for (let index = 0; index <= parent.children.length; index++) {
      const child = index < parent.children.length ? this.masked.of(parent, index) : undefined
      for (const aside of within(this.asides, {start, end: child?.start ?? extent.end}))
        if (aside.role === 'output') outputs.push(aside)
      if (child) start = this.extentOf(child).end
    }
    const {doubtful} = extent
    return doubtful && !this.misfits.some((misfit) => misfit === doubtful)
      ? [...outputs, doubtful]
      : outputs
  }

  #writesInto({indent}: Aside, {value, column}: Entry, isInReach: boolean): boolean | undefined {
    if (indent !== undefined && indent > column) return true
    if (!isInReach || (indent !== undefined && indent < column)) return false
    const isBlockScalar = this.masked.isBlockScalar(value)
    const isEmpty = value.start === value.end
    if (indent === undefined) {
      if (isEmpty || (isBlockScalar && 'value' in value && value.value === '')) return true
      return isBlockScalar || this.masked.isBlock(value) ? undefined : false
    }
    // A list may stand in the column of its key, so more items and more keys look the same there.
    if (this.masked.text[this.masked.lineStart(value.start ?? 0) + column] === '-')
      return value.type === 'array' ? undefined : false
    return isEmpty
  }
}

/** Those of some ordered ranges that start within another. */
export function within<Each extends Range>(list: readonly Each[], {start, end}: Range): Each[] {
  return list.slice(firstFrom(list, start), firstFrom(list, end))
}
