import type {Attribute, Context, Named} from '@redata/core'
import {quote} from '@redata/kit'
import {localNameOf, xmlNamespace, xmlnsNamespace} from '@redata/kit/markup'

// The rules of "Namespaces in XML" that hold alike for what is read and what is written.

type Failing = Pick<Context, 'fail'>

/** Up to this many attributes, comparing each pair is faster than hashing. */
const mostToCompare = 24

/** Refuses a namespace declaration that XML reserves or cannot express. */
export function checkBinding(prefix: string, uri: string, node: Named, context: Failing): void {
  const reason = faultOfBinding(prefix, uri)
  if (reason) context.fail('invalid-namespace', reason, node)
}

function faultOfBinding(prefix: string, uri: string): string | undefined {
  if (prefix === 'xmlns' || uri === xmlnsNamespace) {
    return 'The prefix `xmlns` and its namespace are reserved for declarations; choose another'
  }
  if ((prefix === 'xml') !== (uri === xmlNamespace)) {
    return `The prefix \`xml\` and the namespace \`${xmlNamespace}\` go only with each other`
  }
  if (prefix !== '' && uri === '') {
    return `The prefix ${quote(prefix)} is given no namespace; in XML 1.0 a prefix needs one`
  }
  return undefined
}

export function failUnbound(prefix: string, node: Named, context: Failing): never {
  const remedy =
    prefix === 'xmlns'
      ? 'it is reserved for declarations'
      : `declare it with ${quote(`xmlns:${prefix}="…"`)} on this element or one around it`
  const reason = `The prefix ${quote(prefix)} of ${quote(node.name)} is not bound; ${remedy}`
  return context.fail('unbound-prefix', reason, node)
}

/** Refuses two attributes of one name. */
export function checkDistinctNames(attributes: readonly Attribute[], context: Failing): void {
  if (attributes.length <= mostToCompare) {
    for (let index = 1; index < attributes.length; index++) {
      const attribute = attributes[index] as Attribute
      for (let before = 0; before < index; before++) {
        const first = attributes[before] as Attribute
        if (first.name === attribute.name) failDuplicate(first, attribute, context)
      }
    }
    return
  }
  const seen = new Map<string, Attribute>()
  for (const attribute of attributes) addOnce(seen, attribute.name, attribute, context)
}

/** Refuses two attributes whose names differ only in prefixes that mean the same. */
export function checkDistinctMeanings(
  attributes: readonly Attribute[],
  namespaceOf: (attribute: Attribute) => string | null | undefined,
  context: Failing
): void {
  const byNamespace = new Map<string, Map<string, Attribute>>()
  for (const attribute of attributes) {
    const namespace = namespaceOf(attribute)
    if (!namespace || namespace === xmlnsNamespace) continue
    const seen = byNamespace.get(namespace) ?? new Map<string, Attribute>()
    byNamespace.set(namespace, seen)
    addOnce(seen, localNameOf(attribute.name), attribute, context)
  }
}

function addOnce(
  seen: Map<string, Attribute>,
  key: string,
  attribute: Attribute,
  context: Failing
): void {
  const first = seen.get(key)
  if (first) failDuplicate(first, attribute, context)
  seen.set(key, attribute)
}

function failDuplicate(first: Attribute, second: Attribute, context: Failing): never {
  const found =
    first.name === second.name
      ? `The attribute ${quote(second.name)} is given twice`
      : `${quote(first.name)} and ${quote(second.name)} are one attribute, as their prefixes mean the same`
  return context.fail('duplicate-attribute', `${found}; remove one`, second, first)
}
