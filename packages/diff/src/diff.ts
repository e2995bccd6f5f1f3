import type {Attribute, Element, Instruction, Nodes, Text, Value} from '@redata/core'
import type {Job} from '@redata/core/internal'
import type {Point} from 'unist'
import {addressesOn} from './compare/addresses.ts'
import {compare} from './compare/compare.ts'
import type {Pair} from './compare/differences.ts'
import {copyValue, hasAliases} from './copy.ts'
import {Operand} from './operand.ts'
import type {DiffOptions} from './options.ts'
import type {Outline} from './outline/outline.ts'

/** What one tree has at a change. */
export interface Side {
  /** The node, with no alias left in it. Markup that is compared with values is given as values. */
  node: Value | Element | Attribute | Text | Instruction
  /** Where it starts in its source, if it stands in one. */
  place: Point | undefined
}

/** One difference. Its address is in the first tree, or in the second if it is added. */
export interface Change {
  /** Whether only the second tree has something here, only the first, or both. */
  kind: 'add' | 'remove' | 'replace'
  /** The index of the document, from 0. */
  document: number
  /** An XPath that selects it in the document: `/orders/order[2]/id`. */
  path: string
  /** Its JSON Pointer in the document; for markup, in what `compact()` makes of the document. */
  pointer: string
  /** What the first tree has, unless `kind` is `add`. */
  before?: Side
  /** What the second tree has, unless `kind` is `remove`. */
  after?: Side
}

/**
 * Lists the differences in meaning between two trees, of one format or of two. Layout, comments and
 * the order of members do not count, aliases are resolved, and numbers compare by exact value.
 */
export function diff(before: Nodes, after: Nodes, options?: DiffOptions | null): Change[] {
  const given = options ?? {}
  const first = new Operand(before, given)
  const second = Operand.second(after, given)
  const addresses = {before: addressesOn('before'), after: addressesOn('after')}
  return compare(first, second, given).map((pair) => {
    const {document, path, pointer} = addresses[pair.before ? 'before' : 'after'](pair)
    const change: Change = {kind: kindOf(pair), document, path: path || '/', pointer}
    if (pair.before) change.before = sideOf(pair.before, first, !pair.after)
    if (pair.after) change.after = sideOf(pair.after, second, !pair.before)
    return change
  })
}

export function kindOf({before, after}: Pair): Change['kind'] {
  if (before && after) return 'replace'
  return before ? 'remove' : 'add'
}

/** A member that is added or removed as a whole starts at its key. */
function sideOf(outline: Outline, {job, aliases}: Operand, isWhole: boolean): Side {
  const {node, member} = outline
  if (node.type === 'document') {
    const element = node.children.find((child) => child.type === 'element')
    return {node: element ?? {type: 'null', value: null}, place: startOf(node, job)}
  }
  const isContainer = node.type === 'object' || node.type === 'array'
  return {
    node: isContainer && hasAliases(node) ? copyValue(node, aliases, job.core) : node,
    place: startOf(isWhole && member ? member : node, job)
  }
}

function startOf({start, position}: Nodes, {text}: Job): Point | undefined {
  return (start === undefined ? undefined : text?.point(start)) ?? position?.start
}
