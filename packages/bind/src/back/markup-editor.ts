import {build, type Element, type Nodes, type Root} from '@redata/core'
import {
  isBlank,
  type Job,
  localNameOf,
  prefixOf,
  run,
  scalarText,
  trimSpace,
  withText
} from '@redata/core/internal'
import type {NodeView} from '@redata/xpath/internal'
import {source as packageName} from '../problems.ts'
import {childrenOf, isElement, isXsi, ownTextOf, type Source} from '../read/content.ts'
import type {Draft, Part, Step} from '../write/draft.ts'
import {entryStepOf, isLeftOut, MarkupWriter} from '../write/markup.ts'
import {Prefixes, type Scope} from '../write/prefixes.ts'
import type {Changes, Gap} from './changes.ts'
import type {Editor} from './editor.ts'
import {stepOf} from './places.ts'

const bare = {annotation: {}, mayBeNothing: false, size: 0}

/** Changes a tree of markup. New content is written into a stand-in for its parent, and moved over. */
export class MarkupEditor implements Editor {
  readonly tree: Root
  readonly #changes: Changes
  readonly #prefixes = new Prefixes()
  /** Gathers the declarations that the root element will need. */
  readonly #declarations = build.element('root')
  readonly #writer: MarkupWriter
  readonly #standIns = new Map<Nodes, Element>()

  constructor(tree: Root, changes: Changes, job: Job) {
    this.tree = tree
    this.#changes = changes
    this.#writer = new MarkupWriter(this.#declarations, this.#prefixes, job.context(packageName))
  }

  replace(source: Source, draft: Draft, part?: Part): boolean {
    const {view} = source
    const {content} = view
    if ((source.run?.length ?? 0) > 1 || (part && isLeftOut(part))) return false
    const isText = draft.kind === 'scalar' && draft.node.type !== 'null'
    if (!isElement(source)) {
      if (!isText) return false
      if (content.type === 'attribute')
        this.#changes.update(content, 'value', () => scalarText(draft.node))
      else this.#setText(source.scalar ? view : (view.outer as NodeView), draft)
      return true
    }
    const entry = part && entryStepOf(part)
    if (part && draft.kind === 'list' && !entry) return false
    this.#removeXsi(view, 'nil')
    const untyped = {...draft, annotation: {...draft.annotation, type: undefined}}
    const {attributes, children} = this.#written(view, untyped, entry)
    for (const attribute of attributes) this.#changes.insert(content, attribute)
    const hasElements = childrenOf(view).some(({slot}) => slot.type === 'element')
    if (isText && !hasElements) this.#setText(view, draft)
    else
      this.#changes.update(content as Element, 'children', (olds) => [
        ...olds.filter(({type}) => type !== 'element' && type !== 'text'),
        ...children
      ])
    return true
  }

  remove(source: Source): void {
    for (const {view, scalar} of source.run ?? [source]) {
      if (scalar) this.#setText(view)
      else this.#changes.remove(view)
    }
  }

  add(owner: NodeView, part: Part, gap: Gap): void {
    // Two fields may lead through one new element.
    const standIn = this.#standIns.get(owner.content) ?? this.#standIn(owner)
    this.#standIns.set(owner.content, standIn)
    const known = standIn.children.length
    run(this.#writer.fill(standIn, {...bare, kind: 'object', parts: [part]}))
    for (const node of [...standIn.attributes.splice(0), ...standIn.children.slice(known)])
      this.#changes.insert(owner.content, node, gap)
  }

  entry(draft: Draft, model: NodeView, isNamed: boolean): Nodes {
    const parent = model.outer as NodeView
    const list: Draft = {...bare, kind: 'list', entries: [draft]}
    return this.#written(parent, list, isNamed ? undefined : stepOf(model)).children[0] as Nodes
  }

  widen(): boolean {
    return false
  }

  retype(view: NodeView, old: Draft, {annotation}: Draft): void {
    const {content} = view
    if (content.type !== 'element') return
    const {root, type} = annotation
    if (
      root !== undefined &&
      localNameOf(old.annotation.root ?? root) === localNameOf(content.name)
    )
      this.#changes.update(content, 'name', (name) => name.replace(/[^:]+$/, localNameOf(root)))
    if (type === old.annotation.type) return
    this.#removeXsi(view, 'type')
    const {attributes} = this.#written(view, {...bare, annotation, kind: 'object', parts: []})
    for (const attribute of attributes)
      if (!content.attributes.some(({name}) => name === attribute.name && name !== 'xsi:type'))
        this.#changes.insert(content, attribute)
  }

  finish(): void {
    const root = this.tree.children[0]?.children.find((child) => child.type === 'element')
    for (const declaration of this.#declarations.attributes) {
      if (root && !root.attributes.some(({name}) => name === declaration.name))
        this.#changes.insert(root, declaration)
    }
    this.#changes.apply()
  }

  /** The space around a number or a date stays. In a string it is part of the value. */
  #setText(view: NodeView, draft?: Draft): void {
    const text = draft?.kind === 'scalar' ? scalarText(draft.node) : ''
    const {shape} = draft ?? {}
    const isExact = draft !== undefined && (!shape || (shape.kind === 'string' && !shape.hasFormat))
    const old = isExact ? ownTextOf(view) : trimSpace(ownTextOf(view))
    this.#changes.update(view.content as Element, 'children', (children) => {
      const isKept = (child: Nodes): boolean => child.type !== 'text' || !isBlank(child.value)
      return withText(isExact && old !== text ? children.filter(isKept) : children, old, text)
    })
  }

  #removeXsi(view: NodeView, local: string): void {
    for (const attribute of view.axis('attribute', {}))
      if (isXsi(attribute) && localNameOf(attribute.name) === local) this.#changes.remove(attribute)
  }

  #written(view: NodeView, draft: Draft, entry?: Step): Element {
    const standIn = this.#standIn(view)
    run(this.#writer.fill(standIn, draft, entry))
    return standIn
  }

  #standIn(view: NodeView): Element {
    const standIn = build.element('parent')
    this.#prefixes.enter(standIn, scopeIn(view))
    return standIn
  }
}

/** A new child takes the prefix of the children that are there, or else that of its parent. */
function scopeIn(view: NodeView): Scope {
  const namespaces = view.namespaces()
  const prefixes = new Map([...namespaces].map(([prefix, namespace]) => [namespace, prefix]))
  prefixes.delete(namespaces.get('') ?? '')
  const children = view.slots.filter((slot) => slot.type === 'element')
  const own = prefixOf(view.name)
  const isOwnUsed = children.length === 0 || children.some(({name}) => prefixOf(name) === own)
  const prefix = isOwnUsed ? own : prefixOf(children[0]?.name ?? '')
  const inherited = prefix === '' ? undefined : namespaces.get(prefix)
  if (inherited) prefixes.set(inherited, prefix)
  return {prefixes, inherited}
}
