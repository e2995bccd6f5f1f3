import type {Comment, Commented, Leaf, Nodes, Parent, Root, Splice} from '@redata/core'
import {isParent} from '@redata/core'
import type {Differ} from '@redata/core/internal'
import {call, pairUp, run, type Task, unpaired} from '@redata/core/internal'
import {type Cell, cellsAt, spanOf} from './cells.ts'
import {type CommentChanges, changeComments, commentsAround, heldValue} from './comment-changes.ts'
import {Commenter, cutItem, newItem, reindent} from './items.ts'
import {type Item, joinAnew, joinInPlace} from './join.ts'
import {type Original, rangeOf} from './original.ts'
import {childPrecedent, neighbourPrecedent} from './precedents.ts'
import type {KeptLayout, Layout, LayoutRules, NewLayout, OldChild, Precedent} from './rules.ts'
import {changedWindow, childrenIn} from './window.ts'

interface Printed extends Splice {
  /** The part of the original that was written anew, with any comments that stood in it. */
  cleared?: {start: number; end: number} | undefined
}

/** Prints a changed tree: copies what is equal, and asks the format for the rest. */
export class Printer<Placement> {
  readonly #format: LayoutRules<Placement>
  readonly #original: Original
  readonly #differ: Differ
  readonly #commenter: Commenter
  readonly #anew: ReadonlySet<Nodes>

  /** The nodes in `anew` take neither text nor style from the original; their children may. */
  constructor(
    format: LayoutRules<Placement>,
    original: Original,
    differ: Differ,
    anew: ReadonlySet<Nodes>
  ) {
    this.#anew = anew
    this.#format = format
    this.#original = original
    this.#differ = differ
    this.#commenter = new Commenter(format.comments, original.eol)
  }

