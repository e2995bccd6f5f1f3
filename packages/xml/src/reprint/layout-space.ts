import type {Element, Nodes} from '@redata/core'
import {type Original, rangeOf} from '@redata/kit'
import {isBlank} from '@redata/kit/markup'

// Between the tags of an indented file, blank text is a node of the tree but only layout to its
// author. Whoever adds or removes an element should not have to look after it.

export function isContent(node: Nodes): boolean {
  return node.type !== 'text' || node.cdata === true || !isBlank(node.value)
}

export function hasNoText({children}: Element): boolean {
  return !children.some((child) => child.type === 'text' && isContent(child))
}

/** The indent of an element's children, if it holds no text and they stand on lines of their own. */
export function indentIn(element: Element, original: Original): string | undefined {
  const {children} = element
  if (!hasNoText(element) || children.some(({start}) => start === undefined)) return undefined
  const startsLine = (child: Nodes): boolean =>
    isContent(child) && original.startsLine(rangeOf(child).start)
  const child =
    children.find((each) => each.type === 'element' && startsLine(each)) ??
    children.find(startsLine)
  return child && original.indentAt(rangeOf(child).start)
}

/** The new comments that a new space puts on the line of an element. */
export function remarksIn({children}: Element): Set<Nodes> {
  return new Set(children.filter((_, index) => isSpaceOfRemark(children, index - 1)))
}

/** The children of an element, less those spaces, which say nothing of the layout of the rest. */
export function withoutSpacesOfRemarks({children}: Element): Nodes[] {
  return children.filter((_, index) => !isSpaceOfRemark(children, index))
}

function isSpaceOfRemark(children: readonly Nodes[], index: number): boolean {
  const space = children[index]
  if (space?.type !== 'text' || space.value !== ' ' || space.start !== undefined) return false
  const next = children[index + 1]
  return (
    next?.type === 'comment' && next.start === undefined && children[index - 1]?.type === 'element'
  )
}

/** Whether a plugin changed the whitespace between this element's children. */
export function changesSpace(old: Element, node: Element): boolean {
  const blanks = withoutSpacesOfRemarks(node).filter((child) => !isContent(child))
  const olds = new Map(
    old.children.filter((child) => !isContent(child)).map((child) => [child.start, child])
  )
  const isOld = (blank: Nodes): boolean => {
    const match = olds.get(blank.start)
    return match?.type === 'text' && blank.type === 'text' && match.value === blank.value
  }
  if (!blanks.every(isOld)) return true
  if (blanks.length === olds.size) return false
  const before = old.children.filter(isContent)
  const after = node.children.filter(isContent)
  return (
    before.length === after.length &&
    before.every(({start}, index) => start === after[index]?.start)
  )
}

/** Whether a node holds a line break that is data, so that its lines cannot be indented anew. */
export function hasBreakInData(node: Nodes, original: Original): boolean {
  const hasBreak = (each: Nodes): boolean => 'value' in each && /[\r\n]/.test(String(each.value))
  if (node.type === 'element') return !hasNoText(node) && node.children.some(hasBreak)
  if (node.type !== 'attribute') return isContent(node) && hasBreak(node)
  return (
    node.name === 'xml:space' || (node.start !== undefined && /[\r\n]/.test(original.textOf(node)))
  )
}
