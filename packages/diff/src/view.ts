import {isScalar, type Nodes} from '@redata/core'
import {isXmlName, restoreName} from '@redata/core/internal'

// The words of the default compact mapping, in which paths see values and pointers see markup.

export const attributePrefix = '@'
export const textKey = '#text'

/** The name of the attribute that a member stands for, if it is one. */
export function attributeName(key: string, value: Nodes): string | undefined {
  if (!key.startsWith(attributePrefix) || !isScalar(value)) return undefined
  const name = key.slice(attributePrefix.length)
  return isXmlName(name) ? name : undefined
}

/** The key of the member that a child gives, if it is an element. */
export function keyOfElement(node: Nodes): string | undefined {
  return node.type === 'element' ? restoreName(node.name) : undefined
}
