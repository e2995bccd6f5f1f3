import type {Member, Node, Value} from '../tree/nodes.ts'

/** Up to this many members, comparing each name is faster than hashing. */
const mostToScan = 12

/** The members that one element gives. Values of the same name gather in an array. */
export class Fields {
  readonly members: Member[] = []
  #byName: Map<string, number> | undefined
  #latest = 0
  /** How many members, at the start, came from attributes. */
  #attributes = 0

  /**
   * Adds a value. It is `regrouped` if it joins others that came before another name, and has
   * `collided` if they are not all elements.
   */
  add(
    name: string,
    value: Value,
    from: Node,
    asArray: boolean
  ): 'regrouped' | 'collided' | undefined {
    const previous = this.#latest
    const index = this.members[previous]?.name === name ? previous : this.#find(name)
    const member = this.members[index]
    const {start, end} = from
    if (!member) {
      const child: Value = asArray ? {type: 'array', children: [value], start, end} : value
      this.#latest = this.members.push({type: 'member', name, children: [child], start, end}) - 1
      if (from.type === 'attribute') this.#attributes++
      this.#byName?.set(name, this.#latest)
      return undefined
    }
    // An element never gives an array by itself, so one that is there was made here.
    const held = member.children[0] as Value
    if (held.type === 'array') held.children.push(value)
    else member.children[0] = {type: 'array', children: [held, value], start: member.start, end}
    this.#latest = index
    if (from.type !== 'element' || index < this.#attributes) return 'collided'
    return index === previous ? undefined : 'regrouped'
  }

  /** The index of a name's member, or the one that it would get. */
  #find(name: string): number {
    const {members} = this
    if (members.length <= mostToScan) {
      const index = members.findIndex((each) => each.name === name)
      return index === -1 ? members.length : index
    }
    this.#byName ??= new Map(members.map((each, index) => [each.name, index]))
    return this.#byName.get(name) ?? members.length
  }
}
