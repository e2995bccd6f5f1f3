import type {Context} from '../contracts/context.ts'
import type {Attribute, Element, Leaf, Parent, Text} from '../contracts/nodes.ts'
import type {PairSink, Sink} from '../contracts/sink.ts'
import {isNcName, localNameOf, prefixOf} from '../markup/names.ts'
import {declaredPrefix, NamespaceScope, xmlnsNamespace} from '../markup/namespaces.ts'
import {isPortableName, warnOfUnportableName} from '../markup/portable-names.ts'
import {quote} from '../messages/text.ts'
import {rememberByName} from '../tree/by-name.ts'
import {pairsTo} from '../tree/plain-pairs.ts'
import {escapeName, escapePrefixedName} from './name-escapes.ts'

/**
 * Turns the keys that elements and attributes were given into XML names. That waits for a second
 * pass, because the `@xmlns:` member that makes a colon a prefix may come last in its object.
 */
export class Naming implements Sink {
  readonly #out: Sink
  readonly #pairs: PairSink
  readonly #context: Context
  readonly #exact: boolean
  readonly #scope = new NamespaceScope()
  readonly #isOwnName = rememberByName(isOwnName)

  constructor(out: Sink, context: Context, exact: boolean) {
    this.#out = out
    this.#pairs = pairsTo(out)
    this.#context = context
    this.#exact = exact
  }

  open(node: Parent): void {
    const element = node as Element
    this.#scope.enter(element)
    this.#name(element, this.#scope.lookup(''))
    for (const attribute of element.attributes) {
      if (declaredPrefix(attribute.name) === undefined) this.#name(attribute, undefined)
      else attribute.namespace = xmlnsNamespace
    }
    if (element.attributes.length > 1) this.#checkDuplicates(element)
    this.#out.open(element)
  }

  leaf(node: Leaf): void {
    this.#out.leaf(node)
  }

  close(end?: number): void {
    this.#scope.leave()
    this.#out.close(end)
  }

  plainPair(element: Element, text: Text): void {
    this.#name(element, this.#scope.lookup(''))
    this.#pairs.plainPair(element, text)
  }

  #name(node: Element | Attribute, defaultNamespace: string | undefined): void {
    const key = node.name
    node.namespace = defaultNamespace ?? null
    if (this.#isOwnName(key)) return

    const prefix = prefixOf(key)
    const namespace = prefix === '' ? undefined : this.#scope.lookup(prefix)
    const isPrefixed = namespace !== undefined && isNcName(localNameOf(key))
    if (isPrefixed) node.namespace = namespace
    if (!this.#exact) {
      node.name = isPrefixed ? escapePrefixedName(key) : escapeName(key)
    } else if (!isPrefixed && !isNcName(key)) {
      const reason = `The key ${quote(key)} is no XML name, or its prefix is not declared; without \`exact\` it is escaped`
      this.#context.fail('invalid-name', reason, node)
    }

    if (node.name !== key) {
      const fault =
        isNcName(localNameOf(key)) && !isPortableName(key)
          ? 'a name that some XML readers refuse'
          : 'no XML name'
      const reason = `The key ${quote(key)} is ${fault}, and becomes ${quote(node.name)}`
      this.#context.note('name-escaped', reason, node)
    } else if (!isPortableName(key)) {
      warnOfUnportableName(node, this.#context)
    }
  }

  #checkDuplicates({attributes}: Element): void {
    const names = new Set<string>()
    for (const attribute of attributes) {
      if (names.has(attribute.name)) {
        const reason = `An element cannot have the attribute ${quote(attribute.name)} twice; the mapping \`dotnet\` keeps duplicate keys`
        this.#context.fail('duplicate-attribute', reason, attribute)
      }
      names.add(attribute.name)
    }
  }
}

/** Whether a key is its own name wherever it stands. */
export function isOwnName(key: string): boolean {
  return isNcName(key) && escapeName(key) === key
}
