import type {Format} from '@redata/core'
import {validate, validateRecords} from '@redata/schema'
import {declaredSchemas, readSchema} from '@redata/schema/node'
import {usageError} from './errors.ts'
import type {Input} from './input/input.ts'
import {recordOptions} from './input/trees.ts'
import type {Session} from './session.ts'

/** Reads what `--schema` names, and gives the check of one input against it. */
export function schemaCheck(
  {flags, reporter, transform}: Session,
  name: string
): (input: Input, from: Format) => Promise<void> {
  const {schemaMap = [], maxDepth, maxSize, maxNodes, maxExpansion} = flags
  // An empty variable in a script must not turn the check off.
  if (name === '') throw usageError('`--schema` needs a file, or `auto`')
  if (transform && flags.records !== undefined) {
    throw usageError('`--schema` cannot check `--records` after the transformers of `--use`')
  }
  const options = {
    ...{maxDepth, maxSize, maxNodes, maxExpansion},
    map: Object.fromEntries(schemaMap.map(splitAtLastSign)),
    onMessage: reporter.onMessage
  }
  const schema = name === 'auto' ? declaredSchemas(options) : readSchema(name, options)

  return async (input, from) => {
    if (!transform && (input.isStream || from.definition.itemsAreRecords)) {
      const stream = {...input.options, ...recordOptions(flags), from}
      for await (const error of validateRecords(input.chunks(), schema, stream))
        reporter.fail(error)
    } else {
      const tree = await input.tree(from)
      for (const error of validate(tree, schema, input.options)) reporter.fail(error)
    }
  }
}

/** The query of an address may hold a `=`, which a path hardly does. */
function splitAtLastSign(halves: readonly string[]): [address: string, path: string] {
  const parts = halves.join('=').split('=')
  return [parts.slice(0, -1).join('='), parts.at(-1) ?? '']
}
