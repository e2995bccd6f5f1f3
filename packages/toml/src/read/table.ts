import type {Member, ObjectNode} from '@redata/core'

/**
 * What has defined a table, which decides what may add to it. `implied` is a table that was only
 * named on the way to another, as `a` is by `[a.b]`. `entry` is one that `[[a]]` began.
 */
export type Definition = 'implied' | 'header' | 'entry' | 'dotted'

/** Up to this many members, a search is faster than a map. */
const mostSearched = 12

/** A table that may still get members. */
export class Table {
  readonly node: ObjectNode
  /** The member that holds it, or its list. The top and inline tables have none. */
  readonly member: Member | undefined
  definition: Definition
  /** Where it was defined, for the message about a second definition. */
  definedAt: number
  #members: Map<string, Member> | undefined
  #tables: Map<string, Table> | undefined

  constructor(node: ObjectNode, definition: Definition, member?: Member) {
    this.node = node
    this.member = member
    this.definition = definition
    this.definedAt = node.start as number
  }

  find(name: string): Member | undefined {
    const {children} = this.node
    if (children.length <= mostSearched) {
      for (const member of children) if (member.name === name) return member
      return undefined
    }
    this.#members ??= new Map(children.map((member) => [member.name, member]))
    return this.#members.get(name)
  }

  add(member: Member): void {
    this.node.children.push(member)
    this.#members?.set(member.name, member)
  }

  /** The table that a name leads to: of a list of tables, the last. Inline ones are closed. */
  inner(name: string): Table | undefined {
    return this.#tables?.get(name)
  }

  setInner(name: string, table: Table): void {
    this.#tables ??= new Map()
    this.#tables.set(name, table)
  }
}
