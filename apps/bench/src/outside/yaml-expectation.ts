import {isScalar, type Member, type Root, type Scalar, type Value} from '@redata/core'
import {Aliases, Job} from '@redata/core/internal'

/**
 * Says what another program should read in an edited tree. What the edit left alone has to read as
 * that program read it in the original, even where we read it otherwise; what is new, as we mean it.
 */
export class Expectation {
  /** By the offset in the original: what we read there, and what the other program did. */
  readonly #scalars = new Map<number | undefined, {ours: unknown; theirs: unknown}>()
  readonly #keys = new Map<number | undefined, {ours: string; theirs: string}>()

  constructor(original: Root, reading: readonly unknown[]) {
    const aliases = aliasesOf(original)
    for (const [index, value] of valuesOf(original).entries())
      this.#learn(value, reading[index], aliases)
  }

  /** `text` is what was written for the tree. */
  documentsOf(tree: Root, text: string): unknown[] {
    const aliases = aliasesOf(tree)
    const expect = (given: Value): unknown => {
      const node = aliases.resolve(given)
      if (isScalar(node)) return this.#scalar(node, tree.origin?.text ?? '', text)
      if (node.type === 'array') return node.children.map(expect)
      return Object.fromEntries(
        aliases.members(node).map((each) => [this.#key(each), expect(each.children[0] as Value)])
      )
    }
    return valuesOf(tree).map(expect)
  }

  #learn(given: Value, theirs: unknown, aliases: Aliases): void {
    const node = aliases.resolve(given)
    const parts = theirs as Record<string, unknown>
    if (isScalar(node)) {
      this.#scalars.set(node.start, {ours: node.value, theirs})
    } else if (node.type === 'array') {
      for (const [index, entry] of node.children.entries())
        this.#learn(entry, parts[index], aliases)
    } else {
      const members = aliases.members(node)
      // Keys such as `on`, which they read as something else, are paired in order.
      const others = Object.keys(parts).filter((key) => !members.some(({name}) => name === key))
      for (const {name, start, children} of members) {
        const key = Object.hasOwn(parts, name) ? name : (others.shift() as string)
        this.#keys.set(start, {ours: name, theirs: key})
        this.#learn(children[0] as Value, parts[key], aliases)
      }
    }
  }

  #key({name, start}: Member): string {
    const known = this.#keys.get(start)
    return known?.ours === name ? known.theirs : name
  }

  #scalar(node: Scalar, original: string, text: string): unknown {
    const known = this.#scalars.get(node.start)
    if (known?.ours === node.value) {
      // A block scalar that ended the file without a line end has one once anything follows it.
      const lackedBreak = node.end === original.length && node.value === `${known.theirs}\n`
      const lastLine = original.slice(original.lastIndexOf('\n') + 1).trimStart()
      return lackedBreak && !text.endsWith(lastLine) ? node.value : known.theirs
    }
    return node.type === 'number' ? Number(node.value) : node.value
  }
}

function aliasesOf(tree: Root): Aliases {
  return new Aliases(new Job({}).core, tree)
}

function valuesOf({children}: Root): Value[] {
  return children.map((document) => document.children[0] as Value)
}
