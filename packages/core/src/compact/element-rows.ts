import type {Attribute, Element, Node, Text} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {noChildren} from '../tree/no-children.ts'
import {pairsTo} from '../tree/plain-pairs.ts'
import {TextPool} from './text-pool.ts'

type Offsets = Pick<Node, 'start' | 'end'>

// The columns of numbers. The places of an element and of its text take two each: start and end.
const depthColumn = 0
const elementColumns = 1
const textColumns = 3
const textIdColumn = 5
const textLengthColumn = 6
const width = 7

const nowhere = -(2 ** 31)

/** What few elements have. */
interface Extras {
  attributes: Attribute[]
  /** What a repeated member has added to the text. */
  moreText: string
  /** It goes after the text, as a CDATA section. */
  cdata: string | undefined
}

/**
 * The elements of one document that wait to be sent, as a table with a row for each, in document
 * order. An element's text goes after its child elements. Objects would keep the collector busy.
 */
export class ElementRows {
  #names: string[] = []
  #texts = new TextPool()
  #extras: Array<Extras | undefined> = []
  #numbers = new Int32Array(64 * width)
  /** Offsets are stored as distances from this, since those of a stream outgrow 32 bits. */
  #base = 0
  /** How many elements the first one holds. */
  #topChildren = 0

  get count(): number {
    return this.#names.length
  }

  /** Starts again, for a document at some place. */
  clear({start = 0}: Offsets): void {
    this.#names = []
    this.#texts = new TextPool()
    this.#extras = []
    this.#base = start
    this.#topChildren = 0
  }

  /** Adds an element, and gives its row. The first has the depth 0, and all others are inside it. */
  add(name: string, depth: number, place: Offsets): number {
    const row = this.#names.push(name) - 1
    if (depth === 1) this.#topChildren++
    if (row * width === this.#numbers.length) this.#grow()
    this.#numbers[row * width + depthColumn] = depth
    this.#numbers[row * width + textLengthColumn] = 0
    this.#setPlace(row, elementColumns, place)
    return row
  }

  rename(row: number, name: string): void {
    this.#names[row] = name
  }

  addText(row: number, text: string, place: Offsets): void {
    const at = row * width
    if (this.#numbers[at + textLengthColumn] === 0) {
      this.#numbers[at + textIdColumn] = this.#texts.add(text)
      this.#numbers[at + textLengthColumn] = text.length
    } else {
      this.#extrasFor(row).moreText += text
    }
    this.#setPlace(row, textColumns, place)
  }

  addCdata(row: number, text: string, place: Offsets): void {
    const extras = this.#extrasFor(row)
    extras.cdata = (extras.cdata ?? '') + text
    this.addText(row, '', place)
  }

  addAttribute(row: number, attribute: Attribute): void {
    this.#extrasFor(row).attributes.push(attribute)
  }

  /** Whether the first element holds one element and nothing else. */
  hasOnlyChild(): boolean {
    return this.#topChildren === 1 && this.#telling(0)?.type === 'element'
  }

  /** The element of a row, without its children. */
  elementAt(row: number, children: Element['children'] = noChildren): Element {
    return {
      type: 'element',
      name: this.#names[row] as string,
      namespace: null,
      attributes: this.#extrasAt(row)?.attributes ?? [],
      children,
      start: this.#offsetAt(row, elementColumns),
      end: this.#offsetAt(row, elementColumns + 1)
    }
  }

  /** Sends the element of a row, which all the later rows are inside. */
  send(first: number, out: Sink): void {
    const pairs = pairsTo(out)
    const top = this.#depthAt(first)
    const open: number[] = []
    for (let row = first; row < this.count; row++) {
      // How many of these elements are around the next row.
      const nextDepth = row + 1 < this.count ? this.#depthAt(row + 1) - top : 0
      const text = nextDepth > open.length || this.#extrasAt(row) ? undefined : this.#textAt(row)
      if (text) {
        pairs.plainPair(this.elementAt(row), text)
      } else {
        const telling = this.#telling(row)
        out.open(this.elementAt(row, telling ? [telling] : []))
        open.push(row)
      }
      while (open.length > nextDepth) this.#close(open.pop() as number, out)
    }
  }

  /** The one child that tells a writer whether it may indent, without waiting for the rest. */
  #telling(row: number): Element | Text | undefined {
    const hasElements = row + 1 < this.count && this.#depthAt(row + 1) > this.#depthAt(row)
    return (
      this.#cdataAt(row) ?? this.#textAt(row) ?? (hasElements ? this.elementAt(row + 1) : undefined)
    )
  }

  #close(row: number, out: Sink): void {
    const text = this.#textAt(row)
    const cdata = this.#cdataAt(row)
    if (text) out.leaf(text)
    if (cdata) out.leaf(cdata)
    out.close()
  }

  #textAt(row: number): Text | undefined {
    const length = this.#numbers[row * width + textLengthColumn] as number
    if (length === 0) return undefined
    const text = this.#texts.get(this.#numbers[row * width + textIdColumn] as number, length)
    const extras = this.#extrasAt(row)
    return this.#textNode(row, extras ? text + extras.moreText : text)
  }

  #cdataAt(row: number): Text | undefined {
    const value = this.#extrasAt(row)?.cdata
    return value === undefined ? undefined : {...this.#textNode(row, value), cdata: true}
  }

  #textNode(row: number, value: string): Text {
    const start = this.#offsetAt(row, textColumns)
    return {type: 'text', value, start, end: this.#offsetAt(row, textColumns + 1)}
  }

  #depthAt(row: number): number {
    return this.#numbers[row * width + depthColumn] as number
  }

  #extrasAt(row: number): Extras | undefined {
    return row < this.#extras.length ? this.#extras[row] : undefined
  }

  #extrasFor(row: number): Extras {
    // An array with wide gaps would turn into a slow dictionary.
    while (this.#extras.length <= row) this.#extras.push(undefined)
    this.#extras[row] ??= {attributes: [], moreText: '', cdata: undefined}
    return this.#extras[row]
  }

  #offsetAt(row: number, column: number): number | undefined {
    const distance = this.#numbers[row * width + column] as number
    return distance === nowhere ? undefined : this.#base + distance
  }

  #setPlace(row: number, column: number, {start, end}: Offsets): void {
    this.#numbers[row * width + column] = start === undefined ? nowhere : start - this.#base
    this.#numbers[row * width + column + 1] = end === undefined ? nowhere : end - this.#base
  }

  #grow(): void {
    // Memory that is never written costs nothing, but each copy does.
    const numbers = new Int32Array(this.#numbers.length * 4)
    numbers.set(this.#numbers)
    this.#numbers = numbers
  }
}
