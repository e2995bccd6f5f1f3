import type {Range} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Root} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {Job} from '../messages/job.ts'
import {PartOfText, type SourceText} from '../messages/source-text.ts'
import {CommentCounter} from '../tree/comment-counter.ts'
import {shiftOffsets} from '../tree/positions.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {Frame} from './frame.ts'

/** Reads text that is already decoded. `filter` chooses the nodes that are kept. */
export function buildTree(
  format: FormatDefinition,
  text: string,
  job: Job,
  filter?: (out: TreeBuilder) => Sink
): Root {
  const builder = new TreeBuilder(job.core)
  const sink = filter?.(builder) ?? builder
  // A comment takes two characters at least, so a shorter text is spared the counting.
  const counts = format.vocabulary === 'values' && text.length > 2 * job.core.limits.maxNodes
  const frame = new Frame(format, job, counts ? new CommentCounter(sink, job.core) : sink)
  frame.write(text)
  frame.end()
  return builder.take() as Root
}

/** Reads a part of a job's text in another format. */
export function readPart(format: FormatDefinition, range: Range, job: Job): Root {
  const text = new PartOfText(job.text as SourceText, range)
  const inner = new Job(job.options, text)
  const tree = buildTree(format, text.slice(0, text.length), inner)
  inner.report()
  shiftOffsets(tree, range.start)
  return tree
}
