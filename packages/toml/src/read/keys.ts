import type {ArrayNode, Member, Node, ObjectNode, Range, Value} from '@redata/core'
import {noChildren, quote} from '@redata/kit'
import type {Scanner} from './scanner.ts'
import {readKey} from './strings.ts'
import {type Definition, Table} from './table.ts'

const dot = 0x2e

/** One part of a dotted key, and what it names. */
export interface KeyPart extends Range {
  member: Member
  /** The table that it leads to. The last part of a pair's key has none. */
  table: ObjectNode | undefined
}

/** Reads dotted keys, makes the tables and members that they name, and refuses a second definition. */
export class KeyReader {
  /** The parts of the last key, if they are asked for. */
  parts: KeyPart[] | undefined
  /** The tables that were made on the way, with their members, until their `end` is known. */
  readonly unfinished: Node[] = []
  /** How many nodes it has made. */
  count = 0
  readonly #scanner: Scanner
  #name = ''
  #keyStart = 0
  #start = 0
  #end = 0

  constructor(scanner: Scanner, keepsParts: boolean) {
    this.#scanner = scanner
    this.parts = keepsParts ? [] : undefined
  }

  /** Reads the key of a pair, and gives its member, which has no value yet. */
  pair(table: Table): Member {
    const parent = this.#readPath(table, 'dotted')
    const member = this.#addMember(parent, noChildren)
    this.#keepPart(member, undefined)
    return member
  }

  /** Reads the key of a header, and gives its table. */
  header(top: Table, definition: 'header' | 'entry'): Table {
    const parent = this.#readPath(top, 'implied')
    let table = parent.inner(this.#name)
    if (!table) {
      table = this.#addTable(parent, definition)
    } else if (definition === 'entry' && table.definition === 'entry') {
      table = this.#addTable(parent, definition, table.member)
    } else if (definition === 'header' && table.definition === 'implied') {
      this.#define(table, definition)
    } else {
      this.#failRedefined(table)
    }
    this.#keepPart(table.member as Member, table.node)
    return table
  }

  /** Ends the unfinished nodes from an index on. */
  finish(first: number, end: number): void {
    const {unfinished} = this
    while (unfinished.length > first) (unfinished.pop() as Node).end = end
  }

  /** Reads all parts, and gives the table that holds the last. */
  #readPath(from: Table, definition: 'implied' | 'dotted'): Table {
    const scanner = this.#scanner
    if (this.parts) this.parts = []
    this.#keyStart = scanner.at
    for (let table = from, depth = 0; ; depth++) {
      this.#start = scanner.at
      this.#name = readKey(scanner)
      this.#end = scanner.at
      if (scanner.skipBlanks() !== dot) return table
      if (depth > scanner.context.limits.maxDepth)
        scanner.context.failLimit('maxDepth', this.#start)
      scanner.at++
      scanner.skipBlanks()
      table = table.inner(this.#name) ?? this.#addTable(table, definition)
      if (definition === 'dotted' && table.definition !== 'dotted') {
        if (table.definition !== 'implied') this.#failRedefined(table)
        this.#define(table, definition)
      }
      this.#keepPart(table.member as Member, table.node)
    }
  }

  #define(table: Table, definition: Definition): void {
    table.definition = definition
    table.definedAt = this.#start
  }

  /** `list` is the member of a list of tables that is there already. */
  #addTable(parent: Table, definition: Definition, list?: Member): Table {
    const [start, end] = [this.#start, this.#end]
    const node: ObjectNode = {type: 'object', children: [], start, end}
    let member = list
    if (member) {
      const entries = member.children[0] as ArrayNode
      entries.children.push(node)
    } else {
      const value: Value =
        definition === 'entry' ? {type: 'array', children: [node], start, end} : node
      member = this.#addMember(parent, [value])
      this.unfinished.push(member, value)
    }
    this.count++
    this.unfinished.push(node)
    const table = new Table(node, definition, member)
    parent.setInner(this.#name, table)
    return table
  }

  #addMember(parent: Table, children: Value[]): Member {
    const name = this.#name
    const first = parent.find(name)
    if (first) {
      const isInline = first.children[0]?.type === 'object' && !parent.inner(name)
      const detail = isInline ? ' as an inline table, which nothing can add to' : ''
      this.#failTwice('duplicate-key', detail, first.start as number)
    }
    const member: Member = {type: 'member', name, children, start: this.#start, end: this.#end}
    parent.add(member)
    this.count++
    return member
  }

  #keepPart(member: Member, table: ObjectNode | undefined): void {
    this.parts?.push({start: this.#start, end: this.#end, member, table})
  }

  #failRedefined({definition, definedAt}: Table): never {
    const how = {
      implied: ' as a table',
      header: ' as a table',
      entry: ' as a list of tables',
      dotted: ' by dotted keys'
    }
    return this.#failTwice('duplicate-table', how[definition], definedAt)
  }

  #failTwice(ruleId: string, how: string, first: number): never {
    const {context, text} = this.#scanner
    const place = {start: this.#keyStart, end: this.#end}
    const line = context.locate(first)?.line
    const where = line === undefined ? '' : ` on line ${line}`
    const reason = `${quote(text.slice(place.start, place.end))} is already defined${where}${how}`
    return context.fail(ruleId, reason, place, first)
  }
}
