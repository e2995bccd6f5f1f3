import type {Value} from '../contracts/nodes.ts'
import {copying} from '../tree/copying.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {walk} from '../tree/walk.ts'
import type {Aliases, Resolved} from './aliases.ts'

/** A value with no alias or merge key left in it. It shares its scalars with the original. */
export function expandValue(value: Value, aliases: Aliases): Resolved {
  const builder = new TreeBuilder(aliases.context)
  walk(value, copying(builder), aliases)
  return builder.take() as Resolved
}
