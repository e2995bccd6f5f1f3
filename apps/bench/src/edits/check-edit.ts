import assert from 'node:assert/strict'
import type {ElementContent, Format, Input, Nodes, Root} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import {type Mutation, mutate} from './mutate.ts'
import {Random} from './random.ts'

/** Makes a few random changes, and checks that the reprinted text says what the tree does. */
export function checkRandomEdits(format: Format, input: Input, seed: number, strict = false): void {
  const random = new Random(seed)
  const tree = format.parse(input, {strict})
  const withComments = format.name !== 'jsonl' && !(strict && format.name === 'json')
  const isOneDocument = format.name === 'json' && strict
  const changes = Array.from({length: 1 + random.below(3)}, () =>
    mutate(tree, random, withComments)
  )
  if (isOneDocument) tree.children.length = 1
  let text = ''
  try {
    text = format.stringify(tree)
    const again = format.parse(text, {strict})
    assert.deepEqual(meaningOf(again, format), meaningOf(tree, format))
    assert.deepEqual(commentsOf(again), commentsOf(tree), 'the comments differ')
    if (changes.length === 1)
      checkRestIsKept(tree.origin?.text ?? '', again.origin?.text ?? '', changes[0] as Mutation)
  } catch (error) {
    const story = JSON.stringify({
      seed,
      changes,
      before: tree.origin?.text.slice(0, 300),
      after: text.slice(0, 300)
    })
    throw new Error(`${String(error).split('\n')[0]?.slice(0, 80)} ${story}`, {cause: error})
  }
}

/** A collection that is emptied moves up behind its key, so only the text before that line counts. */
function checkRestIsKept(before: string, after: string, {name, start, end}: Mutation): void {
  const head = before.slice(0, start)
  const kept =
    name === 'remove' || name === 'replace' || name === 'wrap'
      ? head.replace(/[:-][^:-]*$/, '')
      : head
  assert.ok(after.startsWith(kept.trimEnd()), 'the text before the change differs')
  assert.ok(
    after.endsWith(before.slice(end).replace(/^.*/, '')),
    'the text after the change differs'
  )
}

/** Written afresh and without comments or layout, equal data gives equal text. */
function meaningOf(tree: Root, format: Format): string {
  const copy = structuredClone(tree)
  eachNode(copy, (node) => {
    if ('comments' in node) node.comments = undefined
    if (node.type === 'element') node.children = withoutLayout(node.children)
    // A DTD may give defaults to an element that is new or has a new name.
    if (node.type === 'element' && tree.origin?.text.includes('<!ATTLIST'))
      node.attributes = node.attributes.filter(({name}) => name.startsWith('xmlns'))
  })
  return format.stringify(copy, {reformat: true, indent: 0})
}

function withoutLayout(children: ElementContent[]): ElementContent[] {
  const joined: ElementContent[] = []
  for (const child of children) {
    const last = joined.at(-1)
    if (child.type === 'text' && last?.type === 'text') last.value += child.value
    else joined.push(child.type === 'text' ? {type: 'text', value: child.value} : child)
  }
  return joined.filter((child) => child.type !== 'text' || child.value.trim() !== '')
}

function commentsOf(tree: Nodes): string[] {
  const comments: string[] = []
  eachNode(tree, (node) => {
    if (node.type === 'comment') comments.push(node.value.replace(/\s+/g, ' ').trim())
  })
  return comments.sort()
}
