// The text of an expression is its value, so it is laid out before it joins a tree that is written.

import type {Context, EditContext, Nodes, Root, StringNode, Value} from '@redata/core'
import {isParent} from '@redata/core'
import {contextFor, copyTree} from '@redata/kit'
import {labelsBelow, spellingOf, syntax} from '../nodes.ts'
import {readLoneValue} from '../read/body.ts'
import {Columns} from './columns.ts'
import {respace} from './spacing.ts'
import {spellExpression} from './spell.ts'
import {SplicedText} from './spliced-text.ts'

/** Makes a file of an expression. */
const attribute = 'a = '

/** Reads a value that is given as HCL, and spaces the expressions in it as `terraform fmt` does. */
export function readGivenValue(text: string, context: Context): Value {
  const {start, end} = readLoneValue(text, context)
  const spaced = respace(`${attribute}${text.slice(start, end)}\n`, context)
  const own = spaced.slice(attribute.length, -1)
  return reread(text.slice(0, start) + own + text.slice(end), context)
}

/** A tree in which each expression of several lines that is new, or has moved, has its indent. */
export function indentExpressions(tree: Root, context: EditContext, unit: string): Root {
  const keyOf = ([{start, value}, depth]: [StringNode, number]): string =>
    `${start} ${depth} ${value}`
  const settled = new Set([...tallExpressions(context.original)].map(keyOf))
  const unsettled = (root: Root): Array<[StringNode, number]> =>
    [...tallExpressions(root)].filter((each) => !settled.has(keyOf(each)))
  if (unsettled(tree).length === 0) return tree

  const copy = copyTree(tree)
  for (const [node, depth] of unsettled(copy)) {
    const text = spellExpression(node, context)
    if (text === undefined) continue
    const {value, spelling} = reread(indented(text, depth, unit, context), context) as StringNode
    Object.assign(node, {value, spelling})
  }
  return copy
}

function indented(text: string, depth: number, unit: string, context: EditContext): string {
  const lines = text.includes('<<')
    ? text
    : text
        .split('\n')
        .map((line) => line.trimEnd())
        .join(context.eol)
  const columns = new Columns(`${attribute}${lines}\n`, context, {entersExpressions: true})
  columns.alignAll()
  const indents = [...columns.indents()]
    .slice(1)
    .map(([{start, end}, width]) => ({start, end, text: unit.repeat(depth + width / 2)}))
  const whole = new SplicedText(columns.text, [...columns.splices, ...indents]).text
  return whole.replace(/^a += /, '').slice(0, -1)
}

/** The expressions of several lines, each with the number of blocks and literals around it. */
function* tallExpressions(tree: Root): Generator<[StringNode, number]> {
  const pending: Array<[Nodes, number]> = [[tree, -1]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next
    if (node.type === 'string' && spellingOf(node)?.includes('\n')) yield [node, depth]
    // The object or list below a type or a label has no brackets in the text.
    const step =
      node.type === 'object' || node.type === 'array' ? 1 : labelsBelow(node) === undefined ? 0 : -1
    if (isParent(node)) for (const child of node.children) pending.push([child, depth + step])
  }
}

function reread(text: string, {limits}: Context): Value {
  return readLoneValue(text, contextFor(text, syntax, limits))
}
