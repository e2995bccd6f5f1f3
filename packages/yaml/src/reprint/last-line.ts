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
  if (old && last?.start === old.start && last?.value === old.value) return text
  if (old && hasUnchanged(tree, old)) {
    const reason =
      'This block scalar ended the file without a line end; with text after it, readers such as yq and PyYAML see a line break at its end'
    context.warn('final-line-break', reason, old)
  }
  return last ? text + original.eol : text
}

/** The string that ends in a line break, if a text stops at the end of that string's last line. */
function openBlockScalar(text: string, tree: Root): StringNode | undefined {
  const lastLine = text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1).trim()
  let node: Nodes | undefined = tree
  while (node && isParent(node)) node = node.children.at(-1)
  if (lastLine === '' || node?.type !== 'string' || !node.value.endsWith('\n')) return undefined
  return node.value.trimEnd().endsWith(lastLine) ? node : undefined
}

function hasUnchanged(tree: Root, {start, value}: StringNode): boolean {
  let isFound = false
  eachNode(tree, (node) => {
    isFound ||= node.type === 'string' && node.start === start && node.value === value
  })
  return isFound
}
