import type {Element, Leaf, Text, WriteContext} from '@redata/core'
import {quote} from '@redata/kit'
import {preservesSpace} from '@redata/kit/markup'
import {Content} from './content.ts'
import {escapeText} from './escape.ts'
import type {MarkupWriter} from './markup-writer.ts'

/** How lines are laid out. Both are empty to minify. */
export interface Layout {
  /** What starts a line at the outermost level: a line end, and any margin. */
  newline: string
  /** What each level adds. */
  unit: string
}

interface Level {
  element: Element
  content: Content
  /** How many changes to layout had been made before the element. */
  changesBefore: number
}

/**
 * Replaces the blank text between tags with layout. It takes each element to have no mixed content
 * unless it is told so, and copies all the rest of one that turns out to.
 */
export class Indenter {
  readonly #writer: MarkupWriter
  readonly #context: WriteContext
  readonly #unit: string
  readonly #lineStarts: string[]
  /** The open elements that are being laid out. */
  readonly #levels: Level[] = []
  /** How many elements inside those are open, whose content is copied as it is. */
  #verbatimDepth = 0
  #changes = 0

  constructor(writer: MarkupWriter, context: WriteContext, {newline, unit}: Layout) {
    this.#writer = writer
    this.#context = context
    this.#unit = unit
    this.#lineStarts = [newline]
  }

  open(element: Element, isMixed: boolean): void {
    this.#writer.open(element, this.#spaceBefore(element) ?? '')
    if (this.#verbatimDepth > 0 || isMixed || preservesSpace(element, false)) this.#verbatimDepth++
    else this.#levels.push({element, content: new Content(), changesBefore: this.#changes})
  }

  leaf(node: Leaf): void {
    const space = this.#spaceBefore(node)
    if (space !== undefined) this.#writer.leaf(node, space)
  }

  close(): void {
    if (this.#verbatimDepth > 0) {
      this.#verbatimDepth--
      this.#writer.close('')
      return
    }
    const {gap, last} = (this.#levels.pop() as Level).content
    this.#writer.close(last === undefined ? this.#keep(gap) : this.#replace(gap))
  }

  plainPair(element: Element, text: Text): void {
    this.#writer.plainPair(element, text, this.#spaceBefore(element) ?? '')
  }

  /** What to write before a child; nothing if it is blank text, which has to wait. */
  #spaceBefore(child: Element | Leaf): string | undefined {
    if (this.#verbatimDepth > 0 || this.#levels.length === 0) return ''
    const level = this.#levels[this.#levels.length - 1] as Level
    const {gap} = level.content
    if (level.content.accept(child)) return child.type === 'text' ? undefined : this.#replace(gap)

    if (this.#changes > level.changesBefore) {
      const reason = `Text came too late in ${quote(`<${level.element.name}>`)} to keep the space before it as it was; write a whole tree, not a stream, to avoid that`
      this.#context.warn('late-text', reason, child)
    }
    this.#levels.pop()
    this.#verbatimDepth = 1
    return this.#keep(gap)
  }

  #keep(gap: string): string {
    return gap === '' ? gap : escapeText(gap, this.#context)
  }

  #replace(gap: string): string {
    const depth = this.#levels.length
    const starts = this.#lineStarts
    while (starts.length <= depth) starts.push(starts[0] + this.#unit.repeat(starts.length))
    const lineStart = starts[depth] as string
    if (lineStart !== gap) this.#changes++
    return lineStart
  }
}
