import type {Member, Node, Value} from '../tree/nodes.ts'

/** Up to this many members, comparing each name is faster than hashing. */
const mostToScan = 12

/** The members that one element gives. Values of the same name gather in an array. */
export class Fields {
  readonly members: Member[] = []
  #byName: Map<string, Member> | undefined
  #latest: Member | undefined

  /** Adds a value, and says whether it had to join others that came before another name. */
  add(name: string, value: Value, from: Node, asArray: boolean): boolean {
    const previous = this.#latest
    const member = previous?.name === name ? previous : this.#find(name)
    const {start, end} = from
    if (!member) {
      const child: Value = asArray ? {type: 'array', children: [value], start, end} : value
      this.#latest = {type: 'member', name, children: [child], start, end}
      this.members.push(this.#latest)
      this.#byName?.set(name, this.#latest)
      return false
    }
    // An element never gives an array by itself, so one that is there was made here.
    const held = member.children[0] as Value
    if (held.type === 'array') held.children.push(value)
    else member.children[0] = {type: 'array', children: [held, value], start: member.start, end}
    this.#latest = member
    return member !== previous
  }

  #find(name: string): Member | undefined {
    if (this.members.length <= mostToScan) return this.members.find((each) => each.name === name)
    this.#byName ??= new Map(this.members.map((each) => [each.name, each]))
    return this.#byName.get(name)
  }
}
