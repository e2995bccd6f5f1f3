import type {Attribute, Element, Leaf, Nodes, Parent, Splice} from '@redata/core'
import {eachNode, type Original, rangeOf} from '@redata/kit'
import type {
  KeptLayout,
  Layout,
  LayoutContext,
  LayoutRules,
  Move,
  NewLayout,
  OldChild,
  Precedent
} from '@redata/kit/layout'
import {
  type Bindings,
  declaredPrefix,
  preservesSpace,
  warnOfUnportableName
} from '@redata/kit/markup'
import {isMixed} from '../write/content.ts'
import {spellLeaf} from '../write/markup-writer.ts'
import {NamespaceDeclarer} from '../write/namespace-declarer.ts'
import {spellDeclaration, spellDoctype} from '../write/prolog.ts'
import {aroundEntityMarkup} from './entity-markup.ts'
import {
  changesSpace,
  hasBreakInData,
  hasNoText,
  indentIn,
  isContent,
  remarksIn,
  withoutSpacesOfRemarks
} from './layout-space.ts'
import {declaresTheSame, keepsNamespaces} from './namespaces.ts'
import {StartTags} from './start-tag.ts'

interface Placement {
  /** The indent of an element there, if it has a line to itself. */
  indent: string | undefined
  preserves: boolean
  namespaces: Bindings | undefined
  /** Whether text there is written as CDATA, because that of a like element is. */
  isCdata?: boolean
}

export class XmlReprinter implements LayoutRules<Placement> {
  readonly top: Placement = {indent: '', preserves: false, namespaces: undefined}
  readonly #context: LayoutContext
  readonly #original: Original
  readonly #tags: StartTags
  #unit: string | undefined
  #emptyCloser: string | undefined

  constructor(context: LayoutContext) {
    this.#context = context
    this.#original = context.original
    this.#tags = new StartTags(context)
  }

