import type {Change, Comments, Member, Nodes, ObjectNode, Parent, Splice, Value} from '@redata/core'
import {isScalar} from '@redata/core'
import {rangeOf} from '@redata/kit'
import {heldBy, labelsBelow} from '../nodes.ts'
import {isName} from '../read/scanner.ts'
import type {Printer} from '../write/printer.ts'
import {spellName, spellText} from '../write/spell.ts'
import {blocksOf, inTextOrder, type Statement, statementsOf} from '../write/statements.ts'
import {type Anchor, BodyEdit} from './body.ts'
import {pathOf} from './literal.ts'
import {type BodyPlace, statementsIn} from './places.ts'
import type {Source} from './source.ts'

/** Turns changes of members and lists into changes of attributes and blocks, wherever those stand. */
export class StatementEdit {
  /** The attributes and blocks that go. */
  readonly removed: Set<Nodes> = new Set()
  readonly #source: Source
  readonly #printer: Printer
  readonly #bodies = new Map<Nodes, BodyEdit>()
  readonly #names = new Map<Nodes, string>()
  readonly #comments = new Map<Nodes, Comments>()
  readonly #gone = new Set<Nodes>()
  readonly #renames: Array<[Change & {type: 'rename'}, BodyPlace]> = []
  /** The last place that was looked for, as many new nodes may follow one old one. */
  #latest: {key: unknown[]; anchor: Anchor} | undefined

  constructor(source: Source, printer: Printer, changes: readonly Change[]) {
    this.#source = source
    this.#printer = printer
    for (const change of changes) {
      if (change.type === 'rename') this.#names.set(change.old, change.name)
      if (change.type === 'comments') this.#comments.set(change.old, change.comments)
      if (change.type === 'remove') this.#gone.add(change.old)
    }
  }

  take(change: Exclude<Change, {type: 'comments'}>, place: BodyPlace): void {
    if (change.type === 'rename') {
      this.#renames.push([change, place])
      return
    }
    const path = bodyPathOf(change, place)
    const body =
      this.#bodies.get(place.body) ?? new BodyEdit(this.#source, this.#printer, place.body, path)
    this.#bodies.set(place.body, body)
    const olds = change.type === 'insert' ? [] : statementsIn(change.old, change.parent)
    for (const old of olds) this.removed.add(old)
    if (change.type === 'remove') return
    const statements = this.#statementsFor(change.node, change.parent, place, path)
    const anchor = change.type === 'insert' ? this.#anchorFor(change, place, body) : {node: olds[0]}
    body.add(anchor, inTextOrder(statements))
  }

  /** Removals come last, as it is writing the new text that fills `movedComments`. */
  splices(movedComments: ReadonlySet<Nodes>): Splice[] {
    const bodies = [...this.#bodies.values()]
    return [
      ...bodies.flatMap((body) => body.insertions(this.removed)),
      ...this.#renames.flatMap((each) => this.#rename(...each)),
      ...bodies.flatMap((body) => body.removals(this.removed, movedComments))
    ]
  }

  #statementsFor(node: Nodes, parent: Parent, {header}: BodyPlace, path: string): Statement[] {
    const {context} = this.#source
    const last = header.at(-1)
    if (!last) return statementsOf(node as Member, path, context)
    const names = header.map((member) => this.#names.get(member) ?? member.name)
    const labels = labelsBelow(last) ?? 0
    if (node.type === 'member')
      return blocksOf(heldBy(node), [...names, node.name], labels - 1, path, context)
    if (parent.type === 'array')
      return blocksOf({type: 'array', children: [node as Value]}, names, 0, path, context)
    if (header.length > 1 || !isScalar(node))
      return blocksOf(node as Value, names, labels, path, context)
    const comments = this.#comments.get(last)
    return [{node: {type: 'member', name: names[0] as string, children: [node], comments}}]
  }

  #anchorFor(change: Change & {type: 'insert'}, {body}: BodyPlace, edit: BodyEdit): Anchor {
    const {parent, after, node, from} = change
    const isAttribute = parent === body && !from && labelsBelow(node) === undefined
    const key = [parent, after, isAttribute]
    if (this.#latest?.key.every((each, index) => each === key[index])) return this.#latest.anchor

    const siblings: Nodes[] = parent.children
    const isLast = after === siblings.findLast((sibling) => !this.#gone.has(sibling))
    const within = (olds: Nodes[]): Nodes[] =>
      olds
        .flatMap((old) => statementsIn(old, parent))
        .sort((left, right) => rangeOf(left).start - rangeOf(right).start)
    let anchor: Anchor
    if (!after) anchor = {node: within(siblings.slice(0, 1))[0], isBefore: true}
    else if (!isLast) anchor = {node: within([after]).at(-1)}
    // By custom, attributes come before blocks.
    else if (isAttribute) anchor = {node: edit.statements.findLast(({header}) => !header)?.node}
    else anchor = {node: within(siblings).at(-1)}
    this.#latest = {key, anchor}
    return anchor
  }

  #rename({old, parent, name, path}: Change & {type: 'rename'}, {header}: BodyPlace): Splice[] {
    const source = this.#source
    const {context} = source
    const nodes = statementsIn(old, parent).filter((node) => !this.removed.has(node))
    return nodes.map((node) => {
      const word =
        node.type === 'member'
          ? source.keyOf(node)
          : source.headerOf(node as ObjectNode).words[header.length]
      const {start, end} = word as {start: number; end: number}
      const isQuoted = header.length > 0 && (source.text[start] === '"' || !isName(name))
      const text = isQuoted
        ? spellText(name, old, context)
        : spellName(name, old, pathOf(path), context)
      return {start, end, text}
    })
  }
}

function bodyPathOf({path, parent}: Change, {header}: BodyPlace): string {
  return pathOf(path.slice(0, -header.length - (parent.type === 'member' ? 0 : 1)))
}
