import type {Attribute, Element, Root} from '@redata/core'
import {
  declaredPrefix,
  eachNode,
  escapeName,
  escapePrefixedName,
  isPortableName,
  isQName,
  NamespaceScope,
  prefixOf,
  restoreName,
  xmlnsNamespace
} from '@redata/core/internal'

/** Edits the names and attributes of elements from the top down, and keeps their namespaces true. */
export class StartTags {
  readonly #scope = new NamespaceScope()
  readonly #trees: readonly Root[]
  #names: Set<string> | undefined

  /** A name that one of `trees` has is never escaped, even if some readers refuse it. */
  constructor(trees: readonly Root[]) {
    this.#trees = trees
  }

  /**
   * Gives an element its attributes, and a name if `newKey` is set. Says whether a namespace
   * declaration has changed here or, by `wasRebound`, further out.
   */
  enter(
    element: Element,
    newKey: string | undefined,
    values: ReadonlyMap<string, string>,
    wasRebound: boolean
  ): boolean {
    const gone = new Set(element.attributes)
    const attributes = attributesFor(element.attributes, values)
    const added = attributes.filter((attribute) => !gone.delete(attribute))
    if (added.length + gone.size > 0) element.attributes = attributes
    const isRebound =
      wasRebound || [...added, ...gone].some(({name}) => declaredPrefix(name) !== undefined)

    this.#scope.enter(element)
    if (newKey !== undefined) element.name = this.#nameFor(newKey)
    const prefix = prefixOf(element.name)
    if (isRebound || newKey !== undefined) {
      element.namespace = this.#scope.lookup(prefix) ?? (prefix === '' ? null : element.namespace)
    } else if (element.namespace !== undefined) {
      this.#scope.bind(prefix, element.namespace ?? '')
    }
    if (isRebound || added.length > 0) {
      element.attributes = attributes.map((attribute) => this.#inScope(attribute, isRebound))
    }
    return isRebound
  }

  leave(): void {
    this.#scope.leave()
  }

  /** Gives a new attribute its name and namespace, and an old one the namespace that it has now. */
  #inScope(attribute: Attribute, isRebound: boolean): Attribute {
    const isNew = attribute.namespace === undefined
    if (!isNew && !isRebound) return attribute
    if (declaredPrefix(attribute.name) !== undefined) {
      return isNew ? {...attribute, namespace: xmlnsNamespace} : attribute
    }
    const name = isNew ? this.#nameFor(restoreName(attribute.name)) : attribute.name
    const prefix = prefixOf(name)
    const namespace = (prefix && this.#scope.lookup(prefix)) || attribute.namespace || null
    return namespace === attribute.namespace ? attribute : {...attribute, name, namespace}
  }

  #nameFor(key: string): string {
    const prefix = prefixOf(key)
    const isPrefixed = prefix !== '' && isQName(key) && this.#scope.lookup(prefix) !== undefined
    const name = isPrefixed ? escapePrefixedName(key) : escapeName(key)
    if (name === key || isPortableName(key)) return name
    this.#names ??= namesIn(this.#trees)
    return this.#names.has(key) && (isPrefixed || prefix === '') ? key : name
  }
}

function namesIn(trees: readonly Root[]): Set<string> {
  const names = new Set<string>()
  for (const tree of trees) {
    eachNode(tree, (node) => {
      if (node.type === 'element') for (const {name} of [node, ...node.attributes]) names.add(name)
    })
  }
  return names
}

/** The attributes with the given values. A new one has no namespace yet. */
function attributesFor(
  old: readonly Attribute[],
  values: ReadonlyMap<string, string>
): Attribute[] {
  const missing = new Map(values)
  const attributes = old.flatMap((attribute) => {
    const key = restoreName(attribute.name)
    const value = values.get(key)
    missing.delete(key)
    if (value === undefined) return []
    return value === attribute.value ? attribute : {...attribute, value}
  })
  for (const [name, value] of missing) attributes.push({type: 'attribute', name, value})
  return attributes
}
