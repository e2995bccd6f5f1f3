import {
  build,
  type Format,
  type Input,
  type Member,
  type Nodes,
  type ObjectNode,
  type Root,
  toJs
} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import {assertSame, checkMessage, outcomeOf} from '../fuzz/checks/outcome.ts'
import type {Random} from './random.ts'

/** A file of keys and values after some edits. */
export interface EditedLines {
  bytes: Uint8Array
  /** What it is meant to say. */
  data: unknown
  /** The warnings that some programs will read it otherwise. */
  doubts: string[]
}

/** An edit at one member of an object. */
type Edit = (siblings: Member[], index: number, random: Random, hasSections: boolean) => unknown

/** What has a meaning to one reader or another, outside quotes or within them. */
export const awkwardPieces = [
  ...['a', 'Rye', '1', 'é', 'ж', '😀', ' ', ' ', '\t', '\n', '\u00a0', '\u2028', '\\n', '\\u0041'],
  ...'"\'`\\#;=:![]%$&|<>*?~(){},',
  ...[' #', ' ;', '$a', '${a}', '$(echo a)', '\n[b]\n', '\nb=1', 'export ']
]

function textOf(random: Random): string {
  if (random.below(3) === 0) return random.pick(['plain', 'two words', '8080', ''])
  return Array.from({length: 1 + random.below(3)}, () => random.pick(awkwardPieces)).join('')
}

function nameOf(random: Random): string {
  const odd = random.below(6) === 0 ? textOf(random) : ''
  return `new${odd}${random.below(1e6)}`
}

const keyOf = (random: Random): Member => build.member(nameOf(random), build.string(textOf(random)))

const hasNull = (member: Member): boolean => JSON.stringify(member).includes('"type":"null"')

const edits: Edit[] = [
  function set(siblings, index, random) {
    const value = siblings[index]?.children[0]
    const target = value?.type === 'array' ? random.pick(value.children) : value
    if (target?.type === 'string') target.value = textOf(random)
  },
  (siblings, index, random) => siblings.splice(index + random.below(2), 0, keyOf(random)),
  (siblings, index) => siblings.splice(index, 1),
  function rename(siblings, index, random) {
    const member = siblings[index]
    // Only a plain name can stand without a value.
    if (member) member.name = hasNull(member) ? `new${random.below(1e6)}` : nameOf(random)
  },
  (siblings, index, random) =>
    siblings.splice(random.below(siblings.length + 1), 0, ...siblings.splice(index, 1)),
  function comment(siblings, index, random) {
    const side = random.pick(['before', 'after'])
    const comments = random.below(4) ? {[side]: [build.comment(` ${textOf(random)}`)]} : undefined
    Object.assign(siblings[index] ?? {}, {comments})
  },
  function addSectionOrItem(siblings, index, random, hasSections) {
    const value = siblings[index]?.children[0]
    if (value?.type === 'array') value.children.push(build.string(textOf(random)))
    if (value?.type === 'object' && hasSections)
      siblings.splice(index, 0, build.member(nameOf(random), build.object([keyOf(random)])))
  }
]

/** The errors with which a format may turn an edit down. */
const refusals = new Set(['unwritable', 'missing-section', 'unencodable-character'])

/**
 * Makes a few random edits to a file of keys and values, and checks that they are made in place, read
 * back and keep every comment. Gives nothing if the format refuses them.
 */
export function editLines(format: Format, input: Input, random: Random): EditedLines | undefined {
  const tree = format.parse(input)
  const sections = objectsIn(tree)
  const isUneven = format.name === 'ini' && hasUnevenIndents(tree)
  for (let count = 1 + random.below(3); count > 0; count--) {
    const objects = objectsIn(tree)
    const {children} = random.pick(objects)
    random.pick(edits)(children, random.below(children.length || 1), random, objects.length > 1)
  }

  const doubts: string[] = []
  const {result: bytes, refusal} = outcomeOf(() =>
    format.toBytes(tree, {
      onMessage(message) {
        checkMessage(message)
        if (message.ruleId === 'layout-dropped') throw new Error('The text is written afresh')
        if (message.ruleId === 'readers-differ') doubts.push(message.reason)
      }
    })
  )
  if (refusal) {
    if (refusals.has(refusal.ruleId ?? '')) return undefined
    if (isUneven && refusal.ruleId === 'reprint-mismatch') return undefined
    throw new Error(`An edit fails with ${refusal.ruleId}\n${JSON.stringify(toJs(tree))}`)
  }
  const again = format.parse(bytes)
  const data = withoutEmptySections(toJs(tree))
  assertSame(withoutEmptySections(toJs(again)), data, 'An edit reads back otherwise')
  const kept = new Set(commentsOf(again))
  const lost = commentsOf(tree).filter((comment) => !kept.has(comment))
  // A section takes along the comments on all its headers, which the tree may have elsewhere.
  const remaining = new Set(objectsIn(tree))
  if (sections.every((section) => remaining.has(section)))
    assertSame(lost, [], 'An edit loses a comment')
  return {bytes, data, doubts}
}

function objectsIn(tree: Root): ObjectNode[] {
  const objects: ObjectNode[] = []
  eachNode(tree, (node) => {
    if (node.type === 'object') objects.push(node)
  })
  return objects
}

/** In such INI, a key that comes to follow a shallower one would continue its value. */
function hasUnevenIndents(tree: Root): boolean {
  const text = tree.origin?.text ?? ''
  const inValues = new Set<number | undefined>()
  eachNode(tree, (node) => {
    if (node.type === 'string')
      for (let at = node.start ?? 0; at < (node.end ?? 0); at++) inValues.add(at)
  })
  return [...text.matchAll(/^[^\S\r\n]+(?=[^\s#;])/gm)].some(({index}) => !inValues.has(index))
}

/** In git's files, a section that has only subsections goes with the last of them. */
function withoutEmptySections(data: unknown): unknown {
  const entries = Object.entries(data as object)
  return Object.fromEntries(entries.filter(([, value]) => JSON.stringify(value) !== '{}'))
}

function commentsOf(tree: Nodes): string[] {
  const lines: string[] = []
  eachNode(tree, (node) => {
    if (node.type === 'comment') lines.push(...node.value.split('\n').map((line) => line.trim()))
  })
  return lines
}
