import type {Comment, Splice} from '@redata/core'
import {unpaired} from '@redata/core/internal'
import type {Cell} from './cells.ts'
import type {Item} from './join.ts'
import type {Original} from './original.ts'
import type {Layout, LayoutRules} from './rules.ts'

export function newItem(body: string): Item {
  return {
    cell: unpaired,
    indent: undefined,
    before: '',
    body,
    beforeComma: '',
    afterComma: '',
    endsLine: false
  }
}

/** Cuts the text of a cell into the parts of an item, around the new text of its node. */
export function cutItem(
  {from, start, to, comma, endsLine}: Cell,
  body: Splice,
  original: Original
): Item {
  const hasComma = comma !== undefined && comma < to
  const item = newItem(original.slice(start, body.start) + body.text)
  item.before = original.slice(from, Math.min(start, body.start))
  if (hasComma) item.beforeComma = original.slice(body.end, comma)
  item.afterComma = original.slice(hasComma ? comma + 1 : body.end, to)
  item.endsLine = endsLine
  return item
}

/** Adds the comments that an item's text does not have yet. */
export class Commenter {
  readonly #syntax: LayoutRules<unknown>['comments']
  readonly #eol: string

  constructor(syntax: LayoutRules<unknown>['comments'], eol: string) {
    this.#syntax = syntax
    this.#eol = eol
  }

  addBefore(item: Item, comments: readonly Comment[], layout: Layout<unknown>): void {
    for (const comment of comments) {
      const {text, endsLine} = this.#spell(comment, layout)
      const isOwnLine = endsLine || layout.gap === this.#eol
      item.before += text + (isOwnLine ? this.#eol + layout.indent : ' ')
    }
  }

  addAfter(
    item: Item,
    comments: readonly Comment[],
    layout: Layout<unknown>,
    onOwnLines = false
  ): void {
    for (const comment of comments) {
      const {text, endsLine} = this.#spell(comment, layout)
      const isOwnLine =
        onOwnLines || item.endsLine || (!layout.commas && this.#mayEndOpen(item.body))
      // In a row, a comment behind the comma would be read as one on the next item.
      if (!isOwnLine && !endsLine && layout.gap !== this.#eol && item.afterComma === '') {
        item.beforeComma += ` ${text}`
        continue
      }
      item.afterComma += (isOwnLine ? this.#eol + layout.indent : ' ') + text
      item.endsLine = endsLine
    }
  }

  /** Without brackets around it, a body may end in a block of text or in another comment. */
  #mayEndOpen(body: string): boolean {
    return /[\r\n]/.test(body) || body.includes(this.#syntax?.opener ?? '')
  }

  #spell(comment: Comment, {gap, indent}: Layout<unknown>): {text: string; endsLine: boolean} {
    const text = this.#syntax?.spell(comment, gap === this.#eol, indent) ?? ''
    return {text, endsLine: this.#syntax !== undefined && text.startsWith(this.#syntax.opener)}
  }
}

/** An item with its later lines moved from one indent to another. */
export function reindent(item: Item, from: string, to: string): Item {
  // An empty line stays empty; but the end of `before` is where the node's own line starts.
  const shift = (text: string, lineStart = /([\r\n])(?![\r\n]|$)([ \t]*)/g): string =>
    text.replace(lineStart, (_, lineEnd, indent) => lineEnd + to + indent.slice(from.length))
  if (from === to) return item
  const {before, body, beforeComma, afterComma} = item
  return {
    ...item,
    indent: undefined,
    before: shift(before, /([\r\n])(?![\r\n])([ \t]*)/g),
    body: shift(body),
    beforeComma: shift(beforeComma),
    afterComma: shift(afterComma)
  }
}
