import {Job} from '../messages/job.ts'
import {isMessage} from '../messages/message.ts'
import {SourceText} from '../messages/source-text.ts'
import type {Charset} from '../plugin/context.ts'
import type {FormatDefinition} from '../plugin/format-definition.ts'
import type {WriteOptions} from '../plugin/options.ts'
import {CommentCounter} from '../read/comment-counter.ts'
import {Frame} from '../read/frame.ts'
import {buildTree} from '../read/read-tree.ts'
import {vocabularyOf} from '../tree/guards.ts'
import type {Nodes, Origin, Root} from '../tree/nodes.ts'
import {walk} from '../tree/walk.ts'
import {writeContext} from '../write/chain.ts'
import {LossReport} from '../write/loss-report.ts'
import {ShapeCheck} from '../write/shape-check.ts'
import {Differ} from './differ.ts'
import {Original} from './original.ts'
import {Printer} from './printer.ts'
import {ReadBack, type Step, Steps} from './read-back.ts'
import type {ReprintContext, Reprinter} from './reprinter.ts'
import {rewriteFewest} from './rewrite.ts'

const noNodes: ReadonlySet<Nodes> = new Set()

/** What the changed text has to read back as. */
interface Expectation {
  steps: Step[]
  comments: number
}

export interface ReprintTask {
  format: FormatDefinition
  root: Root
  origin: Origin
  charset: Charset
  job: Job<WriteOptions>
  /** Writes the tree afresh, which refuses one that the format cannot hold. */
  afresh(): string
}

/** The original text with the tree's changes made to it, or nothing if it cannot be reused. */
export function reprint(task: ReprintTask): string | undefined {
  const {format, root, origin, job} = task
  if (!format.reader) return undefined
  const lines = job.text as SourceText
  const tree = buildTree(format, origin.text, new Job(origin.options, lines))
  const differ = new Differ()
  if (differ.same(tree, root)) return origin.text

  const expected = expectationOf(task)
  if (!format.reprinter || !fitsFormat(root, format)) {
    job.core.note('layout-dropped', 'The text is written afresh, without its original layout')
    return undefined
  }

  const original = new Original(origin, tree, lines)
  const isSame = (old: Nodes, node: Nodes): boolean => differ.same(old, node)
  const context = {...writeContext(format, job, task.charset), original, isSame}
  const print = (changes: Differ, given: ReprintContext, anew = noNodes): string =>
    new Printer(format.reprinter?.(given) as Reprinter<unknown>, original, changes, anew).print(
      root
    )

  const text = print(differ, {...context, needsCare: () => false})
  const first = readBack(text, expected, task)
  if (first.isEqual && first.comments === expected.comments) return text

  // The first printing has said all that there is to say about the tree.
  const quiet = {...context, warn() {}, note() {}}
  const rewritten = (isGood: (check: ReadBack) => boolean): string | undefined => {
    const rewrite = rewriteFewest(root, text.length, (anew) => {
      const trial = print(new Differ(anew), {...quiet, needsCare: (node) => anew.has(node)}, anew)
      return isGood(readBack(trial, expected, task)) ? trial : undefined
    })
    const reason = 'The layout here cannot take the change, so this part is written anew'
    for (const node of rewrite?.nodes ?? []) job.core.note('layout-rewritten', reason, node)
    return rewrite?.text
  }

  // What a block scalar means depends on the lines after it, which only the whole text shows.
  const needsCare = (node: Nodes): boolean => first.fault !== undefined || first.misread.has(node)
  const careful = first.isEqual ? text : print(new Differ(first.misread), {...quiet, needsCare})
  const second = first.isEqual ? first : readBack(careful, expected, task)
  const isWhole = (check: ReadBack): boolean =>
    check.isEqual && check.comments === expected.comments
  if (isWhole(second)) return careful

  // A comment of several lines may come back as several, so only the data has to be equal.
  const best = rewritten(isWhole) ?? (second.isEqual ? careful : rewritten(({isEqual}) => isEqual))
  if (best !== undefined) return best

  task.afresh()
  const reason = second.refusal
    ? `The changed text would not be valid: ${second.refusal}`
    : 'This change cannot be made in the original text without altering other data; write the tree with `reformat: true`'
  return job.core.fail('reprint-mismatch', reason, second.fault ?? [...second.misread][0])
}

function expectationOf({format, root, job}: ReprintTask): Expectation {
  const steps: Step[] = []
  const sink = new CommentCounter(new Steps((step) => steps.push(step)), job.core)
  const reports = job.options.onMessage && format.vocabulary === 'values'
  const keeps = [...(format.keeps ?? []), 'comments' as const]
  walk(root, new ShapeCheck(reports ? new LossReport(sink, job.core, keeps) : sink, job.core))
  return {steps, comments: sink.total()}
}

/** Whether a tree can be written without a mapping or a wrapper. */
function fitsFormat({children}: Root, {vocabulary}: FormatDefinition): boolean {
  if (vocabulary === 'markup' && children.length !== 1) return false
  return children.every((document) => vocabularyOf(document) === vocabulary)
}

function readBack(
  text: string,
  expected: Expectation,
  {format, root, origin, job}: ReprintTask
): ReadBack {
  const check = new ReadBack(expected.steps, format.keeps ?? [])
  const reading = new Job({...origin.options, ...job.core.limits}, new SourceText(text))
  try {
    const counter = new CommentCounter(new Steps(check.compare), reading.core)
    const frame = new Frame(format, reading, counter)
    frame.write(text)
    frame.end()
    check.comments = counter.total()
  } catch (error) {
    if (!isMessage(error)) throw error
    check.fault ??= root
    check.refusal = error.reason
  }
  return check
}
