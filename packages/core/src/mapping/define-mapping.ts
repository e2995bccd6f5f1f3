import type {Context} from '../contracts/context.ts'
import type {Mapping, MappingDefinition} from '../contracts/mapping.ts'
import type {Nodes, Root} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {badOption} from '../messages/bad-option.ts'
import {checkDirections} from '../messages/directions.ts'
import {coreSource} from '../messages/limits.ts'
import {asRoot} from '../tree/as-root.ts'
import {collecting, copying} from '../tree/copying.ts'
import {walk} from '../tree/walk.ts'

/** Makes a mapping, for the `mapping` option of every writer and for `mapTree`. */
export function defineMapping(given: MappingDefinition): Mapping {
  const {name, read, write} = given
  if (typeof name !== 'string' || name === '') throw badOption(coreSource, 'name', name, 'a name')
  checkDirections(given, ['read', 'write', 'toMarkup', 'toValues'])
  const toMarkup = given.toMarkup ?? (write && buffered(write))
  const toValues = given.toValues ?? (read && buffered(read))
  return {name, definition: {...given, toMarkup, toValues}}
}

/** Gives a function of whole trees the shape of a streaming step. */
function buffered(
  map: (tree: Root, context: Context) => Nodes
): (out: Sink, context: Context) => Sink {
  return (out, context) =>
    collecting(context, (tree) => walk(asRoot(map(tree, context), context), copying(out)))
}
