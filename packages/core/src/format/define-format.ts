import type {Format, FormatDefinition} from '../contracts/format.ts'
import {editPart} from '../edit/edit-part.ts'
import type {EditTask} from '../edit/edit-text.ts'
import {badOption} from '../messages/bad-option.ts'
import {checkDirections} from '../messages/directions.ts'
import type {Job} from '../messages/job.ts'
import {coreSource} from '../messages/limits.ts'
import {readPart} from '../read/build-tree.ts'
import {readTree} from '../read/read-tree.ts'
import {writeBytes, writeText} from './stringify.ts'
import {parsePlugin, stringifyPlugin} from './unified.ts'
import {bufferedReader, bufferedWriter} from './whole-tree.ts'

/** Makes a format. The built-in ones are made the same way. */
export function defineFormat<Read extends object = object, Write extends object = object>(
  given: FormatDefinition<Read, Write>
): Format<Read, Write> {
  check(given)
  const {read, write} = given
  const definition = {
    ...given,
    reader: given.reader ?? (read && bufferedReader(read)),
    writer: given.writer ?? (write && bufferedWriter(write))
  } as FormatDefinition
  return {
    name: given.name,
    extensions: given.extensions.map((each) => each.toLowerCase().replace(/^\.?/, '.')),
    vocabulary: given.vocabulary,
    definition,
    parsePlugin: parsePlugin(definition),
    stringifyPlugin: stringifyPlugin(definition),
    readPart: (range, job) => readPart(definition, range, job as Job),
    editPart: (range, tree, task) => editPart(definition, range, tree, task as EditTask),
    parse: (input, options) => readTree(definition, input, options ?? {}),
    stringify: (tree, options) => writeText(definition, tree, options ?? {}),
    toBytes: (tree, options) => writeBytes(definition, tree, options ?? {})
  }
}

function check(definition: Pick<Format, 'name' | 'extensions' | 'vocabulary'>): void {
  const {name, extensions, vocabulary} = definition
  if (typeof name !== 'string' || name === '') throw badOption(coreSource, 'name', name, 'a name')
  if (!Array.isArray(extensions)) {
    throw badOption(coreSource, 'extensions', extensions, 'a list such as `[".csv"]`')
  }
  if (vocabulary !== 'values' && vocabulary !== 'markup') {
    throw badOption(coreSource, 'vocabulary', vocabulary, '`values` or `markup`')
  }
  checkDirections(definition, ['read', 'write', 'reader', 'writer'])
}
