import type {Attribute} from '../contracts/nodes.ts'
import {declaredPrefix} from '../markup/namespaces.ts'
import {compareText} from './sort-keys.ts'

/** Attributes by name, with the namespace declarations first. */
export function sortAttributes(attributes: readonly Attribute[]): Attribute[] {
  const rank = ({name}: Attribute): number => Number(declaredPrefix(name) === undefined)
  return attributes.toSorted(
    (left, right) => rank(left) - rank(right) || compareText(left.name, right.name)
  )
}
