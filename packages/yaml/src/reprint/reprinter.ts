import type {Alias, Document, Leaf, Member, Nodes, Parent, Root, Scalar} from '@redata/core'
import {type Original, rangeOf} from '@redata/kit'
import {
  alignmentAt,
  type KeptLayout,
  type Layout,
  type LayoutContext,
  type LayoutRules,
  type Move,
  type NewLayout,
  type OldChild,
  type Precedent,
  type Replacement,
  spanOf
} from '@redata/kit/layout'
import {longestImplicitKey} from '../schema/keys.ts'
import {flowText} from '../write/flow-writer.ts'
import {spellComment} from '../write/strings.ts'
import {collectionKey} from '../write/values.ts'
import {Collections, leadOf} from './collections.ts'
import {endLastLine} from './last-line.ts'
import {type Placement, spaces} from './placement.ts'
import {Scalars} from './scalars.ts'
import {Style} from './style.ts'
import {type Collection, isCollection, Syntax} from './syntax.ts'

const marker = /^(?:---|\.\.\.)(?:\s|$)/

export class YamlReprinter implements LayoutRules<Placement> {
  readonly top: Placement = {setting: 'block', follows: 'nothing', column: -1}
  readonly comments: LayoutRules<Placement>['comments']
  readonly #context: LayoutContext
  readonly #original: Original
  readonly #syntax: Syntax
  readonly #style: Style
  readonly #scalars: Scalars
  readonly #collections: Collections

  constructor(context: LayoutContext) {
    const {original, charset} = context
    this.#context = context
    this.#original = original
    this.#syntax = new Syntax(original)
    this.#style = new Style(original, this.#syntax, context.indent)
    this.#scalars = new Scalars(context, this.#syntax, this.#style)
    this.#collections = new Collections(original, this.#syntax, this.#style)
    this.comments = {
      opener: '#',
      spell: ({value}, _, indent) => spellComment(value, charset).join(original.eol + indent),
      skip: (offset) => this.#syntax.skip(offset)
    }
  }

  keep(old: Parent, node: Parent, placement: Placement): KeptLayout<Placement> | undefined {
    if (old.type === 'member') return this.#keepMember(old, node as Member, placement)
    if (!isCollection(old)) return this.#documents()
    const {anchor, tag, children} = node as Collection
    // `[a: 1]` holds a mapping without braces, which has room for that one pair only.
    const isPair = placement.setting === 'flow' && !this.#syntax.isBracketed(old)
    const isSamePair = children.length === 1 && children[0]?.start === old.children[0]?.start
    if (old.anchor !== anchor || old.tag !== tag || (isPair && !isSamePair)) return undefined
    const layout = this.#collections.layoutOf(old, placement)
    return isPair ? {...layout, gap: ' ', commas: false, isVerbatim: true} : layout
  }

