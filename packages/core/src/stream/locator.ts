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
  readonly #levels: Level[] = []

  constructor(pattern: Pattern) {
    this.#pattern = pattern
  }

  /** Enters a parent, and says whether it is a match. */
  open(node: Parent): boolean {
    const {type} = node
    const outer = this.#levels.at(-1)
    let state = outer?.state ?? Pattern.start
    let name = entryName
    let isElement = false
    if (type === 'element') {
      this.scope.enter(node)
      state = this.#pattern.enter(state, node.name, localNameOf(node.name))
      isElement = true
    } else if (type === 'member') {
      name = node.name
    } else if (type === 'array' && outer?.type === 'member') {
      name = outer.name
    } else if (outer?.type === 'member' || outer?.type === 'array') {
      state = this.#enterValue(outer)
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
        declaredPrefix(name) === undefined &&
        pattern.matches(pattern.enter(state, name, localNameOf(name), true))
    )
  }

  /** Says whether a leaf is a match. */
  leaf(node: Leaf): boolean {
    const outer = this.#levels.at(-1) as Level
    if (outer.type !== 'member' && outer.type !== 'array') return false
    const {type, name, state} = outer
    if (type === 'member' && name === '#text') return false
    if (type === 'member' && name.startsWith('@') && isXmlName(name.slice(1))) {
      const prefix = declaredPrefix(name.slice(1))
      if (prefix && node.type === 'string') this.scope.bind(prefix, node.value)
      return this.#pattern.matches(this.#pattern.enter(state, name.slice(1), undefined, true))
    }
    return this.#pattern.matches(this.#enterValue(outer))
  }

  close(): void {
    const type = this.#levels.pop()?.type
    if (type === 'element' || type === 'object') this.scope.leave()
  }

  #enterValue({state, name}: Level): number {
    if (state === 0) return 0
    const isPrefixed = name.includes(':') && this.scope.lookup(prefixOf(name)) !== undefined
    return this.#pattern.enter(state, name, isPrefixed ? localNameOf(name) : name)
  }
}
