import type {Comment, Leaf, Member, Nodes, Parent} from '@redata/core'
import {type Original, rangeOf} from '@redata/kit'
import {
  alignmentAt,
  isShortList,
  type KeptLayout,
  type Layout,
  type LayoutContext,
  type LayoutRules,
  type Move,
  type NewLayout,
  type OldChild,
  type Precedent
} from '@redata/kit/layout'
import {Culture} from '../culture.ts'
import type {Dialect} from '../options.ts'
import {spellComment, spellLeaf, spellString} from '../write/spell.ts'
import {type Container, isFilled, Style, skipSpaceAndComments} from './style.ts'

const quotedKey = /"[^"\\]*(?:\\.[^"\\]*)*"/y

interface Placement {
  /** The indent of the line that a value starts on. */
  indent: string
  /** Whether a container there may take several lines. */
  hasLines: boolean
}

export class JsonReprinter implements LayoutRules<Placement> {
  readonly top: Placement
  readonly comments: LayoutRules<Placement>['comments']
  readonly #context: LayoutContext
  readonly #original: Original
  readonly #dialect: Dialect
  readonly #style: Style
  readonly #culture: Culture | undefined
  #hasComments: boolean | undefined

  constructor(context: LayoutContext, dialect: Dialect) {
    const {original, indent} = context
    this.#context = context
    this.#original = original
    this.#dialect = dialect
    this.#style = new Style(original, dialect === 'jsonl' ? '' : context.indentText)
    this.#culture = Culture.of(context.options)
    const first = original.tree.children[0]?.children[0]
    const isOneLine =
      isFilled(first) && original.isOneLine(rangeOf(first).start, rangeOf(first).end)
    this.top = {indent: '', hasLines: dialect !== 'jsonl' && indent > 0 && !isOneLine}
    this.comments = {
      opener: '//',
      spell: (comment, mayEndLine) => this.#spellComment(comment, mayEndLine),
      skip: (offset) => skipSpaceAndComments(original, offset)
    }
  }

  keep(old: Parent, node: Parent, placement: Placement): KeptLayout<Placement> {
    if (old.type === 'object' || old.type === 'array') {
      const indent = this.#style.indentIn(old)
      const outer = this.#original.indentAt(rangeOf(old).start)
      if (indent !== undefined) return this.#onLines(indent)
      const layout = this.#onOneLine(outer, this.#style.gap(old.type, old))
      // In `[{ … }, { … }]` the children share lines, and yet each has several.
      const last = heldBy(old.children.at(-1))
      const hasLines = isFilled(last) && this.#style.indentIn(last) !== undefined
      return {...layout, inner: {indent: outer, hasLines}}
    }
    if (old.type === 'root') return {inner: placement, indent: '', gap: this.#original.eol}
    const indent = this.#original.indentAt(rangeOf(old.children[0] as Nodes).start)
    const layout = {inner: {...placement, indent}, indent, gap: ''}
    if (old.type !== 'member' || old.name === (node as Member).name) return layout
    const key = this.#keyOf(old)
    const text = this.#spellKey(node as Member)
    const colon = this.#alignedColon(text, old)
    const end = colon ? rangeOf(old.children[0] as Nodes).start : key.end
    return {...layout, relabel: [{start: key.start, end, text: text + (colon ?? '')}]}
  }

  create(
    node: Parent,
    placement: Placement,
    precedent: Precedent | undefined
  ): NewLayout<Placement> {
    const example = precedent?.node
    if (node.type === 'object' || node.type === 'array')
      return this.#createContainer(node, placement, example)
    const layout = {inner: placement, indent: placement.indent, gap: '', close: ''}
    if (node.type !== 'member') return {...layout, open: ''}
    const old = example?.type === 'member' && example.name === node.name && this.#keyOf(example)
    const key = old ? this.#original.text.slice(old.start, old.end) : this.#spellKey(node)
    return {...layout, open: key + (this.#alignedColon(key, example) ?? this.#style.colon(example))}
  }

  spell(node: Leaf, _site: Placement, precedent: Precedent | undefined): string {
    const old = precedent?.node
    if (old?.type === node.type && 'value' in old && 'value' in node && old.value === node.value) {
      return this.#original.textOf(old)
    }
    const text = spellLeaf(node, this.#context)
    if (node.type === 'string') return this.#style.escape(text)
    return node.type === 'number' && this.#culture ? this.#culture.spell(text) : text
  }

  move(oldChild: OldChild, _node: Nodes, placement: Placement): Move<Placement> {
    return {
      placement,
      from: this.#original.indentAt(rangeOf(oldChild.node).start),
      to: placement.indent
    }
  }

  #createContainer(
    node: Container,
    placement: Placement,
    example: Nodes | undefined
  ): NewLayout<Placement> {
    const [open, close] = node.type === 'object' ? (['{', '}'] as const) : (['[', ']'] as const)
    const {eol} = this.#original
    const style = this.#style
    const isLikeIt = isFilled(example) && example.type === node.type
    const followsOneLine = isLikeIt
      ? style.indentIn(example) === undefined && depthOf(node) <= depthOf(example)
      : isShortList(node) && style.keepsListsShort
    const isEmpty = node.children.length === 0
    if (!placement.hasLines || followsOneLine || (isEmpty && !node.comments?.inside?.length)) {
      const padding = isEmpty ? '' : style.padding(node.type, example)
      return {
        ...this.#onOneLine(placement.indent, style.gap(node.type, example)),
        open: open + padding,
        close: padding + close
      }
    }
    const indent = placement.indent + style.unit
    return {
      ...this.#onLines(indent),
      open: isEmpty ? open : open + eol + indent,
      close: eol + placement.indent + close,
      trailingComma: style.trailingComma(example)
    }
  }

  #onLines(indent: string): Layout<Placement> {
    const layout = {inner: {indent, hasLines: true}, indent, gap: this.#original.eol}
    return {...layout, commas: true}
  }

  #onOneLine(indent: string, gap: string): Layout<Placement> {
    const layout = {
      inner: {indent, hasLines: false},
      indent,
      gap,
      commas: true
    }
    // Under a decimal comma, `1,2` would be one number.
    const link = (previous: string, next: string): string =>
      /\p{Nd}$/u.test(previous) && /^\p{Nd}/u.test(next) ? ' ' : ''
    return this.#culture && gap === '' ? {...layout, link} : layout
  }

  #spellKey({name}: Member): string {
    return this.#style.escape(spellString(name, this.#context))
  }

  /** The colon that takes a value to the column of those around an old member, if they have one. */
  #alignedColon(key: string, old: Nodes | undefined): string | undefined {
    const width = alignmentAt(old, this.#original)
    if (width === undefined || old?.type !== 'member') return undefined
    const written = this.#original.text.slice(this.#keyOf(old).end, old.children[0]?.start)
    return /^: +$/.test(written) ? ': '.padEnd(width - key.length) : undefined
  }

  #keyOf(member: Member): {start: number; end: number} {
    const {start} = rangeOf(member)
    return {start, end: this.#original.skip(quotedKey, start)}
  }

  #spellComment(comment: Comment, mayEndLine: boolean): string {
    const {text} = this.#original
    if (this.#dialect !== 'jsonc' && this.#context.options.strict) {
      this.#context.fail(
        'comment',
        'Strict JSON cannot hold a comment; read the text as `jsonc`',
        comment
      )
    }
    this.#hasComments ??= this.#dialect === 'jsonc' || /(?:^|\s)\/[/*]/.test(text)
    if (!this.#hasComments) {
      this.#context.warn(
        'comment-added',
        'A comment is added to JSON that had none, and strict readers will refuse it'
      )
    }
    // A line comment of the original that no block can hold ends a line wherever it goes.
    const needsLine =
      comment.value.includes('*/') && this.#original.textOf(comment) === `//${comment.value}`
    return spellComment(comment, mayEndLine || needsLine).replace(/\r\n?|\n/g, this.#original.eol)
  }
}

/** 1 for a container of scalars, and 2 for one that holds more. */
function depthOf({children}: Container): number {
  return children.some((child) => isFilled(heldBy(child))) ? 2 : 1
}

function heldBy(child: Nodes | undefined): Nodes | undefined {
  return child?.type === 'member' ? child.children[0] : child
}
