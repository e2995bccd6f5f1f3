import {
  type Alias,
  type Commented,
  type Comments,
  isScalar,
  type Member,
  type Nodes,
  type ObjectNode,
  type Value
} from '@redata/core'
import {copyTree, eachNode} from '@redata/core/internal'
import {formatOf, lacks} from '@redata/xpath/internal'
import type {DataEdit} from '../edit/data-edit.ts'
import {sourcesOf, valueIn} from '../edit/written-out-aliases.ts'
import type {Operand} from '../operand.ts'

type Part = Member | Value

/** Gives the data that came from an override its comments, anchors and aliases again. */
export class Carrier {
  readonly #data: DataEdit
  readonly #source: Operand
  readonly #keepsComments: boolean
  readonly #keepsAnchors: boolean
  /** The name that each anchored value of the override has in the result. */
  readonly #names = new Map<Value, string>()
  #taken: Set<string> | undefined

  constructor(data: DataEdit, source: Operand) {
    const format = formatOf(data.workspace.tree)
    this.#data = data
    this.#source = source
    this.#keepsComments = !lacks(format, 'comments')
    this.#keepsAnchors = !data.markup && !lacks(format, 'anchors')
  }

  /** For a new member or entry. `made` holds the data of `given`, perhaps without its nulls. */
  carry(given: Part, made: Part): void {
    this.#carry(given, made, this.#keepsComments)
  }

  /** For a value that replaces another, whose comments it has. */
  carryLinks(given: Value, made: Value): void {
    this.#carry(given, made, false)
  }

  #carry(top: Part, madeTop: Part, withComments: boolean): void {
    if (!withComments && !this.#keepsAnchors) return
    const pending: Array<[Part, Part]> = [[top, madeTop]]
    // A member and its value share the comments of the element that they stand for.
    let last: Comments | undefined
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [given, made] = next
      if (withComments && given.comments && given.comments !== last)
        this.#addComments(given.comments, made)
      last = given.comments
      if (this.#keepsAnchors && given.type !== 'member') this.#link(given, made as Value)
      // Last first, so that anchors are met before their aliases.
      for (const pair of childPairs(given, made).reverse()) pending.push(pair)
    }
  }

  #addComments(comments: Comments, made: Part): void {
    // An element stands for a value, or for an entry of a list.
    const held = made.type === 'member' && this.#data.markup ? valueIn(made) : undefined
    const home: Commented = (held?.type === 'array' ? held.children[0] : held) ?? made
    const sides = Object.entries(comments) as Array<[keyof Comments, Comments['before']]>
    home.comments = {...home.comments}
    for (const [side, list = []] of sides) {
      const copies = list.map(({type, value}) => ({type, value}))
      home.comments[side] = [...(home.comments[side] ?? []), ...copies]
    }
  }

  /** An alias is only offered: it takes the place of the data if it gives the same in the end. */
  #link(given: Value, made: Value): void {
    const {writtenOut, successions} = this.#data
    if (given.type === 'alias') {
      const first = successions.firstOf(made)
      const alias = {...this.#aliasFor(given), ...(made.comments && {comments: made.comments})}
      if (!writtenOut?.aliases.has(first)) writtenOut?.aliases.set(first, alias)
      return
    }
    if (given.anchor !== undefined) {
      made.anchor ??= this.#names.get(given) ?? this.#freeName(given.anchor)
      this.#names.set(given, made.anchor)
    }
    if (given.type === 'object' && made.type === 'object') this.#offerMergeKeys(given, made)
  }

  #offerMergeKeys(given: ObjectNode, made: ObjectNode): void {
    if (!given.children.some(({merge}) => merge)) return
    const named = new Map(made.children.map((member) => [member.name, member]))
    const written = given.children.flatMap((member): Member | [] => {
      if (!member.merge) return named.get(member.name) ?? []
      if (sourcesOf(member).some(({type}) => type !== 'alias')) return []
      return copyTree(member, <Node extends Nodes>(node: Node): Node => {
        const {start: _start, end: _end, position: _position, ...copy} = node
        return (node.type === 'alias' ? this.#aliasFor(node) : copy) as Node
      })
    })
    this.#data.writtenOut?.heirs.set(made, written)
  }

  /** If its anchor has not come along, it may still suit the base's anchor of that name. */
  #aliasFor(alias: Alias): Alias {
    return {type: 'alias', name: this.#names.get(this.#source.aliases.resolve(alias)) ?? alias.name}
  }

  /** A name that the base has would capture the base's aliases. */
  #freeName(wanted: string): string {
    if (!this.#taken) {
      const taken = new Set<string>()
      eachNode(this.#data.top.content, (node) => 'anchor' in node && taken.add(node.anchor ?? ''))
      this.#taken = taken
    }
    let name = wanted
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}${count}`
    return name
  }
}

/** The children of a part of the override, each with what was made of it. */
function childPairs(given: Part, made: Part): Array<[Part, Part]> {
  if (given.type === 'alias' || made.type === 'alias' || isScalar(given) || isScalar(made))
    return []
  const named = new Map(
    made.type === 'object' ? made.children.map((each) => [each.name, each]) : []
  )
  return (given.children as Part[]).flatMap((child, index): Array<[Part, Part]> => {
    const partner = child.type === 'member' ? named.get(child.name) : made.children[index]
    return partner ? [[child, partner]] : []
  })
}
