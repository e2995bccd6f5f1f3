import {isScalar, type Root} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import type {SpacedToken} from './print-tokens.ts'

const whiteSpace = /\s*/y

/**
 * Cuts a text into tokens. Its tree tells where scalars and comments end. Anything else, such as a
 * key, is what the sticky pattern `word` matches, or else one character.
 */
export function tokensOf(text: string, tree: Root, word: RegExp): SpacedToken[] {
  const ends = new Map<number | undefined, number | undefined>()
  eachNode(tree, (node) => {
    if (node.type === 'comment' || isScalar(node)) ends.set(node.start, node.end)
  })
  const tokens: SpacedToken[] = []
  for (let at = 0; ; ) {
    whiteSpace.lastIndex = at
    const gap = whiteSpace.exec(text)?.[0] ?? ''
    const start = at + gap.length
    if (start >= text.length) return tokens
    word.lastIndex = start
    at = ends.get(start) ?? (word.test(text) ? word.lastIndex : start + 1)
    tokens.push({text: withoutTrailingBlanks(text.slice(start, at)), gap})
  }
}

/** Unlike `trimEnd`, it leaves a no-break space. */
export function withoutTrailingBlanks(text: string): string {
  let end = text.length
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--
  return text.slice(0, end)
}
