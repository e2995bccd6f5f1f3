import type {Element, Member, Scalar, Text} from '../contracts/nodes.ts'
import type {PairSink, Sink} from '../contracts/sink.ts'

/** Where to send a sink's plain pairs: to itself if it takes them, or else to it in three calls. */
export function pairsTo(sink: Sink): PairSink {
  if (sink.plainPair) return sink as PairSink
  return {plainPair: (parent, leaf) => sendInSteps(sink, parent, leaf)}
}

/** Sends a plain pair in three calls, as a sink does to itself where it has no quicker way. */
export function sendInSteps(sink: Sink, parent: Member | Element, leaf: Scalar | Text): void {
  sink.open(parent)
  sink.leaf(leaf)
  sink.close(parent.end)
}
