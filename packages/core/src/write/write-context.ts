import type {Charset, WriteContext, WriterInput} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Vocabulary} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import {badOption} from '../messages/bad-option.ts'
import type {Job} from '../messages/job.ts'
import {coreSource} from '../messages/limits.ts'

const widestIndent = 16

/** UTF-8, which has every character. */
export const unicode: Charset = {name: 'utf-8', holds: () => true, escape: (text) => text}

export function writeContext(
  format: FormatDefinition,
  job: Job<WriteOptions>,
  charset: Charset = unicode
): WriteContext<WriteOptions> {
  const {indent: given = 2} = job.options
  const isTab = given === 'tab'
  const indent = isTab ? 1 : given
  if (
    isTab ? !format.allowsTabs : !Number.isInteger(indent) || indent < 0 || indent > widestIndent
  ) {
    const why = isTab ? `, since ${format.name} is not indented with tabs` : ''
    throw badOption(coreSource, 'indent', given, `a whole number from 0 to ${widestIndent}${why}`)
  }
  return {
    ...job.context(format.source ?? format.name),
    indent,
    indentText: isTab ? '\t' : ' '.repeat(indent),
    charset,
    elementOnly: false,
    input: inMemory(format.vocabulary)
  }
}

export function inMemory(vocabulary: Vocabulary): WriterInput {
  return {vocabulary, isRecords: false, isStream: false}
}
