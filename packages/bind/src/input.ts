import type {Input, Nodes} from '@redata/core'
import {badOption, isNode, Job, sourceOf} from '@redata/core/internal'
import type {Item} from '@redata/xpath'
import {type NodeView, nodeOf, unwrap} from '@redata/xpath/internal'
import {type ParseOptions, parse} from 'redata'
import {source} from './problems.ts'

/** Text or bytes in any format, a node, or a node that XPath found. */
export type BindInput = Input | Nodes | Item

export function viewOf(input: BindInput, options: ParseOptions): NodeView {
  const item = unwrap(input)
  if (item?.kind === 'node') return item as NodeView
  const isText = typeof input === 'string' || ArrayBuffer.isView(input)
  const tree = isText ? parse(input, options) : input
  if (isNode(tree)) return nodeOf(tree, {standard: false, job: new Job(options, sourceOf(tree))})
  const expected = 'text, bytes, a node or a node item; make a node from data with `fromJs`'
  throw badOption(source, 'input', input, expected)
}
