import type {Attribute, Element, Node, Text} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'

/**
 * An element that waits to be sent, in a list that is in document order. It is one object for the
 * collector to move, where an element with its text node and its arrays is five.
 */
export interface Row {
  name: string
  depth: number
  start: number | undefined
  end: number | undefined
  attributes: Attribute[] | undefined
  /** It goes after the child elements. */
  text: string
  /** It goes after the text, as a CDATA section. */
  cdata: string | undefined
  textStart: number | undefined
  textEnd: number | undefined
  next: Row | undefined
}

export function createRow(name: string, depth: number, place: Pick<Node, 'start' | 'end'>): Row {
  return {
    name,
    depth,
    start: place.start,
    end: place.end,
    attributes: undefined,
    text: '',
    cdata: undefined,
    textStart: undefined,
    textEnd: undefined,
    next: undefined
  }
}

export function addText(row: Row, text: string, place: Node): void {
  row.text += text
  row.textStart = place.start
  row.textEnd = place.end
}

export function addCdata(row: Row, text: string, place: Node): void {
  row.cdata = (row.cdata ?? '') + text
  addText(row, '', place)
}

/** The child of the first row, if it has one element and nothing else. */
export function onlyChild({next: child, text, cdata}: Row): Row | undefined {
  if (text !== '' || cdata !== undefined) return undefined
  for (let row = child?.next; row; row = row.next) {
    if (row.depth === child?.depth) return undefined
  }
  return child
}

/** Sends the element of a row, which all the later rows are inside. */
export function sendRows(first: Row, out: Sink): void {
  const open: Row[] = []
  for (let row: Row | undefined = first; row; row = row.next) {
    const text = cdataOf(row) ?? textOf(row)
    const nextDepth = (row.next ?? first).depth
    // One child in sight tells a writer whether it may indent, without waiting for the rest.
    const telling = text ?? (nextDepth > row.depth ? elementOf(row.next as Row, []) : undefined)
    out.open(elementOf(row, telling ? [telling] : []))
    open.push(row)
    for (let depth = row.depth; depth >= nextDepth; depth--) {
      const closing = open.pop() as Row
      if (closing.text !== '') out.leaf(textOf(closing) as Text)
      if (closing.cdata !== undefined) out.leaf(cdataOf(closing) as Text)
      out.close()
    }
  }
}

export function elementOf(row: Row, children: Element['children']): Element {
  const {name, attributes = [], start, end} = row
  return {type: 'element', name, namespace: null, attributes, children, start, end}
}

function textOf({text, textStart, textEnd}: Row): Text | undefined {
  return text === '' ? undefined : {type: 'text', value: text, start: textStart, end: textEnd}
}

function cdataOf({cdata: value, textStart: start, textEnd: end}: Row): Text | undefined {
  return value === undefined ? undefined : {type: 'text', value, cdata: true, start, end}
}
