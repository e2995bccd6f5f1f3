import type {Attribute, Element, Named} from '@redata/core'
import {detach, quote, rememberByName} from '@redata/kit'
import {
  type Bindings,
  declaredPrefix,
  NamespaceScope,
  prefixOf,
  xmlNamespace,
  xmlnsNamespace
} from '@redata/kit/markup'
import {
  checkBinding,
  checkDistinctMeanings,
  checkDistinctNames,
  failUnbound
} from '../syntax/namespace-rules.ts'
import type {SpellContext} from './escape.ts'
import {checkName} from './spell.ts'

/** Checks the names of elements, and adds the declarations that make them mean what they should. */
export class NamespaceDeclarer {
  readonly #context: SpellContext
  readonly #scope: NamespaceScope
  /** The prefix of each name, once that has passed the check. */
  readonly #checked = rememberByName((): {prefix?: string} => ({}))
  #inventedPrefixes = 0

  /** `namespaces` are in scope from the start. */
  constructor(context: SpellContext, namespaces?: Bindings) {
    this.#context = context
    this.#scope = new NamespaceScope(namespaces)
  }

  /** Starts an element, and gives the attributes to write for it. */
  enter(element: Element): readonly Attribute[] {
    const {attributes} = element
    this.#scope.enter()
    if (attributes.length === 0 && this.#isSettled(element)) return attributes

    checkDistinctNames(attributes, this.#context)
    let prefixed = 0
    for (const attribute of attributes) {
      const declared = declaredPrefix(attribute.name)
      if (this.#prefixOf(attribute) !== '' && declared === undefined) prefixed++
      if (declared !== undefined) this.#bind(declared, attribute.value, attribute)
    }
    const isSettled = this.#isSettled(element) && attributes.every((each) => this.#isSettled(each))
    const complete = isSettled ? attributes : this.#settle(element)
    if (prefixed > 1 || !isSettled) {
      checkDistinctMeanings(complete, (each) => this.#meaningOf(each), this.#context)
    }
    return complete
  }

  leave(): void {
    this.#scope.leave()
  }

  /** The default namespace that is in force, or null. */
  get default(): string | null {
    return this.#scope.lookup('') ?? null
  }

  /** Whether the name of a node means, as things stand, what the node wants. */
  #isSettled(node: Named): boolean {
    const meaning = this.#meaningOf(node)
    if (meaning === undefined) return false
    return (
      node.namespace === undefined ||
      (node.namespace || null) === meaning ||
      meaning === xmlnsNamespace
    )
  }

  /** The namespace that the name of a node has here; `undefined` if its prefix is not bound. */
  #meaningOf(node: Named): string | null | undefined {
    const prefix = this.#prefixOf(node)
    if (node.type === 'attribute') {
      if (prefix === 'xmlns' || node.name === 'xmlns') return xmlnsNamespace
      if (prefix === '') return null
    }
    return this.#scope.lookup(prefix) ?? (prefix === '' ? null : undefined)
  }

  #settle(element: Element): Attribute[] {
    const added: Attribute[] = []
    const taken = new Set(element.attributes.map(({name}) => declaredPrefix(name)))
    const mentioned = new Set([element, ...element.attributes].map((each) => this.#prefixOf(each)))
    const attributes = element.attributes.map((each) => this.#withPrefix(each, mentioned))
    const nodes = [element, ...attributes]
    for (const node of nodes) {
      const prefix = this.#prefixOf(node)
      if (this.#isSettled(node) || node.namespace === undefined || taken.has(prefix)) continue
      const value = node.namespace ?? ''
      this.#bind(prefix, value, node)
      taken.add(prefix)
      const name = prefix === '' ? 'xmlns' : `xmlns:${prefix}`
      added.push({type: 'attribute', name, namespace: xmlnsNamespace, value})
    }
    for (const node of nodes) if (!this.#isSettled(node)) this.#failUnsettled(node)
    return added.concat(attributes)
  }

  /** An attribute can be in a namespace only by a prefix, so one that has none is given one. */
  #withPrefix(attribute: Attribute, mentioned: ReadonlySet<string>): Attribute {
    if (this.#isSettled(attribute) || this.#prefixOf(attribute) !== '') return attribute
    let prefix = 'xml'
    if (attribute.namespace !== xmlNamespace) {
      do prefix = `ns${++this.#inventedPrefixes}`
      while (mentioned.has(prefix) || this.#scope.lookup(prefix) !== undefined)
    }
    return {...attribute, name: `${prefix}:${attribute.name}`}
  }

  #failUnsettled(node: Named): never {
    const meaning = this.#meaningOf(node)
    if (meaning === undefined) failUnbound(this.#prefixOf(node), node, this.#context)
    const describe = (uri?: string | null): string => (uri ? quote(uri) : 'no namespace')
    const reason = `Cannot write ${quote(node.name)} in ${describe(node.namespace)}, as its tag puts that name in ${describe(meaning)}; change the prefix, the declaration or \`namespace\``
    return this.#context.fail('namespace-conflict', reason, node)
  }

  #bind(prefix: string, uri: string, node: Named): void {
    checkBinding(prefix, uri, node, this.#context)
    this.#scope.bind(prefix, uri)
  }

  /** The prefix of a node's name, which is checked when it is first met. */
  #prefixOf(node: Named): string {
    const known = this.#checked(node.name)
    if (known.prefix === undefined) {
      checkName(node, this.#context)
      known.prefix = detach(prefixOf(node.name))
    }
    return known.prefix
  }
}
