import type {FormatDefinition, Input, Nodes, Origin} from '@redata/core'
import {badOption, formatOfOrigin, isNode, Job, sourceOf} from '@redata/core/internal'
import type {Item} from '@redata/xpath'
import {type NodeView, nodeOf, unwrap} from '@redata/xpath/internal'
import {type ParseOptions, parse} from 'redata'
import {builtin} from 'redata/internal'
import {source} from './problems.ts'

/** Text or bytes in any format, a node, or a node that XPath found. */
export type BindInput = Input | Nodes | Item

/** The place to bind from. */
export interface Opened {
  top: NodeView
  /** Whether its format has only text, so that empty text is its way to say null. */
  hasOnlyText: boolean
}

export function open(input: BindInput, options: ParseOptions): Opened {
  const item = unwrap(input)
  if (item?.kind === 'node')
    return {top: item as NodeView, hasOnlyText: isUntyped(undefined, options)}
  const isText = typeof input === 'string' || ArrayBuffer.isView(input)
  const tree = isText ? parse(input, options) : input
  if (isNode(tree)) {
    const top = nodeOf(tree, {standard: false, job: new Job(options, sourceOf(tree))})
    return {top, hasOnlyText: isUntyped(tree.type === 'root' ? tree.origin : undefined, options)}
  }
  const expected = 'text, bytes, a node or a node item; make a node from data with `fromJs`'
  throw badOption(source, 'input', input, expected)
}

function isUntyped(origin: Origin | undefined, options: ParseOptions): boolean {
  return formatOf(origin, options)?.typed === false
}

/** The format that a tree was read in, or else the one that the options name. */
export function formatOf(
  origin: Origin | undefined,
  {from}: ParseOptions
): FormatDefinition | undefined {
  const given = typeof from === 'object' ? from : undefined
  const named = builtin.formats.find(({name}) => name === (origin?.format ?? from))
  return (origin && formatOfOrigin(origin)) ?? (given ?? named)?.definition
}
