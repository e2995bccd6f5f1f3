import type {Element} from '../contracts/nodes.ts'

/** Whether a code unit is a space, tab, carriage return or line feed: all that XML calls space. */
export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d
}

/** Whether text holds nothing but XML's space. */
export function isBlank(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (!isSpace(text.charCodeAt(index))) return false
  }
  return true
}

/** Trims XML's space. `String#trim` would take no-break spaces too. */
export function trimSpace(text: string): string {
  let start = 0
  let end = text.length
  while (start < end && isSpace(text.charCodeAt(start))) start++
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--
  return text.slice(start, end)
}

/** Whether `xml:space` preserves the space in an element, given what holds for its parent. */
export function preservesSpace(element: Element, inherited: boolean): boolean {
  for (const {name, value} of element.attributes) {
    if (name === 'xml:space') return value === 'preserve'
  }
  return inherited
}
