import type {Context} from '../contracts/context.ts'
import type {Attribute, Element} from '../contracts/nodes.ts'

/** The namespace of the prefix `xml`. */
export const xmlNamespace = 'http://www.w3.org/XML/1998/namespace'
/** The namespace of the attributes that declare namespaces. */
export const xmlnsNamespace = 'http://www.w3.org/2000/xmlns/'

const spareKeys = 64

/** More namespaces than any real vocabulary declares around one element. */
const mostFreeBindings = 100

/** The prefix that an attribute declares: `''` for `xmlns`, and nothing for other attributes. */
export function declaredPrefix(attributeName: string): string | undefined {
  if (attributeName[0] !== 'x') return undefined
  if (attributeName === 'xmlns') return ''
  return attributeName.startsWith('xmlns:') ? attributeName.slice('xmlns:'.length) : undefined
}

/** An element that declares the namespaces that it inherits. Its children are shared. */
export function withInherited(
  element: Element,
  bindings: ReadonlyMap<string, string>,
  context: Context
): Element {
  if (bindings.size <= 1) return element
  const own = new Set(element.attributes.map(({name}) => declaredPrefix(name)))
  const inherited: Attribute[] = []
  for (const [prefix, value] of bindings) {
    if (prefix === 'xml' || own.has(prefix)) continue
    const name = prefix === '' ? 'xmlns' : `xmlns:${prefix}`
    // Many declarations, copied to many elements, grow as entities do.
    if (inherited.length >= mostFreeBindings) context.expand(name.length + value.length, element)
    inherited.push({type: 'attribute', name, namespace: xmlnsNamespace, value})
  }
  if (inherited.length === 0) return element
  return {...element, attributes: [...inherited, ...element.attributes]}
}

/** The prefixes that one element binds, in front of those around it. An empty URI unbinds. */
export interface Bindings {
  /** URIs by prefix. */
  readonly own: ReadonlyMap<string, string>
  /** The bindings around the element. */
  readonly outer: Bindings | undefined
}

/** The namespace of a prefix, if it is bound. */
export function lookUp(innermost: Bindings | undefined, prefix: string): string | undefined {
  let bindings = innermost
  while (bindings && !bindings.own.has(prefix)) bindings = bindings.outer
  return bindings?.own.get(prefix) || undefined
}

/** What a prefix meant before an element at some depth bound it. */
interface Shadowed {
  depth: number
  prefix: string
  uri: string | undefined
}

/** The prefixes that are bound at one point of a walk. The default namespace has the prefix `''`. */
export class NamespaceScope {
  // A prefix that is no longer bound stays as a key for a while: deleting and adding the same key
  // over and over takes V8 time in proportion to the size of the map.
  #bindings = new Map<string, string | undefined>([['xml', xmlNamespace]])
  readonly #shadowed: Shadowed[] = []
  readonly #outer: Bindings | undefined
  #depth = 0
  /** Every element asks for this one, so it is kept at hand. */
  #default: string | undefined

  /** `outer` is in force where the walk starts. */
  constructor(outer?: Bindings) {
    this.#outer = outer
    this.#default = this.#find('')
  }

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

  /** Ends the innermost element, and its bindings. */
  leave(): void {
    const shadowed = this.#shadowed
    while (shadowed.length > 0) {
      const {depth, prefix, uri} = shadowed[shadowed.length - 1] as Shadowed
      if (depth !== this.#depth) break
      this.#set(prefix, uri)
      shadowed.pop()
    }
    this.#depth--
  }

  /** The namespace of a prefix, if it is bound. `''` asks for the default one. */
  lookup(prefix: string): string | undefined {
    return prefix === '' ? this.#default : this.#find(prefix)
  }

  /** Every binding of the walk itself that is in force, and that of `xml`. */
  get bindings(): ReadonlyMap<string, string> {
    const bound = new Map<string, string>()
    for (const [prefix, uri] of this.#bindings) if (uri) bound.set(prefix, uri)
    return bound
  }

  #find(prefix: string): string | undefined {
    return (this.#bindings.get(prefix) ?? lookUp(this.#outer, prefix)) || undefined
  }

  #set(prefix: string, uri: string | undefined): void {
    this.#bindings.set(prefix, uri)
    if (prefix === '') this.#default = this.#find(prefix)
    const isMostlyUnbound = this.#bindings.size > 2 * this.#shadowed.length + spareKeys
    if (isMostlyUnbound)
      this.#bindings = new Map([...this.#bindings].filter(([, each]) => each !== undefined))
  }
}