  print(root: Root): string {
    const {tree, text, eol} = this.#original
    const layout = this.#format.keep(tree, root, this.#format.top) as KeptLayout<Placement>
    const header = newItem('')
    this.#commenter.addBefore(header, root.comments?.before ?? [], layout)
    const {added} = this.#changeComments(commentsBelow(tree), commentsBelow(root), 0)
    if (tree.children.length > 0 && root.children.length > 0) {
      return header.before + run(this.#editList(tree, root, layout, added)).text
    }
    // With no document on one side, there is no place to take over: only comments can stay.
    const wasEmpty = tree.children.length === 0
    const comments = wasEmpty ? added : commentsBelow(root)
    const rest = run(this.#newList(root, {...layout, open: '', close: ''}, undefined, comments))
    const parts = [wasEmpty ? this.#original.slice(0, text.length) : '', rest.text.trimStart()]
    return header.before + parts.map((part) => (/[^\r\n]$/.test(part) ? part + eol : part)).join('')
  }

  /** The text of `node` in the place of an old child. */
  *#edit(oldChild: OldChild, node: Nodes, placement: Placement): Task<Printed> {
    const old = oldChild.node
    const span = spanOf(old)
    const isSame = isParent(old) ? this.#differ.same(old, node) : this.#differ.sameItself(old, node)
    // Here and below, fields are spelt out: adding one to a spread copy is many times slower in V8.
    if (isSame)
      return {start: span.start, end: span.end, text: this.#original.slice(span.start, span.end)}

    const hasMoved = node.start !== old.start && this.#original.find(node) !== undefined
    const mayKeep = old.type === node.type && isParent(old) && !hasMoved && !this.#anew.has(node)
    const layout = mayKeep && this.#format.keep(old, node as Parent, placement)
    if (layout && [old, node as Parent].every((each) => childrenIn(each, layout).length > 0)) {
      const {splices} = this.#original
      const mark = splices.length
      splices.push(...(layout.relabel ?? []))
      const printed = heldValue(old)
        ? yield* this.#editHolder(old, node as Parent, layout)
        : yield* this.#editList(old, node as Parent, layout, this.#changeInside(old, node))
      splices.length = mark
      return printed
    }

    const replacement = this.#format.clear?.(oldChild, node, placement)
    const start = Math.min(span.start, replacement?.start ?? span.start)
    const text = yield* call(
      this.#create(node, replacement?.placement ?? placement, {node: old, isSelf: true})
    )
    const cleared = {start: replacement?.keptUpTo ?? start, end: span.end}
    return {start, end: replacement?.end ?? span.end, text, cleared}
  }

  *#editHolder(old: Parent, node: Parent, layout: Layout<Placement>): Task<Printed> {
    const oldChild = {node: old.children[0] as Nodes, parent: old, index: 0}
    const value = yield* call(this.#edit(oldChild, node.children[0] as Nodes, layout.inner))
    const {start, end, text} = this.#within(old, value)
    return {start, end, text, cleared: value.cleared}
  }

  *#editList(
    old: Parent,
    node: Parent,
    layout: Layout<Placement>,
    added: Comment[]
  ): Task<Printed> {
    const original = this.#original
    const {oldChildren, nodes} = changedWindow(old, node, layout, this.#differ, added.length > 0)
    const olds = oldChildren.map((oldChild) => oldChild.node)
    const cells = cellsAt(oldChildren, layout, original, this.#format)
    const pairs = pairUp(olds, nodes, {
      same: (left, right) => this.#differ.same(left, right),
      hasMoved: (each) => original.find(each) !== undefined
    })

    const items: Item[] = []
    let near = 0
    for (const [index, child] of nodes.entries()) {
      const cell = pairs[index] as number
      if (cell === unpaired || this.#anew.has(child)) {
        items.push(
          yield* this.#placeItem(child, node, layout, neighbourPrecedent(olds, near, child))
        )
      } else {
        near = cell
        const item = yield* this.#editItem(cells[cell] as Cell, child, layout)
        item.cell = cell
        items.push(item)
      }
    }

    this.#commenter.addAfter(items.at(-1) as Item, added, layout, true)
    return this.#within(old, joinInPlace(items, cells, layout, original))
  }

  /** The text of an old parent, with a part of it replaced. */
  #within(old: Parent, part: Splice): Splice {
    const span = spanOf(old)
    const start = Math.min(span.start, part.start)
    const end = Math.max(span.end, part.end)
    const text =
      this.#original.slice(start, part.start) + part.text + this.#original.slice(part.end, end)
    return {start, end, text}
  }

  *#editItem(cell: Cell, node: Nodes, list: Layout<Placement>): Task<Item> {
    const original = this.#original
    const indent = original.startsLine(cell.start) ? original.indentAt(cell.start) : list.indent
    const layout = indent === list.indent ? list : {...list, indent}
    const mark = original.splices.length
    const [before, after] = (['before', 'after'] as const).map((side) =>
      this.#changeComments(commentsAround(cell.node, side), commentsAround(node, side), cell.start)
    ) as [CommentChanges, CommentChanges]
    const body = yield* call(this.#edit(cell, node, layout.inner))
    const item = cutItem(cell, body, original)
    original.splices.length = mark

    const {start = 0, end = 0} = body.cleared ?? {}
    const wasCleared = (comment: Comment): boolean =>
      rangeOf(comment).start >= start && rangeOf(comment).end <= end
    const touchesPrevious =
      cell.from === cell.start && /[[{,]/.test(original.text.charAt(cell.start - 1))
    if (touchesPrevious && before.added.length > 0) item.before = ' '
    this.#commenter.addBefore(item, [...before.kept.filter(wasCleared), ...before.added], layout)
    this.#commenter.addAfter(item, [...after.kept.filter(wasCleared), ...after.added], layout)
    const keepsFirstLine = cell.from === cell.start || before.kept[0]?.start === cell.from
    item.indent = keepsFirstLine ? cell.indent : layout.indent
    return item
  }

  /** An item that is new to its list. If it comes from another, it brings its text along. */
  *#placeItem(
    node: Nodes,
    parent: Parent,
    layout: Layout<Placement>,
    precedent: Precedent | undefined
  ): Task<Item> {
    const oldChild = this.#anew.has(node) ? undefined : this.#original.find(node)
    const move =
      oldChild?.parent.type === parent.type
        ? this.#format.move(oldChild, node, layout.inner)
        : undefined
    if (oldChild && move) {
      const [cell] = cellsAt([oldChild], layout, this.#original, this.#format) as [Cell]
      // The changes in force are for the text that stays, which may lie around this too.
      const suspended = this.#original.splices.splice(0)
      const item = yield* this.#editItem(cell, node, {
        ...layout,
        inner: move.placement,
        indent: move.from
      })
      for (const splice of suspended) this.#original.splices.push(splice)
      return reindent({...item, indent: undefined}, move.from, move.to)
    }
    const item = newItem(
      (layout.marker ?? '') + (yield* call(this.#create(node, layout.inner, precedent)))
    )
    item.sharesLine = layout.sharesLine?.(node)
    this.#commenter.addBefore(item, commentsAround(node, 'before'), layout)
    this.#commenter.addAfter(item, commentsAround(node, 'after'), layout)
    return item
  }

  /** The text of a node that is written anew, without the comments around it. */
  *#create(node: Nodes, placement: Placement, given: Precedent | undefined): Task<string> {
    const self = this.#original.find(node)
    const nearest = self ? {node: self.node, isSelf: true} : given
    const precedent = this.#anew.has(node) ? undefined : nearest
    if (!isParent(node)) return this.#format.spell(node as Leaf, placement, precedent)
    const layout = this.#format.create(node, placement, precedent)
    const value = heldValue(node)
    if (value) {
      const text = yield* call(
        this.#create(value, layout.inner, childPrecedent(precedent, value, 0))
      )
      return layout.open + text + layout.close
    }
    const inside = (node as Commented).comments?.inside ?? []
    const {text, endsLine} = yield* this.#newList(node, layout, precedent, inside)
    const needsBreak = endsLine && /^[^\r\n]/.test(layout.close)
    return (
      layout.open + text + (needsBreak ? this.#original.eol + layout.indent : '') + layout.close
    )
  }

  *#newList(
    node: Parent,
    layout: NewLayout<Placement>,
    precedent: Precedent | undefined,
    inside: readonly Comment[]
  ): Task<{text: string; endsLine: boolean}> {
    const items: Item[] = []
    for (const [index, child] of childrenIn(node, layout).entries()) {
      items.push(
        yield* this.#placeItem(child, node, layout, childPrecedent(precedent, child, index))
      )
    }
    const last = items.at(-1) ?? newItem('')
    this.#commenter.addAfter(last, inside, layout, true)
    const text = items.length > 0 ? joinAnew(items, layout, this.#original.eol) : last.afterComma
    return {text, endsLine: last.endsLine}
  }

  #changeInside(old: Commented, node: Commented): Comment[] {
    return this.#changeComments(old.comments?.inside ?? [], node.comments?.inside ?? [], 0).added
  }

  #changeComments(olds: Comment[], comments: Comment[], nodeStart: number): CommentChanges {
    return changeComments(olds, comments, nodeStart, this.#original, this.#format.comments)
  }
}

function commentsBelow({comments}: Root): Comment[] {
  return [...(comments?.inside ?? []), ...(comments?.after ?? [])]
}
