import {type Element, isScalar, type Nodes, type Value} from '@redata/core'
import {entryName, scalarText} from '@redata/core/internal'
import {groupBy} from '../group.ts'
import {attributeName, keyOfElement, textKey} from '../view.ts'

/** What a value says about the element that it stands for, by the rules of `compact()`. */
export interface Fields {
  attributes: Map<string, string>
  text: string
  /** The values of the child elements, by key. */
  elements: Map<string, readonly Value[]>
}

/** The fields of a value that holds no aliases. */
export function fieldsOf(value: Value): Fields {
  const text = isScalar(value) ? scalarText(value) : ''
  const fields: Fields = {attributes: new Map(), text, elements: new Map()}
  if (value.type === 'array') fields.elements.set(entryName, value.children)
  if (value.type !== 'object') return fields
  for (const {name, children} of value.children) {
    const held = children[0] as Value
    const attribute = attributeName(name, held)
    if (isScalar(held) && attribute !== undefined)
      fields.attributes.set(attribute, scalarText(held))
    else if (isScalar(held) && name === textKey) fields.text = scalarText(held)
    else fields.elements.set(name, held.type === 'array' ? held.children : children)
  }
  return fields
}

export function elementsByKey(children: readonly Nodes[]): Map<string, Element[]> {
  return groupBy(children, keyOfElement) as Map<string, Element[]>
}
