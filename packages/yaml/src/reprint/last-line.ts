import {isParent, type Nodes, type Root, type StringNode} from '@redata/core'
import {eachNode} from '@redata/kit'
import type {LayoutContext} from '@redata/kit/layout'

/**
 * Where a block scalar ends a text that has no last line end, libyaml and go-yaml leave out its
 * last line break. This adds the line end, unless the original ended in just that way.
 */
export function endLastLine(text: string, tree: Root, context: LayoutContext): string {
  const {original} = context
  const old = openBlockScalar(original.text, original.tree)
  const last = openBlockScalar(text, tree)
  const isAsBefore = old && last?.start === old.start && last?.value === old.value
  if (isAsBefore) return text
  if (old && hasUnchanged(tree, old)) {
    const reason =
      'This block scalar ended the file without a line end; with text after it, readers such as yq and PyYAML see a line break at its end'
    context.warn('final-line-break', reason, old)
  }
  return last ? text + original.eol : text
}

/** The last string of a tree, if the text ends in its last line but with fewer line breaks. */
function openBlockScalar(text: string, tree: Root): StringNode | undefined {
  let node = tree as Nodes | undefined
  while (node && isParent(node)) node = node.children.at(-1)
  if (node?.type !== 'string' || finalBreaks(node.value) <= finalBreaks(text)) return undefined
  const filled = text.trimEnd()
  const lastLine = filled.slice(Math.max(filled.lastIndexOf('\n'), filled.lastIndexOf('\r')) + 1)
  return node.value.trimEnd().endsWith(lastLine.trim()) ? node : undefined
}

function finalBreaks(text: string): number {
  return text.slice(text.trimEnd().length).match(/\r\n?|\n/g)?.length ?? 0
}

function hasUnchanged(tree: Root, {start, value}: StringNode): boolean {
  let isFound = false
  eachNode(tree, (node) => {
    isFound ||= node.type === 'string' && node.start === start && node.value === value
  })
  return isFound
}
