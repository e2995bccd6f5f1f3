import type {Format} from '../contracts/format.ts'
import type {Nodes, Root} from '../contracts/nodes.ts'
import type {ReadOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import {Decoder} from '../encoding/decoder.ts'
import {Job} from '../messages/job.ts'
import {SourceText} from '../messages/source-text.ts'
import {Frame} from '../read/frame.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'

/** One way for a text to arrive. */
export interface Cut {
  /** Such as `in chunks of 2`. */
  how: string
  chunks: string[]
}

/** Each cut is one more reading, so a long sample is cut in two at only this many places. */
const mostCuts = 200
const chunkSizes = [1, 2, 3, 7, 64]

/** A text cut in two at each place, which shows where a reader errs, and then into even chunks. */
export function* cutsOf(text: string): Generator<Cut> {
  const stride = Math.ceil(text.length / mostCuts)
  for (let at = 1; at < text.length; at += stride) {
    yield {how: `in two chunks cut at ${at}`, chunks: [text.slice(0, at), text.slice(at)]}
  }
  for (const size of chunkSizes) {
    const chunks = Array.from({length: Math.ceil(text.length / size)}, (_, index) =>
      text.slice(index * size, (index + 1) * size)
    )
    yield {how: `in chunks of ${size}`, chunks}
  }
}

/** Reads as a stream does, but at once, so that a check cannot pass for want of an `await`. */
export function readInChunks(
  {definition}: Format,
  chunks: readonly string[],
  options: ReadOptions,
  onSend?: (node: Nodes) => void
): Root {
  const text = new SourceText()
  const job = new Job(options, text)
  const builder = new TreeBuilder(job.core)
  const sink: Sink = {
    open(node) {
      onSend?.(node)
      builder.open(node)
    },
    leaf(node) {
      onSend?.(node)
      builder.leaf(node)
    },
    close: (end) => builder.close(end)
  }
  const frame = new Frame(definition, job, sink)
  const decoder = new Decoder(definition, job.core, (decoded) => {
    text.append(decoded)
    frame.write(decoded)
  })
  for (const chunk of chunks) decoder.write(chunk, false)
  decoder.write('', true)
  frame.end()
  return builder.take() as Root
}
