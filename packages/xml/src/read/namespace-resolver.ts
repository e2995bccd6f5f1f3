import type {Attribute, Context, Element, Named} from '@redata/core'
import {quote} from '@redata/kit'
import {declaredPrefix, NamespaceScope, xmlnsNamespace} from '@redata/kit/markup'
import {isNameStart} from '../syntax/characters.ts'
import {
  checkBinding,
  checkDistinctMeanings,
  checkDistinctNames,
  failUnbound
} from '../syntax/namespace-rules.ts'

/** Gives elements and their attributes the namespaces that their names mean where they stand. */
export class NamespaceResolver {
  readonly scope = new NamespaceScope()
  readonly #context: Pick<Context, 'fail'>

  constructor(context: Pick<Context, 'fail'>) {
    this.#context = context
  }

  enter(element: Element): void {
    this.scope.enter()
    if (element.attributes.length > 0) this.#resolveAttributes(element.attributes)
    element.namespace = this.#namespaceByPrefix(element) ?? this.scope.lookup('') ?? null
  }

  leave(): void {
    this.scope.leave()
  }

  #resolveAttributes(attributes: readonly Attribute[]): void {
    checkDistinctNames(attributes, this.#context)
    for (const attribute of attributes) {
      const prefix = declaredPrefix(attribute.name)
      if (prefix === undefined) continue
      this.#colonOf(attribute)
      checkBinding(prefix, attribute.value, attribute, this.#context)
      attribute.value = interned(attribute.value)
      this.scope.bind(prefix, attribute.value)
      attribute.namespace = xmlnsNamespace
    }
    let prefixed = 0
    for (const attribute of attributes) {
      if (attribute.namespace === xmlnsNamespace) continue
      attribute.namespace = this.#namespaceByPrefix(attribute) ?? null
      if (attribute.namespace !== null) prefixed++
    }
    if (prefixed > 1) checkDistinctMeanings(attributes, (each) => each.namespace, this.#context)
  }

  #namespaceByPrefix(node: Named): string | undefined {
    const colon = this.#colonOf(node)
    if (colon === -1) return undefined
    const prefix = node.name.slice(0, colon)
    return this.scope.lookup(prefix) ?? failUnbound(prefix, node, this.#context)
  }

  /** The index of the colon in a name, which is checked to part a prefix from a local name. */
  #colonOf(node: Named): number {
    const {name} = node
    const colon = name.indexOf(':')
    if (colon === -1) return colon
    if (colon === 0 || name.includes(':', colon + 1) || !isNameStart(name, colon + 1)) {
      const reason = `Unexpected colon in ${quote(name)}, expected \`name\` or \`prefix:name\``
      this.#context.fail('invalid-name', reason, node)
    }
    return colon
  }
}

/** Engines keep one copy of each property name, so these compare at once, however long they are. */
function interned(text: string): string {
  return Object.keys({__proto__: null, [text]: true})[0] as string
}
