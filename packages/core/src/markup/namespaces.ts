import type {Element} from '../tree/nodes.ts'

export const xmlNamespace = 'http://www.w3.org/XML/1998/namespace'
export const xmlnsNamespace = 'http://www.w3.org/2000/xmlns/'

const spareKeys = 64

/** The prefix that an attribute declares: `''` for `xmlns`, and nothing for other attributes. */
export function declaredPrefix(attributeName: string): string | undefined {
  if (attributeName === 'xmlns') return ''
  return attributeName.startsWith('xmlns:') ? attributeName.slice('xmlns:'.length) : undefined
}

/** The prefixes that are bound at one point of a walk. The default namespace has the prefix `''`. */
export class NamespaceScope {
  // A prefix that is no longer bound stays as a key for a while: deleting and adding the same key
  // over and over takes V8 time in proportion to the size of the map.
  #bindings = new Map<string, string | undefined>([['xml', xmlNamespace]])
  readonly #shadowed: Array<{depth: number; prefix: string; uri: string | undefined}> = []
  #depth = 0

  /** Starts the scope of an element, with the declarations of `element` if it is given. */
  enter(element?: Element): void {
    this.#depth++
    if (!element) return
    for (const {name, value} of element.attributes) {
      const prefix = declaredPrefix(name)
      if (prefix !== undefined) this.bind(prefix, value)
    }
  }

  /** Binds a prefix in the innermost scope. An empty URI unbinds it. */
  bind(prefix: string, uri: string): void {
    this.#shadowed.push({depth: this.#depth, prefix, uri: this.#bindings.get(prefix)})
    this.#set(prefix, uri)
  }

  leave(): void {
    const shadowed = this.#shadowed
    for (let last = shadowed.at(-1); last?.depth === this.#depth; last = shadowed.at(-1)) {
      this.#set(last.prefix, last.uri)
      shadowed.pop()
    }
    this.#depth--
  }

  lookup(prefix: string): string | undefined {
    return this.#bindings.get(prefix)
  }

  /** Every binding in force, that of `xml` included. */
  get bindings(): ReadonlyMap<string, string> {
    const bound = new Map<string, string>()
    for (const [prefix, uri] of this.#bindings) if (uri) bound.set(prefix, uri)
    return bound
  }

  #set(prefix: string, uri: string | undefined): void {
    this.#bindings.set(prefix, uri || undefined)
    const isMostlyUnbound = this.#bindings.size > 2 * this.#shadowed.length + spareKeys
    if (isMostlyUnbound) this.#bindings = new Map(this.bindings)
  }
}
