import {Job} from '../messages/job.ts'
import {SourceText} from '../messages/source-text.ts'
import type {FormatDefinition} from '../plugin/format-definition.ts'
import type {Input, ReadOptions} from '../plugin/options.ts'
import type {Origin, Root} from '../tree/nodes.ts'
import {addPositions} from '../tree/positions.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {CommentCounter} from './comment-counter.ts'
import {decodeWhole} from './decode-whole.ts'
import {Frame} from './frame.ts'

// A tree has to survive JSON, so it holds only the name of its format.
const originFormats = new WeakMap<Origin, FormatDefinition>()

/** The format that read a tree, unless the tree was copied or stored since. */
export function formatOfOrigin(origin: Origin): FormatDefinition | undefined {
  return originFormats.get(origin)
}

/** Parsing: decode, then reader, then tree builder. */
export function readTree(format: FormatDefinition, input: Input, options: ReadOptions): Root {
  const text = new SourceText()
  const job = new Job(options, text)
  const origin = decodeWhole(input, format, job)
  const tree = buildTree(format, origin.text, job)
  tree.origin = origin
  originFormats.set(origin, format)
  if (options.position) addPositions(tree, text)
  job.report()
  return tree
}

/** Reads text that is already decoded. */
export function buildTree(format: FormatDefinition, text: string, job: Job): Root {
  const builder = new TreeBuilder(job.core)
  // A comment takes two characters at least, so a shorter text is spared the counting.
  const counts = format.vocabulary === 'values' && text.length > 2 * job.core.limits.maxNodes
  const frame = new Frame(format, job, counts ? new CommentCounter(builder, job.core) : builder)
  frame.write(text)
  frame.end()
  return builder.take() as Root
}
