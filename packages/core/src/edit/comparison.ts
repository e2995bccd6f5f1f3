import type {Feature, FormatDescription} from '../contracts/format.ts'
import type {Element, Labelled, Leaf, Named, Nodes, Parent} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {declaredPrefix} from '../markup/namespaces.ts'
import {isBlank} from '../markup/space.ts'
import {isParent, isScalar} from '../tree/guards.ts'
import {sameNumber} from '../tree/numbers.ts'
import {scalarText} from '../tree/scalar-text.ts'
import {walk} from '../tree/walk.ts'

/** What starts the tags that `Labelled.tag` has for the standard types. */
const standardTags = 'tag:yaml.org,2002:'

/** A node, a run of text, or the end of a parent. */
export type Step = Nodes | string | undefined

/** Gives a tree's meaning as a flat list: adjacent text is joined, and layout is left out. */
export class Steps implements Sink {
  readonly #out: (step: Step) => void
  #text = ''
  #isFirst = false

  constructor(out: (step: Step) => void) {
    this.#out = out
  }

  open(node: Parent): void {
    this.#add(node)
    this.#isFirst = true
  }

  leaf(node: Leaf): void {
    if (node.type === 'text') this.#text += node.value
    else this.#add(node)
  }

  close(): void {
    this.#add(undefined)
  }

  #add(step: Step): void {
    const text = this.#text
    if (text !== '') {
      const isAllContent = this.#isFirst && step === undefined && !text.includes('\n')
      if (isAllContent || !isBlank(text)) this.#out(text)
      this.#text = ''
    }
    this.#isFirst = false
    this.#out(step)
  }
}

/** Compares the steps of a text that is read back with those of the tree that it was printed from. */
export class Comparison {
  /** The strings of the tree that came back as others. */
  readonly misread = new Set<Nodes>()
  /** The first node at which anything else went wrong. */
  fault: Nodes | undefined
  readonly #expected: readonly Step[]
  readonly #format: FormatDescription
  readonly #keeps: readonly Feature[]
  #index = 0

  constructor(expected: readonly Step[], format: FormatDescription) {
    this.#expected = expected
    this.#format = format
    this.#keeps = format.keeps ?? []
  }

  get isEqual(): boolean {
    return !this.fault && this.misread.size === 0 && this.#index === this.#expected.length
  }

  readonly compare = (actual: Step): void => {
    const expected = this.#expected[this.#index++]
    if (this.fault || expected === actual) return
    if (typeof expected === 'object' && typeof actual === 'object' && this.#same(expected, actual))
      return
    if (typeof expected === 'object' && expected.type === 'string') this.misread.add(expected)
    else
      this.fault = this.#expected.slice(0, this.#index).findLast((step) => typeof step === 'object')
  }

  #same(node: Nodes, actual: Nodes): boolean {
    if (this.#format.typed === false && isScalar(node) && isScalar(actual))
      return scalarText(node) === scalarText(actual)
    if (node.type !== actual.type || !this.#sameLabels(node, actual)) return false
    switch (node.type) {
      case 'string':
      case 'boolean':
        return node.value === (actual as typeof node).value
      case 'number':
        return sameNumber(node.value, (actual as typeof node).value)
      case 'member': {
        const {name, merge} = actual as typeof node
        // The name of such a key is derived from other nodes, which are compared themselves.
        const isDerived = node.key !== undefined && !('value' in node.key)
        if (isDerived && !this.#sameKeys(node.key, (actual as typeof node).key)) return false
        return (isDerived || node.name === name) && !merge === !(node.merge && name === '<<')
      }
      case 'element':
        return sameName(node, actual as Element) && sameAttributes(node, actual as Element)
      case 'alias':
      case 'doctype':
      case 'instruction':
        return node.name === (actual as typeof node).name
      default:
        return true
    }
  }

  /** No walk enters a key, so one that is a collection is compared apart. */
  #sameKeys(key: Nodes | undefined, actual: Nodes | undefined): boolean {
    if (!key || !isParent(key) || !this.#keeps.includes('keys')) return true
    if (!actual) return false
    const steps: Step[] = []
    walk(key, new Steps((step) => steps.push(step)))
    const check = new Comparison(steps, this.#format)
    walk(actual, new Steps(check.compare))
    return check.isEqual
  }

  #sameLabels({anchor, tag}: Labelled, actual: Labelled): boolean {
    if (anchor === actual.anchor && tag === actual.tag) return true
    // A tag that only settles the type is not kept by the reader.
    const isImplied = actual.tag === undefined && tag?.startsWith(standardTags)
    const sameTag = tag === actual.tag || isImplied || !this.#keeps.includes('tags')
    return sameTag && (anchor === actual.anchor || !this.#keeps.includes('anchors'))
  }
}

function sameName({name, namespace}: Named, actual: Named): boolean {
  return (
    name === actual.name && (namespace === undefined || (namespace || null) === actual.namespace)
  )
}

/** Beyond the tree's own, an element may gain namespace declarations and the DTD's defaults. */
function sameAttributes({attributes}: Element, actual: Element): boolean {
  if (actual.attributes.length === 0) return attributes.length === 0
  const values = new Map(attributes.map(({name, value}) => [name, value]))
  for (const {name, value, start} of actual.attributes) {
    const isGained =
      !values.has(name) && (start === undefined || declaredPrefix(name) !== undefined)
    if (!isGained && values.get(name) !== value) return false
    values.delete(name)
  }
  return values.size === 0
}
