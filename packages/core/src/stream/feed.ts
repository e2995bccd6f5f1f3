import type {FormatDefinition} from '../contracts/format.ts'
import type {Input, ReadOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import {Decoder} from '../encoding/decoder.ts'
import {Job} from '../messages/job.ts'
import type {SourceText} from '../messages/source-text.ts'
import {checkInput} from '../read/check-input.ts'
import {Frame} from '../read/frame.ts'
import {isSource, pull, type Source} from './pull.ts'
import {StreamedText} from './streamed-text.ts'

/** Text or bytes in pieces that may end anywhere: a Node stream, a web stream or any iterable. */
export type Chunks = Source<Input> | Input

/** What every streaming function takes. */
export interface StreamOptions {
  /** Ends the stream, and its source, with the signal's reason. */
  signal?: AbortSignal | undefined
}

/**
 * A larger chunk is read in pieces, so that results never pile up faster than they are taken. With
 * the records of longer pieces, V8 may take nodes to be long-lived, and then collects them late.
 */
const pieceLength = 1 << 14

/** Text that is being held does better in long pieces, which V8 never moves. */
const heldPieceLength = 1 << 18

/** The far end of a feed. */
export interface Outlet<Result> {
  sink: Sink
  /** Gives the results that are ready. */
  take(): Result[]
  /** Where the text starts that belongs to nodes which are being held. */
  heldFrom?: ((frame: Frame) => number | undefined) | undefined
}

/** The open document is held, and the first one until it is clear whether another follows. */
export function startOfHeldDocument({parents, documents}: Frame): number | undefined {
  return documents < 2 ? 0 : parents[0]?.start
}

/** Pushes chunks through a reader as its results are pulled, in flat memory. */
export async function* feed<Options extends ReadOptions & StreamOptions, Result>(
  chunks: Chunks,
  format: FormatDefinition,
  options: Options,
  connect: (job: Job<Options>, text: SourceText) => Outlet<Result>
): AsyncGenerator<Result[]> {
  const text = new StreamedText()
  const job = new Job(options, text)
  const outlet = connect(job, text)
  const frame = new Frame(format, job, outlet.sink)
  const decoder: Decoder = new Decoder(format, job.core, (decoded) => {
    text.skipped = decoder.skipped
    text.append(decoded)
    frame.write(decoded)
  })

  let held = 0

  function releaseText(): void {
    const needed = Math.min(frame.offset, outlet.heldFrom?.(frame) ?? frame.offset)
    held = text.length - needed
    if (held > job.core.limits.maxSize) job.core.failLimit('maxSize', needed)
    text.release(needed, frame.parents)
  }

  try {
    for await (const chunk of pull(sourceOf(chunks), options.signal)) {
      checkInput(chunk, job.core)
      for (let index = 0, end = 0; index < chunk.length; index = end) {
        options.signal?.throwIfAborted()
        end = index + (held > heldPieceLength ? heldPieceLength : pieceLength)
        decoder.write(
          typeof chunk === 'string' ? chunk.slice(index, end) : chunk.subarray(index, end),
          false
        )
        yield outlet.take()
        releaseText()
      }
    }
    decoder.write('', true)
    frame.end()
    yield outlet.take()
  } catch (error) {
    // What was complete before the fault is still delivered.
    if (!options.signal?.aborted) yield outlet.take()
    throw error
  } finally {
    job.report()
  }
}

/** Gives the results of a feed one at a time. */
export async function* oneByOne<Result>(
  batches: AsyncIterable<Result[]>,
  {signal}: StreamOptions
): AsyncGenerator<Result> {
  for await (const batch of batches) {
    for (const result of batch) {
      signal?.throwIfAborted()
      yield result
    }
  }
}

function sourceOf(chunks: Chunks): Source<Input> {
  return isSource(chunks) ? (chunks as Source<Input>) : [chunks as Input]
}
