import type {ArrayNode, Member, Nodes, ObjectNode} from '@redata/core'
import {type Original, rangeOf} from '@redata/kit'
import {unicodeEscape} from '../write/spell.ts'

export type Container = ObjectNode | ArrayNode

const beyondAscii = /[^\0-\x7f]/
const spaceAndComments = /(?:[ \t\r\n]+|\/\/[^\r\n]*|\/\*.*?\*\/)/sy

export function skipSpaceAndComments(original: Original, offset: number): number {
  for (let at = offset; ; ) {
    const next = original.skip(spaceAndComments, at)
    if (next === at) return at
    at = next
  }
}

export function isFilled(node: Nodes | undefined): node is Container {
  return (node?.type === 'object' || node?.type === 'array') && node.children.length > 0
}

/** The habits of a text's author. Each is read from an example where there is one, else from the text. */
export class Style {
  readonly #original: Original
  readonly #fallbackUnit: string
  #unit: string | undefined
  #colon: string | undefined
  #trailingComma: boolean | undefined
  #escapesSlashes: boolean | undefined
  #isAscii: boolean | undefined

  constructor(original: Original, fallbackUnit: string) {
    this.#original = original
    this.#fallbackUnit = fallbackUnit
  }

  /** One level of indentation. */
  get unit(): string {
    this.#unit ??=
      this.#original.sample((node) => this.#unitIn(node) || undefined) ??
      this.#original.sample((node) => this.#unitIn(node)) ??
      this.#fallbackUnit
    return this.#unit
  }

  /** The indent of a container's children, if any of them starts a line. */
  indentIn({children}: Container): string | undefined {
    const candidates = [children[0], children[1], children.at(-1)]
    const child = candidates.find((each) => each && this.#original.startsLine(rangeOf(each).start))
    return child && this.#original.indentAt(rangeOf(child).start)
  }

  colon(example: Nodes | undefined): string {
    const own = example?.type === 'member' ? this.#colonOf(example) : undefined
    if (own) return own
    this.#colon ??= this.#original.sample((node) =>
      node.type === 'member' ? this.#colonOf(node) : undefined
    )
    return this.#colon ?? (this.#isMinified ? ':' : ': ')
  }

  /** What follows a comma within a line. */
  gap(type: Container['type'], example: Nodes | undefined): string {
    const gapIn = (node: Nodes | undefined): string | undefined => {
      const [first, second] = isFilled(node) && node.type === type ? node.children : []
      return (
        first && second && /^,( *)$/.exec(this.#original.text.slice(first.end, second.start))?.[1]
      )
    }
    return (
      gapIn(example) ??
      this.#habit(`gap ${type}`, gapIn, this.colon(undefined).endsWith(' ') ? ' ' : '')
    )
  }

  /** What stands inside each bracket of a container on one line. */
  padding(type: Container['type'], example: Nodes | undefined): string {
    const paddingIn = (node: Nodes | undefined): string | undefined => {
      if (!isFilled(node) || node.type !== type) return undefined
      return /^ ?$/.exec(
        this.#original.text.slice(rangeOf(node).start + 1, node.children[0]?.start)
      )?.[0]
    }
    return paddingIn(example) ?? this.#habit(`padding ${type}`, paddingIn, '')
  }

  /** Whether the last child of a container on several lines has a comma. */
  trailingComma(example: Nodes | undefined): boolean {
    const hasOne = (node: Nodes | undefined): boolean | undefined => {
      const last = isFilled(node) && this.indentIn(node) !== undefined && node.children.at(-1)
      if (!last) return undefined
      return this.#original.text[skipSpaceAndComments(this.#original, rangeOf(last).end)] === ','
    }
    this.#trailingComma ??= this.#original.sample(hasOne) ?? false
    return hasOne(example) ?? this.#trailingComma
  }

  /** Whether lists of scalars stay on one line, where they could have several. */
  get keepsListsShort(): boolean {
    const layoutOf = (node: Nodes): string | undefined => {
      if (!isFilled(node) || node.type !== 'array' || node.children.some(isFilled)) return undefined
      return this.indentIn(node) === undefined ? 'line' : 'lines'
    }
    return this.#habit('lists', layoutOf, 'lines') === 'line'
  }

  /** A string literal, with the needless escapes that the text uses without exception. */
  escape(literal: string): string {
    const {text} = this.#original
    let escaped = literal
    if (literal.includes('/')) {
      this.#escapesSlashes ??= text.includes('\\/') && !/(?<!\\)\/|\\\\\//.test(text)
      if (this.#escapesSlashes) escaped = escaped.replaceAll('/', '\\/')
    }
    if (!beyondAscii.test(literal)) return escaped
    this.#isAscii ??= /(?<!\\)\\u(?!00[0-7]|202[89])/.test(text) && !beyondAscii.test(text)
    if (!this.#isAscii) return escaped
    return escaped.replace(/[^\0-\x7f]/g, (unit) => unicodeEscape(unit.charCodeAt(0)))
  }

  get #isMinified(): boolean {
    return this.#fallbackUnit === ''
  }

  #habit(name: string, examine: (node: Nodes) => string | undefined, fallback: string): string {
    return this.#original.habit(name, () => this.#original.sample(examine)) ?? fallback
  }

  #unitIn(node: Nodes): string | undefined {
    const inner = isFilled(node) ? this.indentIn(node) : undefined
    return inner?.slice(this.#original.indentAt(rangeOf(node).start).length)
  }

  #colonOf({start, children: [value]}: Member): string | undefined {
    const end = value?.start ?? 0
    return /"( ?: ?)$/.exec(this.#original.text.slice(Math.max(start ?? 0, end - 4), end))?.[1]
  }
}
