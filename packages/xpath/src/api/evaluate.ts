import type {Nodes} from '@redata/core'
import {badOption} from '@redata/core/internal'
import type {Item} from '../item.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import type {XItem} from '../model/sequence.ts'
import {unwrap, wrap} from './items.ts'
import {source, withMessages} from './messages.ts'
import type {RunOptions, XpathOptions} from './options.ts'
import {Program} from './program.ts'

/** Where an expression starts: at an item, at a node as its own root, or at each document of a root. */
export type XpathContext = Nodes | Item | null | undefined

/** A compiled expression. Call it, or its `evaluate`, any number of times. */
export interface Query {
  (context?: XpathContext, options?: RunOptions | null): Item[]
  /** The same as calling the query. */
  evaluate(context?: XpathContext, options?: RunOptions | null): Item[]
}

/** Parses and compiles an expression once, for reuse. Variables may be given here or for each run. */
export function compile(expression: string, options?: XpathOptions | null): Query {
  const program = new Program(expression, options ?? {})
  const query = (context?: XpathContext, own?: RunOptions | null): Item[] =>
    program.run(contextItems(program, context), own ?? {}).map(wrap)
  return Object.assign(query, {evaluate: query})
}

/** Evaluates an expression, and gives all the items of its result. */
export function evaluate(
  expression: string,
  context?: XpathContext,
  options?: XpathOptions | null
): Item[] {
  return compile(expression, options)(context)
}

/** The first of the tree's own nodes that an expression selects. For a member, that is its value. */
export function select(
  expression: string,
  context: XpathContext,
  options?: XpathOptions | null
): Nodes | undefined {
  return selectAll(expression, context, options)[0]
}

/** All of the tree's own nodes that an expression selects. A result that is no node is an error. */
export function selectAll(
  expression: string,
  context: XpathContext,
  options?: XpathOptions | null
): Nodes[] {
  const program = new Program(expression, options ?? {})
  const items = program.run(contextItems(program, context))
  return withMessages(expression, () => items.map(treeNodeOf))
}

function treeNodeOf(item: XItem): Nodes {
  if (item.kind === 'node') return item.node
  return fail(
    'XPTY0004',
    `Expected nodes, found ${describeItem(item)}; for values, use \`evaluate\``
  )
}

function contextItems(program: Program, context: XpathContext): XItem[] | undefined {
  if (context === undefined || context === null) return undefined
  const item = unwrap(context)
  if (item) return [item]
  if (typeof (context as Nodes).type === 'string') return program.view(context as Nodes)
  const expected = 'a node or an item; parse text first, or make a node from data with `fromJs`'
  throw badOption(source, 'context', context, expected)
}
