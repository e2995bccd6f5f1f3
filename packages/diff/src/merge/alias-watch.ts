import {
  type Alias,
  build,
  type Member,
  type Nodes,
  type ObjectNode,
  type Parent,
  type Value
} from '@redata/core'
import {quote, walk} from '@redata/core/internal'
import {entriesOf, type NodeView, refreshed} from '@redata/xpath/internal'
import {copyMember, copyValue, sizeOf} from '../copy.ts'
import type {DataEdit} from '../edit/data-edit.ts'
import {sourcesOf, valueIn} from '../edit/written-out-aliases.ts'

/** The copy that stands for an alias, or an object that had a merge key, and where it is. */
interface User {
  value: Value
  holder: Parent
  index: number
}

const remedy = '; use `followAnchors` (`--follow-anchors`) to let it follow'

/**
 * Looks after what uses the anchors that a merge changes. If it `follows`, each is copied afresh
 * when the merge has passed all that stands before it. Otherwise its detachment is a warning.
 */
export class AliasWatch {
  readonly #data: DataEdit
  readonly #follows: boolean
  /** The values that the override names itself, and the objects that it takes keys from. */
  readonly #named = new Set<Value>()
  readonly #reduced = new Set<Nodes>()
  /** What the base had. The override's aliases join the same tables later. */
  readonly #own: Set<Value>
  readonly #users: User[] = []
  readonly #positions = new Map<Nodes, number>()
  #next = 0

  constructor(data: DataEdit, follows: boolean) {
    const {writtenOut} = data
    this.#data = data
    this.#follows = follows
    this.#own = new Set([
      ...(writtenOut?.aliases.keys() ?? []),
      ...(writtenOut?.heirs.keys() ?? [])
    ])
    if (writtenOut) writtenOut.onDetach = (node, value) => this.#onDetach(node, value)
    if (follows && this.#own.size > 0) this.#findUsers()
  }

  /** Call it before a place is merged into. Gives the place as it then is. */
  enter(view: NodeView): NodeView {
    if (this.#own.size === 0) return view
    const first = this.#data.successions.firstOf(view.content as Value)
    this.#named.add(first)
    const position = this.#positions.get(first)
    if (position === undefined) return view
    this.#refreshUpTo(position + 1)
    if (view.slot.type === 'member') return refreshed(view)
    return entriesOf(view.outer as NodeView).at(view.index) as NodeView
  }

  /** Call it before a member is removed from an object. */
  noteRemoval({content}: NodeView): void {
    this.#reduced.add(content)
  }

  finish(): void {
    this.#refreshUpTo(this.#users.length)
  }

  #findUsers(): void {
    const open: Array<Omit<User, 'value'>> = []
    const see = (node: Nodes): void => {
      const level = open.at(-1)
      if (level && this.#own.has(node as Value))
        this.#positions.set(node, this.#users.push({...level, value: node as Value}) - 1)
      if (level) level.index++
    }
    walk(this.#data.top.content, {
      open(holder) {
        see(holder)
        open.push({holder, index: 0})
      },
      leaf: see,
      close: () => void open.pop()
    })
  }

  #refreshUpTo(end: number): void {
    const {workspace, top, writtenOut, successions, resolver} = this.#data
    for (; this.#next < end; this.#next++) {
      const {value, holder, index} = this.#users[this.#next] as User
      const alias = writtenOut?.aliases.get(value)
      if (!alias) {
        this.#inheritAfresh(value as ObjectNode, writtenOut?.heirs.get(value as ObjectNode) ?? [])
        continue
      }
      const copy = copyValue(this.#current(alias), resolver.aliases, resolver.context)
      this.#charge(copy, value)
      if (value.comments) copy.comments = value.comments
      successions.add(value, copy)
      workspace.replace(top, holder, index, copy)
    }
  }

  #inheritAfresh(object: ObjectNode, written: readonly Member[]): void {
    const {workspace, top, resolver} = this.#data
    const own = written.filter(({merge}) => !merge)
    const names = new Set(own.map(({name}) => name))
    // The last merge key wins, and its first source.
    const sources = written
      .filter(({merge}) => merge)
      .reverse()
      .flatMap((merge) => sourcesOf(merge).map((source) => this.#current(source)))
      .flatMap((source) => (source.type === 'array' ? source.children : source))
    if (!sources.every((source) => source.type === 'object')) return
    const inherited = sources
      .flatMap(({children}) => children)
      .filter(({name}) => !names.has(name) && names.add(name))
      .map((member) => copyMember(member, resolver.aliases, resolver.context))
    this.#charge(build.object(inherited), build.object(object.children.slice(own.length)))
    workspace.refill(top, object, [...own, ...inherited])
  }

  #current(source: Value): Value {
    const {successions, resolver} = this.#data
    return successions.lastOf(resolver.aliases.resolve(source))
  }

  /** What an override adds to an anchor is multiplied by its aliases. */
  #charge(copy: Value, old: Value): void {
    this.#data.resolver.context.expand(Math.max(0, sizeOf(copy) - sizeOf(old)))
  }

  #onDetach(node: Alias | Member, value: Value): boolean {
    const {successions, workspace} = this.#data
    const isNamed = (each: Value): boolean => this.#named.has(successions.firstOf(each))
    if (!this.#own.has(successions.firstOf(value))) return true
    const warn = (ruleId: string, reason: string, place: Nodes): true => {
      workspace.context.warn(ruleId, reason + (this.#follows ? '' : remedy), place)
      return true
    }
    if (node.type === 'alias') {
      const reason = `The alias ${quote(`*${node.name}`)} is written out with its old data, as the override changes or removes its anchor`
      return !isNamed(value) && warn('alias-expanded', reason, node)
    }
    if (node.merge) {
      const reason =
        'A merge key is written out with its old data, as the override changes or removes its source'
      return !this.#reduced.has(value) && warn('merge-expanded', reason, node)
    }
    const reason = `A mapping gets its own ${quote(node.name)} with the old value, as the override changes the one that it inherits`
    return !isNamed(valueIn(node)) && warn('inheritance-ended', reason, value)
  }
}
