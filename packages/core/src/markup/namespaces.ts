import type {Element} from '../tree/nodes.ts'

export const xmlNamespace = 'http://www.w3.org/XML/1998/namespace'
export const xmlnsNamespace = 'http://www.w3.org/2000/xmlns/'

/** The prefix that an attribute declares: `''` for `xmlns`, and nothing for other attributes. */
export function declaredPrefix(attributeName: string): string | undefined {
  if (attributeName === 'xmlns') return ''
  return attributeName.startsWith('xmlns:') ? attributeName.slice('xmlns:'.length) : undefined
}

/** The prefixes that are bound at one point of a walk. The default namespace has the prefix `''`. */
export class NamespaceScope {
  readonly #bindings = new Map<string, string>([['xml', xmlNamespace]])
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
    return this.#bindings
  }

  #set(prefix: string, uri: string | undefined): void {
    if (uri) this.#bindings.set(prefix, uri)
    else this.#bindings.delete(prefix)
  }
}