  create(
    node: Parent,
    placement: Placement,
    precedent: Precedent | undefined
  ): NewLayout<Placement> {
    if (isCollection(node))
      return this.#collections.create(
        node,
        this.#scalars.properties(node, precedent),
        placement,
        precedent
      )
    if (node.type !== 'member') return {...this.#documents(), open: '', close: ''}
    const example = precedent?.node.type === 'member' ? precedent.node : undefined
    const complex = collectionKey(node)
    const key = complex
      ? flowText(complex, this.#context.charset)
      : this.#scalars.key(node, placement.setting, example)
    const beforeColon =
      placement.setting === 'flow' ? ' ' : this.#original.eol + spaces(placement.column)
    const isExplicit = complex || key.length > longestImplicitKey
    const open = isExplicit
      ? `? ${key}${beforeColon}:`
      : this.#withColon(key, node, placement, example)
    return {...valueLayout(placement), open, close: ''}
  }

  spell(node: Leaf, placement: Placement, precedent: Precedent | undefined): string {
    return leadOf(placement) + this.#scalars.value(node as Scalar | Alias, placement, precedent)
  }

  startOf(oldChild: OldChild, start: number): number | undefined {
    const {parent} = oldChild
    // A document's indent goes with it, since its other lines depend on that.
    if (parent.type === 'root') return this.#startOfLine(start)
    return parent.type === 'array' && !this.#syntax.isBracketed(parent)
      ? this.#syntax.dashOf(oldChild)
      : undefined
  }

  clear(oldChild: OldChild, node: Nodes, placement: Placement): Replacement<Placement> | undefined {
    const old = oldChild.node
    if (old.type === 'member' || old.type === 'document') return undefined
    const {start, end} = rangeOf(old)
    const isBlock = this.#collections.isBlock(node, placement, {node: old, isSelf: true})
    const takesLines = isBlock || (placement.setting === 'block' && goesOnBelow(node))
    const movesRemark = takesLines && !this.#style.isBlock(old)
    const remark = movesRemark ? this.#original.slice(end, this.#syntax.endOfRemark(old)) : ''
    const replacement = remark
      ? {end: this.#syntax.endOfRemark(old), placement: {...placement, remark}}
      : this.#keepingHeader(oldChild, node, placement)

    const wasInline = start < end && (placement.setting === 'flow' || !this.#style.isBlock(old))
    if (wasInline && !isBlock)
      return {start, ...replacement, placement: {isInPlace: true, ...replacement.placement}}
    if (oldChild.parent.type === 'member') {
      return {
        ...replacement,
        start:
          (this.#syntax.keyOf(oldChild.parent, placement.setting === 'flow').colon as number) + 1
      }
    }
    if (placement.follows === 'dash')
      return {...replacement, start: this.#syntax.dashOf(oldChild) + 1}
    if (oldChild.parent.type !== 'document') return {...replacement, start}
    // A comment behind `---` belongs to the first entry, and goes with it.
    const first = spanOf(old).start
    if (this.#original.startsLine(first)) return {...replacement, start: this.#startOfLine(first)}
    return {
      ...replacement,
      start: this.#endOfMarker(oldChild.parent),
      placement: {...replacement.placement, follows: 'marker'}
    }
  }

  /** The comment in the header of a block scalar stays there when its text changes. */
  #keepingHeader(
    {node: old, parent}: OldChild,
    node: Nodes,
    placement: Placement
  ): Omit<Replacement<Placement>, 'start'> {
    if (old.type !== 'string' || node.type !== 'string' || parent.type === 'document')
      return {placement}
    const start = this.#syntax.startOfContent(old)
    const header = /^([|>][-+\d]*)[ \t]+#[^\r\n]*/.exec(this.#original.text.slice(start, old.end))
    if (!header || start !== this.#syntax.endOfProperties(old)) return {placement}
    const end = start + header[0].length
    const remark = this.#original.slice(start + (header[1] as string).length, end)
    return {keptUpTo: end, placement: {...placement, remark}}
  }

  move(oldChild: OldChild, _node: Nodes, placement: Placement): Move<Placement> | undefined {
    const {parent, node} = oldChild
    if (!isCollection(parent)) return {placement, from: '', to: ''}
    if (placement.setting === 'flow') {
      const {start, end} = rangeOf(node)
      const lacksColon =
        node.type === 'member' && this.#syntax.keyOf(node, true).colon === undefined
      return this.#syntax.isBracketed(parent) && !lacksColon && this.#original.isOneLine(start, end)
        ? {placement, from: this.#original.indentAt(start), to: spaces(placement.column + 2)}
        : undefined
    }
    const holder = this.#original.find(parent)?.parent
    if (
      !this.#style.isBlock(parent) ||
      (holder?.type === 'array' && this.#syntax.isBracketed(holder))
    )
      return undefined
    const column = this.#syntax.columnOf(parent)
    return {placement: {...placement, column}, from: spaces(column), to: spaces(placement.column)}
  }

  finish(text: string, tree: Root): string {
    return endLastLine(text, tree, this.#context)
  }

  #keepMember(old: Member, node: Member, placement: Placement): KeptLayout<Placement> | undefined {
    const {start, end, colon} = this.#syntax.keyOf(old, placement.setting === 'flow')
    if (colon === undefined) return undefined
    const layout = valueLayout(placement)
    if (this.#context.isSame(keyAlone(old), keyAlone(node))) return layout
    if (collectionKey(node) || collectionKey(old) || start === end) return undefined
    if (this.#syntax.hasBlockKey(old)) return undefined
    const text = this.#scalars.key(node, placement.setting, old)
    if (text.length > longestImplicitKey) return undefined
    // Only behind a quoted key may a value touch the colon.
    const isTight = /[^\s,\]}]/.test(this.#original.text.charAt(colon + 1)) && !/["']$/.test(text)
    if (isTight) return undefined
    const [value] = old.children as [Nodes]
    const width = alignmentAt(old, this.#original)
    const isPadded =
      /^: +$/.test(this.#original.text.slice(end, value.start)) && start === old.start
    if (width && isPadded && this.#context.isSame(value, node.children[0] as Nodes)) {
      const aligned = {start, end: rangeOf(value).start, text: `${text}: `.padEnd(width)}
      if (aligned.end < rangeOf(value).end) return {...layout, relabel: [aligned]}
    }
    return {...layout, relabel: [{start, end, text}]}
  }

  /** A new key and its colon, with the space that the author puts around that. */
  #withColon(key: string, node: Member, placement: Placement, example: Member | undefined): string {
    if (!example) return `${key}:`
    const {end} = this.#syntax.keyOf(example, placement.setting === 'flow')
    const text = key + (this.#original.text.startsWith(' :', end) ? ' :' : ':')
    const width = isCollection(node.children[0]) ? undefined : alignmentAt(example, this.#original)
    // The value brings one space of its own.
    return text.padEnd((width ?? 0) - 1)
  }

  #documents(): Layout<Placement> {
    const {eol} = this.#original
    function link(previous: string, next: string): string {
      const first = /^[^#\r\n].*/m.exec(next.replace(/^[ \t]+(?=#|$)/gm, ''))?.[0] ?? ''
      if (first.startsWith('%')) return /(?:^|[\r\n])\.\.\.$/.test(previous) ? '' : `...${eol}`
      return marker.test(first) ? '' : `---${eol}`
    }
    return {inner: this.top, indent: '', gap: eol, link}
  }

  #startOfLine(offset: number): number {
    return offset - this.#original.column(offset)
  }

  #endOfMarker(document: Document): number {
    const {start} = rangeOf(document)
    return start + this.#original.textOf(document).search(/^---(?:\s|$)/m) + '---'.length
  }
}

function keyAlone({type, name, key, merge}: Member): Member {
  return {type, name, key, merge, children: []}
}

function valueLayout({setting, column}: Placement): Layout<Placement> {
  return {inner: {setting, follows: 'colon', column}, indent: spaces(column), gap: ''}
}

/** Whether a value that starts on a line of block style may take the next lines too. */
function goesOnBelow(node: Nodes): boolean {
  if (node.type === 'string') return node.value.includes('\n')
  return isCollection(node) && node.children.length === 0 && Boolean(node.comments?.inside?.length)
}