  keep(old: Parent, node: Parent, placement: Placement): KeptLayout<Placement> | undefined {
    const original = this.#original
    if (old.type !== 'element' || node.type !== 'element') return this.#atTop(old, placement)
    const hasEntityMarkup = old.children.some(({start}) => start === undefined)
    const {attributes, inner} = this.#enter(node, placement)
    // Children that are copied as they stand may have relied on a declaration that has changed.
    const fits = (child: Nodes): boolean => keepsNamespaces(child, inner.namespaces, this.#context)
    if (!declaresTheSame(old.attributes, attributes) && !node.children.every(fits)) return undefined
    const isLaidOut = !inner.preserves && hasNoText(node) && !changesSpace(old, node)
    const indent = isLaidOut ? indentIn(old, original) : undefined

    // Text that gives way to elements leaves no layout for them, so they get a new one.
    const gainsElements =
      old.children.every(({type}) => type === 'text') &&
      node.children.some(({type}) => type === 'element')
    if (isLaidOut && gainsElements) return undefined

    if (old.name !== node.name) warnOfUnportableName(node, this.#context)
    const {start, end} = rangeOf(old)
    const relabel: Splice[] = [
      {start, end: this.#tags.endOf(old), text: this.#tags.edit(old, node.name, attributes)}
    ]
    if (old.name !== node.name && old.children.length > 0) {
      const nameStart = original.text.lastIndexOf('</', end - 1) + 2
      relabel.push({start: nameStart, end: nameStart + old.name.length, text: node.name})
    }
    const layout = {...this.#layout(node, inner, indent), relabel}
    return hasEntityMarkup ? aroundEntityMarkup(layout, old, node, this.#context) : layout
  }

  create(
    parent: Parent,
    placement: Placement,
    precedent: Precedent | undefined
  ): NewLayout<Placement> {
    if (parent.type !== 'element') return {...this.#atTop(parent, placement), open: '', close: ''}
    const {text, eol} = this.#original
    const example = precedent?.node.type === 'element' ? precedent.node : undefined
    const self = precedent?.isSelf ? example : undefined
    const {attributes, inner} = this.#enter(parent, placement)
    if (self?.name !== parent.name) warnOfUnportableName(parent, this.#context)
    const tag = self
      ? this.#tags.edit(self, parent.name, attributes)
      : this.#tags.create(parent.name, attributes, example)
    const closer = self
      ? text.slice(this.#tags.endOf(self), this.#tags.endOfCloser(self))
      : this.#closerOfEmpty(example)
    const open = tag + (self && !closer.endsWith('/>') ? closer : '>')
    const endTag = `</${parent.name}>`

    const twin = !self && example?.name === parent.name ? example : undefined
    const isCdata = twin?.children.some((child) => child.type === 'text' && child.cdata) ?? false
    const layout = this.#layout(parent, {...inner, isCdata}, undefined)
    const wasLaidOut = self !== undefined && indentIn(self, this.#original) !== undefined
    const hasContent = parent.children.some(
      (child) => isContent(child) || (!wasLaidOut && child.type === 'text' && child.value !== '')
    )
    if (!hasContent) {
      const empty = closer.endsWith('/>') ? tag + closer : open + endTag
      return {...layout, counts: () => false, open: empty, close: ''}
    }
    const isElementOnly =
      !inner.preserves &&
      parent.children.some(isContent) &&
      !isMixed(withoutSpacesOfRemarks(parent))
    const model = self ?? twin
    const isRow =
      model?.children.some(({type}) => type === 'element') &&
      this.#original.isOneLine(rangeOf(model).start, rangeOf(model).end)
    if (placement.indent === undefined || !isElementOnly || isRow)
      return {...layout, open, close: endTag}
    const indent = placement.indent + this.#unitOfIndent()
    return {
      ...this.#layout(parent, inner, indent),
      open: open + eol + indent,
      close: eol + placement.indent + endTag
    }
  }

  spell(node: Leaf, placement: Placement, precedent: Precedent | undefined): string {
    const context = this.#context
    if (precedent?.isSelf && context.isSame(precedent.node, node))
      return this.#original.textOf(precedent.node)
    const text =
      node.type === 'declaration'
        ? spellDeclaration(node, context)
        : node.type === 'doctype'
          ? spellDoctype(node, context)
          : spellLeaf(
              placement.isCdata && node.type === 'text' ? {...node, cdata: true} : node,
              context
            )
    return text.replaceAll('\n', this.#original.eol)
  }

  move(oldChild: OldChild, node: Nodes, placement: Placement): Move<Placement> | undefined {
    if (!keepsNamespaces(node, placement.namespaces, this.#context)) return undefined
    let canIndent = placement.indent !== undefined && !placement.preserves
    eachNode(node, (each) => {
      canIndent &&= !hasBreakInData(each, this.#original)
    })
    const from = this.#original.indentAt(rangeOf(oldChild.node).start)
    return {
      placement: {...placement, indent: placement.indent && from},
      from,
      to: canIndent ? (placement.indent ?? from) : from
    }
  }

  #atTop(parent: Parent, placement: Placement): Layout<Placement> {
    const {text, eol} = this.#original
    const top = this.#original.tree.children[0]?.children.find((child) => child.type === 'element')
    const isMinified = top?.children.length
      ? !top.children.some((child) => !isContent(child))
      : !/[\r\n]/.test(text)
    const hasLines = parent.type === 'root' || (this.#context.indent > 0 && !isMinified)
    return {
      inner: {...placement, indent: hasLines ? '' : undefined},
      indent: '',
      gap: hasLines ? eol : ''
    }
  }

  #layout(element: Element, inner: Placement, indent: string | undefined): Layout<Placement> {
    if (indent === undefined) return {inner, indent: '', gap: '', isVerbatim: true}
    let remarks: Set<Nodes> | undefined
    const sharesLine = (child: Nodes): boolean => {
      if (child.type !== 'comment') return false
      remarks ??= remarksIn(element)
      return remarks.has(child)
    }
    return {
      inner: {...inner, indent},
      indent,
      gap: this.#original.eol,
      counts: isContent,
      sharesLine
    }
  }

  /** The attributes that an element needs at a placement, and the placement of its children. */
  #enter(
    element: Element,
    placement: Placement
  ): {attributes: readonly Attribute[]; inner: Placement} {
    const attributes = new NamespaceDeclarer(this.#context, placement.namespaces).enter(element)
    const declarations = attributes.flatMap(({name, value}) => {
      const prefix = declaredPrefix(name)
      return prefix === undefined ? [] : [[prefix, value] as const]
    })
    const namespaces =
      declarations.length > 0
        ? {own: new Map(declarations), outer: placement.namespaces}
        : placement.namespaces
    return {
      attributes,
      inner: {
        indent: undefined,
        preserves: preservesSpace(element, placement.preserves),
        namespaces
      }
    }
  }

  /** How the author ends an element without content: `/>`, ` />`, or `>` and an end tag. */
  #closerOfEmpty(example: Element | undefined): string {
    const closerOf = (node: Nodes | undefined): string | undefined => {
      if (node?.type !== 'element' || node.children.length > 0) return undefined
      const closer = this.#original.text.slice(this.#tags.endOf(node), this.#tags.endOfCloser(node))
      return closer.endsWith('/>') ? closer.replace(/\s+/, ' ') : '>'
    }
    this.#emptyCloser ??= this.#original.sample(closerOf) ?? '/>'
    return closerOf(example) ?? this.#emptyCloser
  }

  #unitOfIndent(): string {
    const original = this.#original
    const unitIn = (node: Nodes): string | undefined => {
      const inner = node.type === 'element' ? indentIn(node, original) : undefined
      return inner?.slice(original.indentAt(rangeOf(node).start).length)
    }
    // Only a text that indents nothing below its top element has no unit.
    this.#unit ??=
      original.sample((node) => unitIn(node) || undefined) ??
      original.sample((node, parent) => (parent.type === 'element' ? unitIn(node) : undefined)) ??
      this.#context.indentText
    return this.#unit
  }
}
