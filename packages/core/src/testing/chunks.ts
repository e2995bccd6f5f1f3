import type {Format} from '../contracts/format.ts'
import type {Nodes} from '../contracts/nodes.ts'
import type {ReadOptions} from '../contracts/options.ts'
import {contrast, describeNode, outline} from './outline.ts'
import {cutsOf, readInChunks} from './read-in-chunks.ts'
import {readSample, trialOn} from './trial.ts'

const remedy =
  'Hold back what the end of a chunk may have cut short until the next `write` or `end`, and count offsets across chunks'

/** What only whole trees have. */
const treeFields = ['origin', 'position']

/** What a reader may still give to a node that it has sent. */
const lateFields = ['end', 'comments']

/**
 * Throws unless a sample gives the same tree, offsets included, wherever it is cut into chunks, and
 * each node is complete when it is sent.
 */
export function checkChunks<Read extends object>(
  format: Format<Read>,
  sample: string,
  options?: NoInfer<Read & ReadOptions> | null
): void {
  const trial = trialOn(format as Format, sample)
  const whole = outline(readSample(format as Format, sample, options ?? {}), treeFields)
  for (const {how, chunks} of cutsOf(sample)) {
    const sent = new Map<Nodes, string>()
    const tree = trial.attempt(`cannot read it ${how}`, remedy, () =>
      readInChunks(format as Format, chunks, options ?? {}, (node) =>
        sent.set(node, describeNode(node, lateFields))
      )
    )
    trial.compare(`reads it differently ${how}`, remedy, whole, outline(tree, treeFields))
    for (const [node, then] of sent) {
      const now = describeNode(node, lateFields)
      if (now === then) continue
      trial.fail(
        `changes a node after sending it: ${contrast(then, now)}`,
        'Send a node only when its name, value and attributes are complete, since a stream writes it at once'
      )
    }
  }
}
