import {deepStrictEqual, ok, strictEqual} from 'node:assert'
import {build, type Format, type Input, isParent, type Nodes, type Root, toJs} from '@redata/core'
import {addComment, copyTree} from '@redata/core/internal'
import {mergeThreeWay} from '@redata/diff'
import type {Random} from './random.ts'

/** A node, by the index of each child on the way to it. */
type Address = readonly number[]

/** A change that can be made to any fresh tree of one text. */
interface Edit {
  address: Address
  kind: 'set' | 'remove' | 'add' | 'comment'
  /** Text that no other edit uses. */
  word: string
}

const marked = /^<{7} ours\r?\n?(.*?)^={7}\r?\n?(.*?)^>{7} theirs\r?\n?/gms

/** Edits to separate places merge to the result of making both, and an unchanged side gives way. */
export function checkSeparateEdits(base: Input, format: Format, random: Random): void {
  const edits = chooseEdits(format.parse(base), format, random, ['set', 'remove', 'add', 'comment'])
  const [ours, theirs, both] = [
    edits.filter((_, index) => index % 2 === 0),
    edits.filter((_, index) => index % 2 === 1),
    edits
  ].map((some) => edited(base, format, some)) as [Uint8Array, Uint8Array, Uint8Array]

  const merged = mergeThreeWay({base, ours, theirs}, {format})
  deepStrictEqual(merged.conflicts, [])
  strictEqual(textOf(merged.bytes, format), textOf(both, format))
  for (const versions of [
    {base, ours, theirs: base},
    {base, ours: base, theirs: ours}
  ])
    ok(Buffer.from(ours).equals(mergeThreeWay(versions, {format}).bytes))
}

/** Values that both sides set are marked, and any choice of sides can be read. */
export function checkConflicts(base: Input, format: Format, random: Random): void {
  const edits = chooseEdits(format.parse(base), format, random, ['set'])
  const rivals = edits.map((edit) => ({...edit, word: `${edit.word}x`}))
  const [ours, theirs] = [edited(base, format, edits), edited(base, format, rivals)]
  const {text, conflicts} = mergeThreeWay({base, ours, theirs}, {format})
  strictEqual(conflicts.length, edits.length)

  const choose = (isOurs: () => boolean): unknown => {
    const chosen = text.replace(marked, (_, one: string, other: string) => (isOurs() ? one : other))
    return toJs(format.parse(chosen))
  }
  deepStrictEqual(
    choose(() => true),
    toJs(format.parse(ours))
  )
  deepStrictEqual(
    choose(() => false),
    toJs(format.parse(theirs))
  )
  choose(() => random.below(2) === 0)
}

function textOf(bytes: Uint8Array, format: Format): string {
  const {origin} = format.parse(bytes)
  return `${origin?.encoding} ${origin?.bom}\n${origin?.text}`
}

function chooseEdits(tree: Root, format: Format, random: Random, kinds: Edit['kind'][]): Edit[] {
  const addresses = addressesIn(tree, [])
  const edits: Edit[] = []
  for (let tries = 0; tries < 60 && edits.length < 4; tries++) {
    const edit = {address: random.pick(addresses), kind: random.pick(kinds), word: `w${tries}z`}
    if (isPossible(edit, tree, format) && edits.every((other) => areSeparate(edit, other, tree)))
      edits.push(edit)
  }
  return edits
}

function addressesIn(node: Nodes, address: Address): Address[] {
  if (!isParent(node)) return [address]
  return [address].concat(
    ...node.children.map((child, index) => addressesIn(child, [...address, index]))
  )
}

function nodeAt(tree: Root, address: Address): Nodes {
  let node: Nodes = tree
  for (const index of address) node = childrenOf(node)[index] as Nodes
  return node
}

function childrenOf(node: Nodes): Nodes[] {
  return isParent(node) ? node.children : []
}

function isPossible({address, kind}: Edit, tree: Root, {definition}: Format): boolean {
  const [node, parent] = [nodeAt(tree, address), nodeAt(tree, address.slice(0, -1))]
  if (kind === 'set')
    return node.type === 'string' || (node.type === 'text' && /\S/.test(node.value))
  if (kind === 'comment') return node.type === 'member' && !!definition.keeps?.includes('comments')
  const isEntry = parent.type === 'array' || (parent.type === 'element' && node.type === 'element')
  // The members of a table's rows are its columns, which no row has alone.
  const isMember = parent.type === 'object' && !definition.itemsAreRecords
  if (kind === 'add') return isMember || (isEntry && node.type !== 'array')
  return (
    (isEntry || isMember) && childrenOf(parent).length > 3 && !/"anchor"/.test(JSON.stringify(node))
  )
}

/** Edits are separate unless one is within the other. In a list they must not be neighbours either. */
function areSeparate(one: Edit, other: Edit, tree: Root): boolean {
  const depth = one.address.findIndex((index, at) => index !== other.address[at])
  if (depth === -1 || depth === other.address.length) return false
  const parent = nodeAt(tree, one.address.slice(0, depth))
  const reshapes = [one, other].some(
    ({address, kind}) => address.length === depth + 1 && (kind === 'add' || kind === 'remove')
  )
  const distance = Math.abs((one.address[depth] as number) - (other.address[depth] as number))
  return parent.type === 'object' || !reshapes || distance > (parent.type === 'element' ? 2 : 1)
}

function edited(base: Input, format: Format, edits: readonly Edit[]): Uint8Array {
  const tree = format.parse(base)
  const found = edits.map((edit) => ({
    ...edit,
    node: nodeAt(tree, edit.address),
    siblings: childrenOf(nodeAt(tree, edit.address.slice(0, -1)))
  }))
  for (const {kind, word, node, siblings} of found) {
    if (kind === 'set') Object.assign(node, {value: word, spelling: undefined})
    else if (kind === 'comment') addComment(node, 'before', build.comment(` ${word}`))
    else if (kind === 'remove') siblings.splice(siblings.indexOf(node), 1)
    else siblings.splice(siblings.indexOf(node) + 1, 0, siblingOf(node, word, format))
  }
  return format.toBytes(tree)
}

function siblingOf(node: Nodes, word: string, format: Format): Nodes {
  if (node.type === 'element') return build.element(word, {}, [word])
  if (node.type === 'object')
    return build.object(node.children.map(({name}) => build.member(name, build.string(word))))
  if (node.type !== 'member') return build.string(word)
  const [value] = node.children
  // Sections and blocks can only stand beside others of the same shape.
  const fresh = {start: undefined, end: undefined, anchor: undefined, comments: undefined}
  const isContainer = format.definition.ordered === false && value && isParent(value)
  return build.member(
    word,
    isContainer ? copyTree(value, (each) => ({...each, ...fresh})) : build.string(word)
  )
}
