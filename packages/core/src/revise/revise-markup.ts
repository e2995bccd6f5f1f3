import type {Attribute, Element, ElementContent, Named, Root} from '../contracts/nodes.ts'
import {Differ} from '../edit/differ.ts'
import {longestRising} from '../edit/longest-rising.ts'
import {localNameOf, prefixOf} from '../markup/names.ts'
import {isBlank, trimSpace} from '../markup/space.ts'
import {copyTree} from '../tree/copy-tree.ts'
import {call, run, type Task} from '../tree/trampoline.ts'
import {pairEntries} from './pair-entries.ts'
import {Siblings} from './siblings.ts'
import {type Versions, withChildren} from './versions.ts'

type Elements = Versions<Element>

/** A tree of markup with the changes that lead from `before` to `after`. */
export function reviseElement({node: root, ...others}: Versions<Root>): Root {
  const [node, before, after] = [root, others.before, others.after].map(({children}) =>
    children[0]?.children.find((child) => child.type === 'element')
  )
  const [document] = root.children
  if (!document || !node || !before || !after) return others.after
  const revised = run(new MarkupReviser().element({node, before, after}))
  const children = document.children.map((child) => (child === node ? revised : child))
  return withChildren(root, [withChildren(document, children)])
}

/** Children of one name are a list, and all the text of an element is one value. */
class MarkupReviser {
  readonly #differ = new Differ();

  *element(versions: Elements): Task<Element> {
    const {node, before, after} = versions
    if (this.#differ.same(before, after)) return node
    const children = new Siblings(node.children)
    yield* this.#elements(versions, children)
    return {
      ...node,
      ...(before.name !== after.name && {name: after.name}),
      ...(before.namespace !== after.namespace && {namespace: after.namespace}),
      attributes: revisedAttributes(versions),
      children: withText(children.result(), textOf(before), textOf(after))
    }
  }

  *#elements(parents: Elements, children: Siblings<ElementContent>): Task<void> {
    const [olds, news] = [grouped(elementsOf(parents.before)), grouped(elementsOf(parents.after))]
    const namesakesOf = finder(elementsOf(parents.node))
    for (const name of new Set([...news.keys(), ...olds.keys()])) {
      const [before = [], after = []] = [olds.get(name), news.get(name)]
      const nodes = namesakesOf(name, before.length)
      const pairs = pairEntries(before, after, this.#differ)
      const paired = pairs.filter((old) => nodes[old])
      const staying = new Set(longestRising(paired).map((at) => paired[at]))
      for (const [index, node] of nodes.entries()) if (!staying.has(index)) children.remove(node)
      if (nodes[0] && after.length > 0) children.moveBefore(nodes[0])

      for (const [index, wanted] of after.entries()) {
        const old = pairs[index] as number
        const [node, seen] = [nodes[old], before[old]]
        if (node && seen) {
          const revised = yield* call(this.element({node, before: seen, after: wanted}))
          if (staying.has(old)) children.replace(node, revised)
          else children.add(revised)
        } else if (!seen || !this.#differ.same(seen, wanted)) {
          // A default that is still the default stays out of the tree.
          children.add(adopted(wanted, parents))
        }
      }
    }
  }
}

function revisedAttributes({node, before, after}: Elements): Attribute[] {
  const [olds, news] = [grouped(before.attributes), grouped(after.attributes)]
  const namesakesOf = finder(node.attributes)
  const changes = new Map<Attribute, Attribute[]>()
  const added: Attribute[] = []
  for (const name of new Set([...news.keys(), ...olds.keys()])) {
    const [old, wanted] = [olds.get(name)?.[0], news.get(name)?.[0]]
    if (old?.value === wanted?.value) continue
    const [present] = namesakesOf(name, old ? 1 : 0)
    const known = present ?? node.attributes.find((each) => each.name === name)
    if (known) changes.set(known, wanted ? [{...known, value: wanted.value}] : [])
    else if (wanted) added.push(wanted)
  }
  return [...node.attributes.flatMap((attribute) => changes.get(attribute) ?? attribute), ...added]
}

/** The first text that is more than layout takes the new value, and keeps the space around it. */
export function withText(
  children: ElementContent[],
  before: string,
  after: string
): ElementContent[] {
  if (before === after) return children
  const isLeaf = children.every(({type}) => type !== 'element')
  const texts = children.filter((child) => child.type === 'text')
  const first = texts.find(({value}) => !isBlank(value))
  const isPadded = first && after !== '' && trimSpace(first.value) === before
  const value = isPadded ? first.value.replace(before, () => after) : after
  const dropped = new Set<ElementContent>(
    texts.filter((text) => (isLeaf && !isPadded) || !isBlank(text.value))
  )
  const text: ElementContent[] = value === '' ? [] : [{...first, type: 'text', value}]
  const kept = children.flatMap((child) =>
    child === first ? text : dropped.has(child) ? [] : child
  )
  return first ? kept : [...kept, ...text]
}

/** Where the user saw no namespace, a new element joins that of the element that it goes into. */
function adopted(element: Element, {node, before, after}: Elements): Element {
  const isAsSeen = node.name === before.name && node.namespace === before.namespace
  if (isAsSeen) return element
  const prefix = prefixOf(node.name)
  return copyTree(element, (each) => {
    if (each.type !== 'element' || each.namespace !== after.namespace) return {...each}
    if (prefixOf(each.name) !== prefixOf(after.name)) return {...each}
    const name = (prefix && `${prefix}:`) + localNameOf(each.name)
    return {...each, name, namespace: node.namespace}
  })
}

/** Finds the nodes of the tree that the user saw under a name, with or without their prefixes. */
function finder<Node extends Named>(
  nodes: readonly Node[]
): (name: string, count: number) => Node[] {
  const [exact, local] = [grouped(nodes), grouped(nodes, localNameOf)]
  return (name, count) => {
    const namesakes = exact.get(name) ?? []
    const found = namesakes.length >= count ? namesakes : (local.get(localNameOf(name)) ?? [])
    return found.slice(0, count)
  }
}

function grouped<Node extends Named>(
  nodes: readonly Node[],
  keyOf = (name: string): string => name
): Map<string, Node[]> {
  const groups = new Map<string, Node[]>()
  for (const node of nodes) {
    const key = keyOf(node.name)
    if (!groups.get(key)?.push(node)) groups.set(key, [node])
  }
  return groups
}

function elementsOf({children}: Element): Element[] {
  return children.filter((child) => child.type === 'element')
}

function textOf({children}: Element): string {
  return children.map((child) => (child.type === 'text' ? child.value : '')).join('')
}
