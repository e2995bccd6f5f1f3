import assert from 'node:assert/strict'
import {build, isParent, type Nodes, type Root} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import {fromToml, toToml} from '@redata/toml'
import {mutate} from './mutate.ts'
import type {Random} from './random.ts'

/** Makes a few random changes that TOML can hold. They have to be made in place, with all comments. */
export function editToml(original: string, random: Random): {tree: Root; text: string} {
  const tree = fromToml(original)
  const [document] = tree.children
  const top = document?.children[0]
  assert.ok(document && top)
  for (let left = 1 + random.below(4); left > 0; left--) {
    mutate(tree, random, true)
    tree.children = [document]
    document.children = [top]
  }
  eachNode(tree, (node) => {
    const children: Nodes[] = isParent(node) ? node.children : []
    for (const [index, child] of children.entries())
      if (child.type === 'null') children[index] = build.boolean(false)
  })

  const text = toToml(tree, {
    onMessage: ({ruleId}) => assert.notEqual(ruleId, 'layout-dropped', 'The layout is dropped')
  })
  // Comments that have to share a line are read back as one.
  const kept = commentsOf(fromToml(text)).join('')
  for (const comment of commentsOf(tree))
    assert.ok(kept.includes(comment), `A comment is lost\n${comment}`)
  if (original.includes('\r\n') && !/(?<!\r)\n/.test(original))
    assert.doesNotMatch(text, /(?<!\r)\n/, 'Line ends are mixed')
  return {tree, text}
}

function commentsOf(tree: Root): string[] {
  const comments: string[] = []
  eachNode(tree, (node) => {
    if (node.type === 'comment') comments.push(`#${node.value}`)
  })
  return comments
}
