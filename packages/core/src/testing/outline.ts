import type {Leaf, Nodes, Parent} from '../contracts/nodes.ts'
import {isBlank} from '../markup/space.ts'
import {canonicalNumber} from '../tree/numbers.ts'
import {type View, walk} from '../tree/walk.ts'

/** A tree as a list that later changes to it cannot reach: each node, and the end of each parent. */
export type Outline = ReadonlyArray<{path: string; text: string}>

/** The fields that tie a node to its text. */
export const placeFields: readonly string[] = ['start', 'end', 'position', 'origin']

/** How much of a long node is shown on either side of a difference. */
const margin = 80

export function outline(tree: Nodes, ignored: readonly string[] = [], view?: View): Outline {
  const lines: Array<Outline[number]> = []
  const open: Array<{path: string; type: string; count: number}> = []

  function add(node: Leaf | Parent): string {
    const parent = open.at(-1)
    const path = parent ? parent.path + stepTo(node, parent.type, ++parent.count) : ''
    lines.push({path, text: describeNode(node, ignored)})
    return path
  }

  function close(): void {
    const parent = open.pop()
    if (parent) lines.push({path: parent.path, text: `the end of the ${parent.type}`})
  }

  const start = (node: Parent): void => void open.push({path: add(node), type: node.type, count: 0})
  walk(tree, {open: start, leaf: add, close}, view)
  return lines
}

/** A node's own fields as JSON, in a fixed order. Empty lists and `undefined` count as absent. */
export function describeNode(node: Nodes, ignored: readonly string[]): string {
  return JSON.stringify({...node, children: undefined}, (key, value: unknown) => {
    if (ignored.includes(key)) return undefined
    if (Array.isArray(value)) return value.length > 0 ? value : undefined
    if (typeof value !== 'object' || value === null) return value
    const fields = Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1))
    return Object.fromEntries(fields)
  })
}

export function firstDifference(expected: Outline, actual: Outline): string | undefined {
  for (const [index, {path, text}] of expected.entries()) {
    const found = actual[index]?.text ?? 'nothing'
    if (found !== text) return `at ${path || '/'}, ${contrast(text, found)}`
  }
  return undefined
}

/** Two texts that differ, each clipped around the place where they part. */
export function contrast(expected: string, found: string): string {
  let index = 0
  while (index < expected.length && expected[index] === found[index]) index++
  const from = Math.max(0, index - margin)
  const to = index + margin
  const clip = (text: string): string =>
    `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`
  return `expected ${clip(expected)} but found ${clip(found)}`
}

/** A tree without what a writer may choose: a number's spelling, and the space between elements. */
export const dataView: View = {
  see: (node) => (node.type === 'number' ? {...node, value: plainDigits(node.value)} : node),
  childrenOf(node) {
    if (node.type !== 'element') return node.children
    const others = node.children.filter(({type}) => type !== 'text')
    const hasText = node.children.some((child) => child.type === 'text' && !isBlank(child.value))
    return hasText || others.length === 0 ? node.children : others
  }
}

/** The same, for a format that may also choose the order of members. */
export const unorderedView: View = {
  ...dataView,
  childrenOf: (node) =>
    node.type === 'object'
      ? node.children.toSorted((left, right) => left.name.localeCompare(right.name))
      : dataView.childrenOf(node)
}

/** One spelling for each value, and the usual one where a double has it. */
function plainDigits(text: string): string {
  const exact = canonicalNumber(text)
  const usual = String(Number(text))
  return canonicalNumber(usual) === exact ? usual : exact
}

function stepTo(node: Nodes, parentType: string, position: number): string {
  if (node.type === 'member' || node.type === 'element') return `/${node.name}`
  if (parentType === 'array' || (parentType === 'root' && position > 1)) return `[${position}]`
  return ''
}
