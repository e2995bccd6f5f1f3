import type {Alias, Document, Leaf, Member, Nodes, Parent, Scalar} from '@redata/core'
import {
  alignmentAt,
  type KeptLayout,
  type Layout,
  type Model,
  type Move,
  type NewLayout,
  type Original,
  type ReprintContext,
  type Reprinter,
  type Room,
  rangeOf,
  type Seat,
  spanOf
} from '@redata/core/internal'
import {longestImplicitKey} from '../schema/keys.ts'
import {flowText} from '../write/flow-writer.ts'
import {spellComment} from '../write/strings.ts'
import {collectionKey} from '../write/values.ts'
import {Collections, leadOf} from './collections.ts'
import {Scalars} from './scalars.ts'
import {type Site, spaces} from './site.ts'
import {Style} from './style.ts'
import {type Collection, isCollection, Syntax} from './syntax.ts'

const marker = /^(?:---|\.\.\.)(?:\s|$)/

export class YamlReprinter implements Reprinter<Site> {
  readonly top: Site = {setting: 'block', follows: 'nothing', column: -1}
  readonly comments: Reprinter<Site>['comments']
  readonly #context: ReprintContext
  readonly #original: Original
  readonly #syntax: Syntax
  readonly #style: Style
  readonly #scalars: Scalars
  readonly #collections: Collections

  constructor(context: ReprintContext) {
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

  keep(old: Parent, node: Parent, site: Site): KeptLayout<Site> | undefined {
    if (old.type === 'member') return this.#keepMember(old, node as Member, site)
    if (!isCollection(old)) return this.#documents()
    const {anchor, tag, children} = node as Collection
    // `[a: 1]` holds a mapping without braces, which has room for that one pair only.
    const isPair = site.setting === 'flow' && !this.#syntax.isBracketed(old)
    const isSamePair = children.length === 1 && children[0]?.start === old.children[0]?.start
    if (old.anchor !== anchor || old.tag !== tag || (isPair && !isSamePair)) return undefined
    const layout = this.#collections.layoutOf(old, site)
    return isPair ? {...layout, gap: ' ', commas: false, isVerbatim: true} : layout
  }

  create(node: Parent, site: Site, model: Model | undefined): NewLayout<Site> {
    if (isCollection(node))
      return this.#collections.create(node, this.#scalars.properties(node, model), site, model)
    if (node.type !== 'member') return {...this.#documents(), open: '', close: ''}
    const example = model?.node.type === 'member' ? model.node : undefined
    const complex = collectionKey(node)
    const key = complex
      ? flowText(complex, this.#context.charset)
      : this.#scalars.key(node, site.setting, example)
    const beforeColon = site.setting === 'flow' ? ' ' : this.#original.eol + spaces(site.column)
    const isExplicit = complex || key.length > longestImplicitKey
    const open = isExplicit ? `? ${key}${beforeColon}:` : this.#withColon(key, node, site, example)
    return {...valueLayout(site), open, close: ''}
  }

  spell(node: Leaf, site: Site, model: Model | undefined): string {
    return leadOf(site) + this.#scalars.value(node as Scalar | Alias, site, model)
  }

  startOf(seat: Seat, start: number): number | undefined {
    const {parent} = seat
    // A document's indent goes with it, since its other lines depend on that.
    if (parent.type === 'root') return this.#startOfLine(start)
    return parent.type === 'array' && !this.#syntax.isBracketed(parent)
      ? this.#syntax.dashOf(seat)
      : undefined
  }

  clear(seat: Seat, node: Nodes, site: Site): Room<Site> | undefined {
    const old = seat.node
    if (old.type === 'member' || old.type === 'document') return undefined
    const {start, end} = rangeOf(old)
    const isBlock = this.#collections.isBlock(node, site, {node: old, isSelf: true})
    const takesLines = isBlock || (site.setting === 'block' && goesOnBelow(node))
    const remark = takesLines && !this.#style.isBlock(old) ? this.#syntax.remarkAfter(old) : ''
    const room = remark ? {end: this.#syntax.endOfRemark(old), site: {...site, remark}} : {site}

    const wasInline = start < end && (site.setting === 'flow' || !this.#style.isBlock(old))
    if (wasInline && !isBlock) return {...room, start, site: {...room.site, isInPlace: true}}
    if (seat.parent.type === 'member') {
      return {
        ...room,
        start: (this.#syntax.keyOf(seat.parent, site.setting === 'flow').colon as number) + 1
      }
    }
    if (site.follows === 'dash') return {...room, start: this.#syntax.dashOf(seat) + 1}
    if (seat.parent.type !== 'document') return {...room, start}
    // A comment behind `---` belongs to the first entry, and goes with it.
    const first = spanOf(old).start
    if (this.#original.startsLine(first)) return {...room, start: this.#startOfLine(first)}
    return {...room, start: this.#endOfMarker(seat.parent), site: {...room.site, follows: 'marker'}}
  }

  move(seat: Seat, _node: Nodes, site: Site): Move<Site> | undefined {
    const {parent, node} = seat
    if (!isCollection(parent)) return {site, from: '', to: ''}
    if (site.setting === 'flow') {
      const {start, end} = rangeOf(node)
      const lacksColon =
        node.type === 'member' && this.#syntax.keyOf(node, true).colon === undefined
      return this.#syntax.isBracketed(parent) && !lacksColon && this.#original.isOneLine(start, end)
        ? {site, from: this.#original.indentAt(start), to: spaces(site.column + 2)}
        : undefined
    }
    const holder = this.#original.find(parent)?.parent
    if (
      !this.#style.isBlock(parent) ||
      (holder?.type === 'array' && this.#syntax.isBracketed(holder))
    )
      return undefined
    const column = this.#syntax.columnOf(parent)
    return {site: {...site, column}, from: spaces(column), to: spaces(site.column)}
  }

  #keepMember(old: Member, node: Member, site: Site): KeptLayout<Site> | undefined {
    const {start, end, colon} = this.#syntax.keyOf(old, site.setting === 'flow')
    if (colon === undefined) return undefined
    const layout = valueLayout(site)
    if (
      this.#context.isSame(
        {...old, children: [], comments: undefined},
        {...node, children: [], comments: undefined}
      )
    )
      return layout
    if (collectionKey(node) || collectionKey(old) || start === end) return undefined
    if (this.#syntax.hasBlockKey(old)) return undefined
    const text = this.#scalars.key(node, site.setting, old)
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
  #withColon(key: string, node: Member, site: Site, example: Member | undefined): string {
    if (!example) return `${key}:`
    const {end} = this.#syntax.keyOf(example, site.setting === 'flow')
    const text = key + (this.#original.text.startsWith(' :', end) ? ' :' : ':')
    const width = isCollection(node.children[0]) ? undefined : alignmentAt(example, this.#original)
    // The value brings one space of its own.
    return text.padEnd((width ?? 0) - 1)
  }

  #documents(): Layout<Site> {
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

function valueLayout({setting, column}: Site): Layout<Site> {
  return {inner: {setting, follows: 'colon', column}, indent: spaces(column), gap: ''}
}

/** Whether a value that starts on a line of block style may take the next lines too. */
function goesOnBelow(node: Nodes): boolean {
  if (node.type === 'string') return node.value.includes('\n')
  return isCollection(node) && node.children.length === 0 && Boolean(node.comments?.inside?.length)
}
