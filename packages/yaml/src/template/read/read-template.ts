import type {Context, Document, Nodes, Parent, Place, Root, StringNode} from '@redata/core'
import {isParent} from '@redata/core'
import {addComment, eachNode, rangeOf, TreeBuilder, walk} from '@redata/kit'
import {collectionKeys} from '../../read/collection-keys.ts'
import {StreamReader} from '../../read/stream-reader.ts'
import {excludeEachOther} from '../branches.ts'
import {mark} from '../placeholders.ts'
import type {Template} from '../template.ts'
import {loneBlockScalar, loneFlowScalar} from './scalars.ts'

/** The `syntax` of the spelling that marks a string whose actions stood in quotes. */
export const quotedSyntax = 'yaml-template'

/** The tree of a template, in which all branches are seen and an action in a value is text. */
export function readTemplate(template: Template, context: Context): Root {
  const tree = readMasked(template, context)
  settleEntries(tree, template, context)
  const {placeholders, masked} = template
  eachNode(tree, (node) => {
    const isQuoted =
      node.type === 'string' &&
      node.value.includes(mark) &&
      /["']/.test(masked.syntax.indicatorOf(node))
    if (isQuoted) node.spelling = {syntax: quotedSyntax, text: template.textOf(rangeOf(node))}
    mapTexts(node, (text) => (text.includes(mark) ? placeholders.show(text) : text))
  })
  return tree
}

/** The tree of the YAML that stands for a template, or of other text with its placeholders. */
export function readMasked(
  template: Template,
  context: Context,
  text = template.masked.text,
  place?: Place
): Root {
  const root: Root = {type: 'root', children: [], start: 0}
  const builder = new TreeBuilder(context)
  const sink = {
    open: builder.open.bind(builder),
    close: builder.close.bind(builder),
    leaf: (node: Parameters<TreeBuilder['leaf']>[0]): void =>
      node.type === 'comment' ? addComment(root, 'inside', node) : builder.leaf(node)
  }
  const doubt = template.actions.length > 0 ? 'The structure of this template cannot be told. ' : ''
  const fail: Context['fail'] = (ruleId, reason, at, related) =>
    context.fail(ruleId, doubt + template.placeholders.show(reason), place ?? at, place ?? related)
  builder.open(root)
  new StreamReader(sink, {...context, fail}, collectionKeys, undefined, true).read(text, 0, true)
  builder.close(text.length)
  root.children = root.children.filter(hasContent)
  return root
}

/** Replaces each text that a node has itself. */
export function mapTexts(node: Nodes, change: (text: string) => string): void {
  if (node.type === 'string' || node.type === 'comment') node.value = change(node.value)
  else if (node.type === 'member' || node.type === 'alias') node.name = change(node.name)
  if ('anchor' in node && node.anchor) node.anchor = change(node.anchor)
}

/** A `---` at the end of a loop, or one before an `include`, starts no document that can be seen. */
function hasContent({children: [content]}: Document): boolean {
  return content?.start !== content?.end
}

/** Gives scalars the lines of actions that are their text, and refuses a parent that is a guess. */
function settleEntries(tree: Root, template: Template, context: Context): void {
  const {masked, branches} = template
  const open: Array<{node: Parent; index: number; isBlock: boolean}> = []

  function settle(node: Nodes): void {
    const top = open.at(-1)
    if (!top) return
    top.index++
    const holder = top.node.type === 'member' ? top : open.at(-2)
    const [from, to] = [holder?.node.start ?? 0, rangeOf(node).start]
    const isEntry = top.node.type === 'object' || top.node.type === 'array'
    if (
      isEntry &&
      holder?.node.type === 'member' &&
      excludeEachOther(branches.at(from), branches.at(to))
    ) {
      const reason =
        'The structure of this template cannot be told. This seems to stand under a key from another branch of its condition'
      context.fail('unclear-template', reason, to, from)
    }
    if (node.type === 'string') readAgain(node, top.node.type === 'member' ? open.at(-2) : top)
  }

  function readAgain(node: StringNode, owner: (typeof open)[number] | undefined): void {
    const lone =
      owner?.isBlock && masked.isBlockScalar(node)
        ? loneBlockScalar(template, masked.of(owner.node, owner.index))
        : loneFlowScalar(template, {...rangeOf(node), start: masked.syntax.startOfContent(node)})
    if (!lone) return
    const list = readMasked(template, context, lone.yaml, node).children[0]?.children[0]
    const [item] = list && isParent(list) ? list.children : []
    if (item?.type === 'string') node.value = item.value
    for (const each of [node, ...open.map((level) => level.node)]) {
      if (each.type !== 'root' && (each.end === node.end || rangeOf(each).end < lone.end))
        ends.set(each, lone.end)
    }
  }

  // The ends change only afterwards, since the dash of an item is found from the one before it.
  const ends = new Map<Nodes, number>()
  walk(tree, {
    open(node) {
      settle(node)
      open.push({node, index: -1, isBlock: node.type === 'document' || masked.isBlock(node)})
    },
    leaf: settle,
    close: () => void open.pop()
  })
  for (const [node, end] of ends) node.end = end
}
