import {Aliases} from '../aliases/aliases.ts'
import type {Charset, WriteContext} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Root} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import type {Job} from '../messages/job.ts'
import {ShapeCheck} from '../tree/shape-check.ts'
import {walk} from '../tree/walk.ts'
import {LossReport, reportingTypes} from './loss-report.ts'
import {TextBuffer} from './text-buffer.ts'
import {writeContext} from './write-context.ts'

/**
 * Writes a tree that is in the format's vocabulary, and in order. It does without the steps of
 * `writerChain`, so that `dump` does not bundle them.
 */
export function writeTree(
  to: FormatDefinition,
  root: Root,
  job: Job<WriteOptions>,
  charset?: Charset
): string {
  const isValues = to.vocabulary === 'values'
  return textOf(root, job, isValues && expandsAliases(to), (out) => {
    const sink = writerOf(to, job, writeContext(to, job, charset), out)
    return isValues ? reportingLosses(sink, to, job) : sink
  })
}

/** Walks a tree into the sink that `connect` makes, and gives the text that comes out. */
export function textOf(
  root: Root,
  job: Job,
  expands: boolean,
  connect: (out: (text: string) => void) => Sink
): string {
  const buffer = new TextBuffer(job.core)
  const sink = new ShapeCheck(connect(buffer.write), job.core)
  walk(root, sink, expands ? new Aliases(job.core, root) : undefined)
  return buffer.take().join('')
}

export function writerOf(
  to: FormatDefinition,
  job: Job,
  context: WriteContext<WriteOptions>,
  out: (text: string) => void
): Sink {
  if (!to.writer) return context.fail('no-writer', `The format ${to.name} cannot be written`)
  const sink = to.writer(out, context)
  return to.typed === false && job.options.onMessage ? reportingTypes(sink, job.core) : sink
}

/** Reports what values carry that a format does not keep. */
export function reportingLosses(sink: Sink, to: FormatDefinition, job: Job): Sink {
  return job.options.onMessage ? new LossReport(sink, job.core, to.keeps ?? []) : sink
}

/** Whether values have to lose their aliases on the way to a format. */
export function expandsAliases(to: FormatDefinition): boolean {
  return to.vocabulary === 'markup' || !to.keeps?.includes('anchors')
}
