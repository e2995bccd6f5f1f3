import type {Context, Element, ElementContent, Text} from '@redata/core'
import {isBlank, quote} from '@redata/core/internal'

/** Whether a node is blank text that starts a new line. */
export function isLineBreak(node: ElementContent): boolean {
  return node.type === 'text' && node.value.includes('\n') && isBlank(node.value)
}

/** Gives an element other text, which stands where its first did, or else last. */
export function writeText(element: Element, value: string, context: Context): void {
  const {children} = element
  const hasElements = children.some(({type}) => type === 'element')
  const [first, second] = children.filter(
    (node): node is Text => node.type === 'text' && !isBlank(node.value)
  )
  if (value !== '' && second && hasElements) {
    const reason = `The new text of ${quote(`<${element.name}>`)} is one piece, where the old stood among its elements`
    context.warn('mixed-content', reason, element)
  }

  const text: Text[] = value === '' ? [] : [{...first, type: 'text', value}]
  const kept = children.flatMap((node): ElementContent[] => {
    if (node === first) return text
    return node.type !== 'text' || (hasElements && isBlank(node.value)) ? [node] : []
  })
  element.children = first ? kept : kept.concat(text)
}
