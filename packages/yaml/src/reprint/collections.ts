import type {Nodes} from '@redata/core'
import {type Original, rangeOf} from '@redata/kit'
import {isShortList, type Layout, type NewLayout, type Precedent} from '@redata/kit/layout'
import {type Placement, spaces} from './placement.ts'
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

  layoutOf(old: Collection, placement: Placement): Layout<Placement> {
    if (placement.setting === 'block' && this.#style.isBlock(old))
      return this.#block(old.type, this.#syntax.columnOf(old))
    const original = this.#original
    const starts = [old.children[0], old.children[1]].flatMap((child) => child?.start ?? [])
    const onOwnLine = starts.find((start) => original.startsLine(start))
    const layout = this.#flow(placement)
    return onOwnLine === undefined
      ? layout
      : {...layout, indent: original.indentAt(onOwnLine), gap: original.eol}
  }

  /** Whether a new node is written in block style, which needs lines of its own. */
  isBlock(node: Nodes, placement: Placement, precedent: Precedent | undefined): boolean {
    if (placement.setting === 'flow' || !isCollection(node) || node.children.length === 0)
      return false
    const example = precedent?.node
    if (!isCollection(example)) return !(isShortList(node) && this.#style.bracketsLists())
    if (!this.#syntax.isBracketed(example)) return true
    if (example.children.length > 0)
      return !(precedent?.isSelf || (example.type === node.type && isFlat(node)))
    // `[]` and `{}` are the only way to write an empty collection, so they say little of style.
    return !(precedent?.isSelf && node.type === 'array' && isFlat(node))
  }

  create(
    node: Collection,
    properties: string,
    placement: Placement,
    precedent: Precedent | undefined
  ): NewLayout<Placement> {
    const lead = leadOf(placement)
    if (!this.isBlock(node, placement, precedent)) {
      const padding =
        node.children.length > 0 ? this.#style.padding(node.type, precedent?.node) : ''
      const [open, close] = node.type === 'object' ? '{}' : '[]'
      const start = lead + (properties && `${properties} `) + open + padding
      // Comments that were inside a collection which is now empty follow it.
      if (node.children.length === 0 && placement.setting === 'block')
        return {...this.#flow(placement), open: start + close + (placement.remark ?? ''), close: ''}
      const lines = node.children.length > 0 ? this.#flowLines(placement, precedent) : undefined
      if (lines) return {...lines, open: start.trimEnd() + lines.open, close: lines.close + close}
      return {...this.#flow(placement), open: start, close: padding + close}
    }

    const layout = this.#block(node.type, this.#columnAt(placement, node, precedent))
    const head = (properties && lead + properties) + (placement.remark ?? '')
    const sharesDash = placement.follows === 'dash' && !this.#style.isBelowDash(precedent?.node)
    const staysOnLine = head === '' && (sharesDash || placement.follows === 'nothing')
    const open = staysOnLine
      ? spaces(placement.follows === 'dash' ? layout.indent.length - placement.column - 1 : 0)
      : head + this.#original.eol + layout.indent
    return {...layout, open, close: ''}
  }

  /** The inside of the brackets, if a neighbour has a line for each child. */
  #flowLines(
    placement: Placement,
    precedent: Precedent | undefined
  ): NewLayout<Placement> | undefined {
    const original = this.#original
    const example = precedent?.node
    if (precedent?.isSelf || !this.#style.isFilledFlow(example)) return undefined
    const first = rangeOf(example.children[0] as Nodes).start
    const closer = rangeOf(example).end - 1
    if (!original.startsLine(first) || !original.startsLine(closer)) return undefined
    const [indent, outer] = [original.indentAt(first), original.indentAt(closer)]
    if (indent.length <= placement.column || outer.length < placement.column) return undefined
    const {eol, text} = original
    const trailingComma =
      text[this.#syntax.skip(rangeOf(example.children.at(-1) as Nodes).end)] === ','
    return {
      ...this.#flow(placement),
      indent,
      gap: eol,
      open: eol + indent,
      close: eol + outer,
      trailingComma
    }
  }

  #columnAt(
    {follows, column}: Placement,
    node: Collection,
    precedent: Precedent | undefined
  ): number {
    if (follows === 'colon') return column + this.#style.step(node.type, precedent?.node)
    return follows === 'dash' ? column + this.#style.dashWidth() : 0
  }

  #block(type: Collection['type'], column: number): Layout<Placement> {
    const inner: Placement = {
      setting: 'block',
      follows: type === 'array' ? 'dash' : 'nothing',
      column
    }
    return {
      inner,
      indent: spaces(column),
      gap: this.#original.eol,
      marker: type === 'array' ? '-' : ''
    }
  }

  #flow({column}: Placement): Layout<Placement> {
    const inner: Placement = {setting: 'flow', follows: 'nothing', column}
    return {inner, indent: spaces(column + 2), gap: ' ', commas: true, needsSpaceAfter}
  }
}

/** The space that parts a value from what it follows. */
export function leadOf({follows, isInPlace}: Placement): string {
  return follows === 'nothing' || isInPlace ? '' : ' '
}

/** In `{a:, b: !t}`, other readers take the comma and the brace for parts of the key and the tag. */
function needsSpaceAfter(child: string): boolean {
  return /(?::|(?:^|\s)![^\s"'\]}]*)$/.test(child)
}

function isFlat({children}: Collection): boolean {
  return !children.some((child) =>
    isCollection(child.type === 'member' ? child.children[0] : child)
  )
}
