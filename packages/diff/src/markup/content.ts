import type {ElementContent} from '@redata/core'
import {isBlank} from '@redata/core/internal'
import {groupBy} from '../group.ts'
import {keyOfElement} from '../view.ts'

/** What an element holds, in order: text, and runs of so many of its child elements of one key. */
export type Content = Array<string | [key: string, count: number]>

export function isContent(given: unknown): given is Content {
  const isRun = (part: unknown): boolean =>
    Array.isArray(part) && typeof part[0] === 'string' && Number.isInteger(part[1]) && part[1] > 0
  return Array.isArray(given) && given.every((part) => typeof part === 'string' || isRun(part))
}

/** An element, with the comments above it and those on the rest of its line. */
interface Block {
  key: string
  nodes: ElementContent[]
}

/** Children in the given order, and with the given text in place of their own. */
export function arrange(
  children: readonly ElementContent[],
  content: Content,
  preserves: boolean
): ElementContent[] {
  const keepsLayout = !preserves && content.every((part) => typeof part !== 'string')
  const keys = new Set(content.flatMap((part) => (typeof part === 'string' ? [] : part[0])))
  const kept = children.filter(
    (child, index) =>
      child.type !== 'text' ||
      (keepsLayout && (isLineBreak(child) || isBeforeLastComment(children, index)))
  )
  const {blocks, rest} = blocksOf(kept, keys)

  const waiting = groupBy(blocks.reverse(), ({key}) => key)
  const nodesOf = (reversed: Block[] = []): ElementContent[] =>
    reversed.reverse().flatMap(({nodes}) => nodes)
  const placed = content.flatMap((part): ElementContent[] =>
    typeof part === 'string'
      ? [{type: 'text', value: part}]
      : nodesOf(waiting.get(part[0])?.splice(-part[1]))
  )
  return placed.concat(
    [...waiting.values()].flatMap((left) => nodesOf(left)),
    rest
  )
}

/** Whether a node is blank text that starts a new line. */
function isLineBreak(node: ElementContent): boolean {
  return node.type === 'text' && node.value.includes('\n') && isBlank(node.value)
}

/** Whether a child is the space before a comment that ends its line. */
function isBeforeLastComment(children: readonly ElementContent[], index: number): boolean {
  const [space, comment, end] = children.slice(index, index + 3)
  const isSpace = space?.type === 'text' && isBlank(space.value)
  return isSpace && comment?.type === 'comment' && end !== undefined && isLineBreak(end)
}

/** Cuts children into a block for each element of the given keys, and what follows the last. */
function blocksOf(
  children: readonly ElementContent[],
  keys: ReadonlySet<string>
): {blocks: Block[]; rest: ElementContent[]} {
  const blocks: Block[] = []
  let rest: ElementContent[] = []
  let onLine: Block | undefined
  for (const child of children) {
    if (onLine && isLineBreak(child)) {
      onLine.nodes = onLine.nodes.concat(rest)
      onLine = undefined
      rest = []
    }
    rest.push(child)
    const key = keyOfElement(child)
    if (key === undefined || !keys.has(key)) continue
    onLine = {key, nodes: rest}
    blocks.push(onLine)
    rest = []
  }
  return {blocks, rest}
}
