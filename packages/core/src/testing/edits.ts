import type {Format} from '../contracts/format.ts'
import type {Nodes, Root} from '../contracts/nodes.ts'
import type {ReadOptions, WriteOptions} from '../contracts/options.ts'
import {isMessage} from '../messages/message.ts'
import {quote} from '../messages/text.ts'
import {eachNode} from '../tree/each-node.ts'
import {type SampleEdit, sampleEdits} from './sample-edits.ts'
import {describeError, readSample, type Trial, trialOn} from './trial.ts'

/** The options of `checkEdits`, beside those of its format. */
export interface CheckEditsOptions extends ReadOptions, WriteOptions {
  /** The same seed makes the same edits. Default: 1. */
  seed?: number | undefined
  /** How many edits to make, each on the sample as it was. Default: 200. */
  count?: number | undefined
}

/** The errors that blame the format, not the value that it was given. */
const faults: Readonly<Record<string, string>> = {
  'reprint-mismatch':
    'Quote or escape what the reader would take otherwise, or refuse it with `context.fail`',
  'invalid-splice': 'Give splices that lie within the text and do not overlap'
}

/**
 * Throws unless seeded edits of a sample are made in place: each has to read back, and to leave the
 * rest of the text alone. An awkward value may be refused with `context.fail`. A format that has
 * only `spellScalar` gets only changes of scalars.
 */
export function checkEdits<Read extends object, Write extends object>(
  format: Format<Read, Write>,
  sample: string,
  options?: NoInfer<Read & Write & CheckEditsOptions> | null
): void {
  const {seed = 1, count = 200, ...own}: CheckEditsOptions = options ?? {}
  const plain = format as Format
  const trial = trialOn(plain, sample)
  const next = sampleEdits(seed, plain.definition.edit !== undefined)
  let made = 0
  for (let index = 0; index < count; index++) {
    const tree = readSample(plain, sample, own)
    const edit = next(tree)
    const text = edit && write(plain, tree, edit, own, trial)
    if (!edit || text === undefined) continue
    checkRest(tree.origin?.text ?? sample, text, edit, trial)
    made++
  }
  if (made === 0) trial.fail('takes no edit at all', 'Give a sample with values or text in it')
}

/** The edited text, or nothing if the format refuses an awkward value, as it may. */
function write(
  format: Format,
  tree: Root,
  {description, isAwkward}: SampleEdit,
  options: WriteOptions,
  trial: Trial
): string | undefined {
  const ruleIds: unknown[] = []
  let text: string
  try {
    text = format.stringify(tree, {...options, onMessage: ({ruleId}) => ruleIds.push(ruleId)})
  } catch (error) {
    const remedy = isMessage(error) ? faults[error.ruleId ?? ''] : 'Use `context.fail` to refuse'
    if (isAwkward && !remedy) return undefined
    const finding = `cannot ${description}: ${describeError(error)}`
    return trial.fail(finding, remedy ?? 'Make this plain edit possible', error)
  }
  if (ruleIds.includes('layout-dropped')) {
    const remedy = 'Give scalars their offsets, and the format `spellScalar` or `edit`'
    trial.fail(`writes the whole text anew to ${description}`, remedy)
  }
  return text
}

/** Commas and alignment may change around an edit, so it is the words that have to stay. */
function checkRest(before: string, after: string, edit: SampleEdit, trial: Trial): void {
  const left = new Map<string, number>()
  for (const word of wordsOf(after + linesOf(edit.old, before)))
    left.set(word, (left.get(word) ?? 0) + 1)
  for (const word of wordsOf(before)) {
    const count = left.get(word) ?? 0
    if (count === 0) {
      const finding = `loses ${quote(word)} when it has to ${edit.description}`
      trial.fail(finding, 'Keep each splice to the text of what changes')
    }
    left.set(word, count - 1)
  }
  const hasBareFeed = (text: string): boolean => /(?<!\r)\n/.test(text)
  if (!edit.isAwkward && before.includes('\r\n') && !hasBareFeed(before) && hasBareFeed(after))
    trial.fail(`mixes line ends to ${edit.description}`, 'End new lines with `context.eol`')
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? []
}

/** The whole lines that a node and its comments stand on. */
function linesOf(node: Nodes | undefined, text: string): string {
  let lines = ''
  if (!node) return lines
  eachNode(node, ({start, end}) => {
    if (start === undefined || end === undefined) return
    const lineStart = text.lastIndexOf('\n', start) + 1
    lines += `\n${text.slice(Math.min(lineStart, start), end)}${/.*/.exec(text.slice(end))?.[0]}`
  })
  return lines
}
