import type {Nodes} from '@redata/core'
import {
  isShortList,
  type Layout,
  type Model,
  type NewLayout,
  type Original,
  rangeOf
} from '@redata/core/internal'
import {type Site, spaces} from './site.ts'
import type {Style} from './style.ts'
import {type Collection, isCollection, type Syntax} from './syntax.ts'

/** Lays out the children of mappings and sequences, in block or flow style. */
export class Collections {
  readonly #original: Original
  readonly #syntax: Syntax
  readonly #style: Style

  constructor(original: Original, syntax: Syntax, style: Style) {
    this.#original = original
    this.#syntax = syntax
    this.#style = style
  }

  layoutOf(old: Collection, site: Site): Layout<Site> {
    if (site.setting === 'block' && this.#style.isBlock(old))
      return this.#block(old.type, this.#syntax.columnOf(old))
    const original = this.#original
    const starts = [old.children[0], old.children[1]].flatMap((child) => child?.start ?? [])
    const onOwnLine = starts.find((start) => original.startsLine(start))
    const layout = this.#flow(site)
    return onOwnLine === undefined
      ? layout
      : {...layout, indent: original.indentAt(onOwnLine), gap: original.eol}
  }

  /** Whether a new node is written in block style, which needs lines of its own. */
  isBlock(node: Nodes, site: Site, model: Model | undefined): boolean {
    if (site.setting === 'flow' || !isCollection(node) || node.children.length === 0) return false
    const example = model?.node
    if (!isCollection(example)) return !(isShortList(node) && this.#style.bracketsLists())
    if (!this.#syntax.isBracketed(example)) return true
    if (example.children.length > 0)
      return !(model?.isSelf || (example.type === node.type && isFlat(node)))
    // `[]` and `{}` are the only way to write an empty collection, so they say little of style.
    return !(model?.isSelf && node.type === 'array' && isFlat(node))
  }

  create(
    node: Collection,
    properties: string,
    site: Site,
    model: Model | undefined
  ): NewLayout<Site> {
    const lead = leadOf(site)
    if (!this.isBlock(node, site, model)) {
      const padding = node.children.length > 0 ? this.#style.padding(node.type, model?.node) : ''
      const [open, close] = node.type === 'object' ? '{}' : '[]'
      const start = lead + (properties && `${properties} `) + open + padding
      // Comments that were inside a collection which is now empty follow it.
      if (node.children.length === 0 && site.setting === 'block')
        return {...this.#flow(site), open: start + close + (site.remark ?? ''), close: ''}
      const lines = node.children.length > 0 ? this.#flowLines(site, model) : undefined
      if (lines) return {...lines, open: start.trimEnd() + lines.open, close: lines.close + close}
      return {...this.#flow(site), open: start, close: padding + close}
    }

    const layout = this.#block(node.type, this.#columnAt(site, node, model))
    const head = (properties && lead + properties) + (site.remark ?? '')
    const sharesDash = site.follows === 'dash' && !this.#style.isBelowDash(model?.node)
    const staysOnLine = head === '' && (sharesDash || site.follows === 'nothing')
    const open = staysOnLine
      ? spaces(site.follows === 'dash' ? layout.indent.length - site.column - 1 : 0)
      : head + this.#original.eol + layout.indent
    return {...layout, open, close: ''}
  }

  /** The inside of the brackets, if a neighbour has a line for each child. */
  #flowLines(site: Site, model: Model | undefined): NewLayout<Site> | undefined {
    const original = this.#original
    const example = model?.node
    if (model?.isSelf || !this.#style.isFilledFlow(example)) return undefined
    const first = rangeOf(example.children[0] as Nodes).start
    const closer = rangeOf(example).end - 1
    if (!original.startsLine(first) || !original.startsLine(closer)) return undefined
    const [indent, outer] = [original.indentAt(first), original.indentAt(closer)]
    if (indent.length <= site.column || outer.length < site.column) return undefined
    const {eol, text} = original
    const trailingComma =
      text[this.#syntax.skip(rangeOf(example.children.at(-1) as Nodes).end)] === ','
    return {
      ...this.#flow(site),
      indent,
      gap: eol,
      open: eol + indent,
      close: eol + outer,
      trailingComma
    }
  }

  #columnAt({follows, column}: Site, node: Collection, model: Model | undefined): number {
    if (follows === 'colon') return column + this.#style.step(node.type, model?.node)
    return follows === 'dash' ? column + this.#style.dashWidth() : 0
  }

  #block(type: Collection['type'], column: number): Layout<Site> {
    const inner: Site = {setting: 'block', follows: type === 'array' ? 'dash' : 'nothing', column}
    return {
      inner,
      indent: spaces(column),
      gap: this.#original.eol,
      marker: type === 'array' ? '-' : ''
    }
  }

  #flow({column}: Site): Layout<Site> {
    const inner: Site = {setting: 'flow', follows: 'nothing', column}
    return {inner, indent: spaces(column + 2), gap: ' ', commas: true}
  }
}

/** The space that parts a value from what it follows. */
export function leadOf({follows, isInPlace}: Site): string {
  return follows === 'nothing' || isInPlace ? '' : ' '
}

function isFlat({children}: Collection): boolean {
  return !children.some((child) =>
    isCollection(child.type === 'member' ? child.children[0] : child)
  )
}
