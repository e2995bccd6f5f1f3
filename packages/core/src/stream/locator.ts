import type {Attribute, Element, Leaf, Parent} from '../contracts/nodes.ts'
import {entryName, isXmlName, localNameOf, prefixOf} from '../markup/names.ts'
import {declaredPrefix, NamespaceScope} from '../markup/namespaces.ts'
import {Pattern} from '../pattern/pattern.ts'

interface Level {
  type: Parent['type']
  /** The pattern's state at the element that this level's children stand in. */
  state: number
  /** The name of the elements that its values give. */
  name: string
}

/** Follows a stream, and says which nodes a pattern matches. It sees values as XPath does. */
export class Locator {
  /** The namespaces that are declared around the current node. */
  readonly scope = new NamespaceScope()
  readonly #pattern: Pattern
  readonly #namespaces: Readonly<Record<string, string>>
  readonly #levels: Level[] = []

  /** A prefix that is not among `namespaces` means what each document first binds it to. */
  constructor(pattern: Pattern, namespaces: Readonly<Record<string, string>>) {
    this.#pattern = pattern
    this.#namespaces = namespaces
  }

  /** Enters a parent, and says whether it is a match. */
  open(node: Parent): boolean {
    const {type} = node
    const outer = this.#levels.at(-1)
    let state = outer?.state ?? Pattern.start
    let name = entryName
    let isElement = false
    if (type === 'document') {
      this.#pattern.resetPrefixes(this.#namespaces)
    } else if (type === 'element') {
      this.scope.enter()
      for (const attribute of node.attributes) this.#declare(attribute.name, attribute.value)
      const namespace = node.namespace ?? this.scope.lookup(prefixOf(node.name)) ?? ''
      state = this.#pattern.enter(state, node.name, localNameOf(node.name), false, namespace)
      isElement = true
    } else if (type === 'member') {
      name = node.name
    } else if (type === 'array' && outer?.type === 'member') {
      name = outer.name
    } else if (outer?.type === 'member' || outer?.type === 'array') {
      state = this.#enter(outer.state, outer.name, false)
      isElement = true
    }
    if (type === 'object') this.scope.enter()
    this.#levels.push({type, state, name})
    return (isElement || type === 'document') && this.#pattern.matches(state)
  }

  /** The matches among the attributes of the element that was opened last. */
  attributes({attributes}: Element): Attribute[] {
    const pattern = this.#pattern
    if (!pattern.endsInAttribute) return []
    const {state} = this.#levels.at(-1) as Level
    return attributes.filter(
      ({name}) =>
        declaredPrefix(name) === undefined && pattern.matches(this.#enter(state, name, true))
    )
  }

  /** Says whether a leaf is a match. */
  leaf(node: Leaf): boolean {
    const outer = this.#levels.at(-1) as Level
    if (outer.type !== 'member' && outer.type !== 'array') return false
    const {type, name, state} = outer
    if (type === 'member' && name === '#text') return false
    if (type === 'member' && name.startsWith('@') && isXmlName(name.slice(1))) {
      if (node.type === 'string') this.#declare(name.slice(1), node.value)
      return this.#pattern.matches(this.#enter(state, name.slice(1), true))
    }
    return this.#pattern.matches(this.#enter(outer.state, outer.name, false))
  }

  close(): void {
    const type = this.#levels.pop()?.type
    if (type === 'element' || type === 'object') this.scope.leave()
  }

  /** Binds a prefix, if the attribute is a declaration. */
  #declare(attributeName: string, uri: string): void {
    const prefix = declaredPrefix(attributeName)
    if (prefix === undefined) return
    this.scope.bind(prefix, uri)
    if (prefix !== '' && uri !== '') this.#pattern.offerPrefix(prefix, uri)
  }

  /** The state at a key or an attribute. A colon makes a prefix only where that is declared. */
  #enter(state: number, name: string, isAttribute: boolean): number {
    if (state === 0) return 0
    const prefix = prefixOf(name)
    const namespace = isAttribute && prefix === '' ? '' : this.scope.lookup(prefix)
    const localName = namespace === undefined ? name : localNameOf(name)
    return this.#pattern.enter(state, name, localName, isAttribute, namespace)
  }
}
