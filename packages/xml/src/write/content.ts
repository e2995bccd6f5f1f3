import type {Nodes} from '@redata/core'
import {isBlank} from '@redata/kit/markup'

/** Follows the children of one element, to tell whether the blank text among them is layout. */
export class Content {
  /** The blank text since the last child that was not text. */
  gap = ''
  /** The type of that child. */
  last: Nodes['type'] | undefined

  /** Takes the next child, unless it shows that the content is mixed. Says whether it took it. */
  accept(child: Nodes): boolean {
    if (child.type === 'text') {
      if (child.cdata || !isBlank(child.value)) return false
      this.gap += child.value
      return true
    }
    // Space between two elements on one line parts words: `<b>Ada</b> <i>King</i>`.
    const isBetweenElements = child.type === 'element' && this.last === 'element'
    if (isBetweenElements && this.gap !== '' && !this.gap.includes('\n')) return false
    this.gap = ''
    this.last = child.type
    return true
  }
}

/** Whether children hold text that is more than layout. */
export function isMixed(children: readonly Nodes[]): boolean {
  const [first] = children
  if (first?.type === 'text' && !isBlank(first.value)) return true
  if (first?.type === 'element' && children.length === 1) return false
  const content = new Content()
  return !children.every((child) => content.accept(child))
}
