import type {Format} from '../contracts/format.ts'
import type {Root} from '../contracts/nodes.ts'
import type {ReadOptions, WriteOptions} from '../contracts/options.ts'
import {quote} from '../messages/text.ts'
import {eachNode} from '../tree/each-node.ts'
import {contrast, dataView, outline, placeFields, unorderedView} from './outline.ts'
import {readSample, trialOn} from './trial.ts'

/**
 * Throws unless a sample, read and then written afresh, reads back as the same data. Layout and the
 * spelling of numbers may change; comments must survive if the format `keeps` them.
 */
export function checkRoundTrip<Read extends object, Write extends object>(
  format: Format<Read, Write>,
  sample: string,
  options?: NoInfer<Read & ReadOptions & Write & WriteOptions> | null
): void {
  roundTrip(format as Format, sample, options ?? {})
}

function roundTrip(format: Format, sample: string, options: ReadOptions & WriteOptions): void {
  const trial = trialOn(format, sample)
  const tree = readSample(format, sample, options)
  const original = outline(tree)
  trial.compare(
    'reads it differently a second time',
    'Keep the state of a reader inside `read` or `reader`, and make new nodes in each call',
    original,
    outline(readSample(format, sample, options))
  )

  const text = trial.attempt(
    'cannot write what it read',
    'Make the writer take every tree that the reader gives',
    () => format.stringify(tree, {...options, reformat: true})
  )
  trial.compare(
    'changes the tree that it writes',
    'Leave the nodes as they are: they belong to the caller',
    original,
    outline(tree)
  )

  const wrote = `writes ${quote(text)}, which`
  const remedy = 'Make the writer quote or escape whatever the reader would take otherwise'
  const again = trial.attempt(`${wrote} it cannot read`, remedy, () => format.parse(text, options))
  const ignored = [...placeFields, 'comments', 'spelling']
  const view = format.definition.ordered === false ? unorderedView : dataView
  trial.compare(
    `${wrote} reads back as other data`,
    `${remedy}, and name in \`keeps\` the anchors, tags and keys that it writes`,
    outline(tree, ignored, view),
    outline(again, ignored, view)
  )

  const [before, after] = [commentsOf(tree), commentsOf(again)]
  if (format.definition.keeps?.includes('comments') && before !== after) {
    trial.fail(
      `${wrote} has other comments: ${contrast(before, after)}`,
      'Write the `before`, `inside` and `after` comments of every node, or take `comments` out of `keeps`'
    )
  }
}

/** Sorted, since a comment may come back on a neighbouring node. */
function commentsOf(tree: Root): string {
  const comments: string[] = []
  eachNode(tree, (node) => {
    if (node.type === 'comment') comments.push(node.value.trim())
  })
  return JSON.stringify(comments.sort())
}
