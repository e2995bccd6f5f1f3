import type {Context, Document, Element, Leaf, Named, Parent, Sink, Text} from '@redata/core'
import {
  declaredPrefix,
  isBlank,
  localNameOf,
  NamespaceScope,
  prefixOf,
  preservesSpace,
  restoreName,
  walk
} from '@redata/core/internal'
import {hashAsSet, hashInAnyOrder, hashInOrder, hashText, mix} from './hash.ts'
import type {Ignored, States} from './ignored.ts'
import {createOutline, none, type Outline} from './outline.ts'

/** An open document or element. */
interface Level {
  outline: Outline
  /** Where its children start among those that wait. */
  first: number
  /** Absent in what is ignored. */
  states: States | undefined
  preserves: boolean
}

/** Most text is layout, so it gets no outline until that is ruled out. */
type Child = Outline | Text

/** The outline of a document of markup. */
export function outlineMarkup(
  document: Document,
  ignored: Ignored,
  context: Context,
  unordered = false
): Outline {
  const outliner = new MarkupOutliner(ignored, context, unordered)
  walk(document, outliner)
  return outliner.top as Outline
}

export function textOutline(node: Text): Outline {
  const outline = createOutline(node, 'text()')
  outline.hash = mix(0, hashText(node.value))
  return outline
}

class MarkupOutliner implements Sink {
  top: Outline | undefined
  readonly #ignored: Ignored
  readonly #context: Context
  readonly #hashChildren: typeof hashInOrder
  readonly #scope = new NamespaceScope()
  readonly #levels: Level[] = []
  // Children wait on one shared stack, so that each parent gets an array of exactly its size.
  readonly #waiting: Child[] = []
  #size = 0
  /** Expanded names by namespace and name, so that each is made and hashed once. */
  readonly #names = new Map<string, Map<string, string>>()
  readonly #nameHashes = new Map<string, number>()

  constructor(ignored: Ignored, context: Context, unordered: boolean) {
    this.#hashChildren = unordered ? hashAsSet : hashInOrder
    this.#ignored = ignored
    this.#context = context
  }

  open(node: Parent): void {
    const outer = this.#levels.at(-1)
    if (this.#levels.length > this.#context.limits.maxDepth)
      this.#context.failLimit('maxDepth', node)
    if (!outer) {
      this.top = createOutline(node as Document)
      this.#enter(this.top, this.#ignored.start, false)
      return
    }
    const element = node as Element
    this.#scope.enter(element)
    const states = this.#statesAt(element, outer.states)
    const outline = createOutline(element, this.#expandedName(element))
    if (states) {
      outline.attributes = this.#attributesOf(element, states)
      this.#waiting[this.#size++] = outline
    }
    this.#enter(outline, states, preservesSpace(element, outer.preserves))
  }

  leaf(node: Leaf): void {
    if (node.type === 'text') {
      this.#addText(node)
    } else if (node.type === 'instruction') {
      const outline = createOutline(node, `processing-instruction(${node.name})`)
      outline.hash = mix(hashText(node.name), hashText(node.value))
      this.#waiting[this.#size++] = outline
    }
  }

  close(): void {
    const {outline, first, preserves} = this.#levels.pop() as Level
    const waiting = this.#waiting
    const keepsText = preserves || !isLaidOut(waiting, first, this.#size)
    let end = first
    for (let index = first; index < this.#size; index++) {
      const child = waiting[index] as Child
      if (!isText(child)) waiting[end++] = child
      else if (keepsText) waiting[end++] = textOutline(child)
    }
    if (end > first) outline.children = waiting.slice(first, end) as Outline[]
    this.#size = first

    const tagHash = hashInAnyOrder(this.#hashOfName(outline.name), outline.attributes)
    outline.hash = this.#hashChildren(tagHash, outline.children)
    if (outline.node.type === 'element') this.#scope.leave()
  }

  #enter(outline: Outline, states: States | undefined, preserves: boolean): void {
    this.#levels.push({outline, first: this.#size, states, preserves})
  }

  /** Neither CDATA nor what does not count parts text. */
  #addText(node: Text): void {
    const {first} = this.#levels[this.#levels.length - 1] as Level
    const last = this.#size > first ? this.#waiting[this.#size - 1] : undefined
    if (last && isText(last)) {
      const value = last.value + node.value
      this.#waiting[this.#size - 1] = {type: 'text', value, start: last.start, end: node.end}
    } else if (node.value !== '') {
      this.#waiting[this.#size++] = node
    }
  }

  #hashOfName(name: string): number {
    let hash = this.#nameHashes.get(name)
    if (hash === undefined) {
      hash = mix(0, hashText(name))
      this.#nameHashes.set(name, hash)
    }
    return hash
  }

  #statesAt({name, type}: Named, outer: States | undefined): States | undefined {
    if (!outer || this.#ignored.isEmpty) return outer
    return this.#ignored.enter(outer, name, restoreName(localNameOf(name)), type === 'attribute')
  }

  #attributesOf({attributes}: Element, states: States): readonly Outline[] {
    if (attributes.length === 0) return none
    return attributes
      .filter((each) => declaredPrefix(each.name) === undefined && this.#statesAt(each, states))
      .map((attribute) => {
        const outline = createOutline(attribute, this.#expandedName(attribute))
        outline.hash = mix(0, hashText(attribute.value))
        return outline
      })
  }

  #expandedName(node: Named): string {
    const namespace = node.namespace === undefined ? this.#namespaceByPrefix(node) : node.namespace
    if (!namespace) return node.name
    const names = this.#names.get(namespace) ?? new Map<string, string>()
    let name = names.get(node.name)
    if (name === undefined) {
      name = `{${namespace}}${localNameOf(node.name)}`
      this.#names.set(namespace, names.set(node.name, name))
    }
    return name
  }

  #namespaceByPrefix({name, type}: Named): string | undefined {
    const prefix = prefixOf(name)
    return prefix === '' && type === 'attribute' ? undefined : this.#scope.lookup(prefix)
  }
}

function isText(child: Child): child is Text {
  return 'type' in child
}

/** Whether the text among the children from `first` to `end` is only layout. */
function isLaidOut(children: readonly Child[], first: number, end: number): boolean {
  const isPadded = end - first > 1 && isText(children[first] as Child)
  for (let index = first; index < end; index++) {
    const child = children[index] as Child
    if (!isText(child)) continue
    if (!isBlank(child.value)) return false
    // A space on one line is data on its own, and parts words in `<b>Ada</b> <i>King</i>`.
    const isAtEnd = index > first && index === end - 1
    if (!isPadded && !isAtEnd && !child.value.includes('\n')) return false
  }
  return true
}
