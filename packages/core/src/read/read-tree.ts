import {Job} from '../messages/job.ts'
import {SourceText} from '../messages/source-text.ts'
import type {FormatDefinition} from '../plugin/format-definition.ts'
import type {Input, ReadOptions} from '../plugin/options.ts'
import type {Root} from '../tree/nodes.ts'
import {addPositions} from '../tree/positions.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {decodeWhole} from './decode-whole.ts'
import {Frame} from './frame.ts'

/** Parsing: decode, then reader, then tree builder. */
export function readTree(format: FormatDefinition, input: Input, options: ReadOptions): Root {
  const text = new SourceText()
  const job = new Job(options, text)
  const origin = decodeWhole(input, format, job)
  const tree = buildTree(format, origin.text, job)
  tree.origin = origin
  if (options.position) addPositions(tree, text)
  job.report()
  return tree
}

/** Reads text that is already decoded. */
export function buildTree(format: FormatDefinition, text: string, job: Job): Root {
  const builder = new TreeBuilder(job.core)
  const frame = new Frame(format, job, builder)
  frame.write(text)
  frame.end()
  return builder.take() as Root
}
