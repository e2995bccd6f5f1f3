import type {Charset} from '../contracts/context.ts'
import type {Change, EditContext, Splice} from '../contracts/edit.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Origin, Root} from '../contracts/nodes.ts'
import type {ReadOptions, WriteOptions} from '../contracts/options.ts'
import {Job} from '../messages/job.ts'
import {isMessage} from '../messages/message.ts'
import {quote} from '../messages/text.ts'
import {buildTree} from '../read/build-tree.ts'
import * as build from '../tree/build.ts'
import {isScalar, vocabularyOf} from '../tree/guards.ts'
import {ShapeCheck} from '../tree/shape-check.ts'
import {type View, walk} from '../tree/walk.ts'
import {LossReport} from '../write/loss-report.ts'
import {writeContext} from '../write/write-context.ts'
import {writeTree} from '../write/write-tree.ts'
import {comparingEdits} from './comparing-edits.ts'
import {Differ} from './differ.ts'
import {findChanges} from './find-changes.ts'
import {type Verdict, Verifier} from './read-back.ts'
import {spliced} from './splices.ts'

/** A tree, and the text that it was read from. */
export interface EditTask {
  format: FormatDefinition
  root: Root
  origin: Pick<Origin, 'text' | 'options' | 'lists'>
  charset: Charset
  job: Job<WriteOptions>
  /** The line end to use if the text has none. Default: a line feed. */
  eol?: string | undefined
  shortcuts?: Shortcuts | undefined
}

/** Quicker ways for a tree that was read packed, most of which nobody has looked into. */
export interface Shortcuts {
  original(): Root
  /** Leaves out the parts that cannot have changed. */
  hollow: View
  verifier(format: FormatDefinition, tree: Root, options: ReadOptions): Pick<Verifier, 'verify'>
}

/** The original text with the tree's changes made to it, or nothing if it cannot be reused. */
export function editText(task: EditTask): string | undefined {
  return task.format.reader && new TextEdit(task).result()
}

/** What `decline` throws to get out of a format's `edit`. */
class Declined {
  readonly change: Change

  constructor(change: Change) {
    this.change = change
  }
}

const verbs = {
  replace: 'change',
  rename: 'rename',
  insert: 'add',
  remove: 'remove',
  comments: 'change the comments of'
} as const

/** Core's side of an edit: it finds the changes, makes the format's splices, and reads them back. */
class TextEdit {
  readonly #task: EditTask
  readonly #readOptions: ReadOptions
  readonly #original: Root
  readonly #eol: string
  readonly #differ = new Differ()

  constructor(task: EditTask) {
    const {format, origin, job} = task
    this.#task = task
    this.#eol = /\r\n?|\n/.exec(origin.text)?.[0] ?? task.eol ?? '\n'
    this.#readOptions = {...origin.options, ...origin.lists}
    this.#original =
      task.shortcuts?.original() ??
      buildTree(format, origin.text, new Job(this.#readOptions, job.text))
  }

  result(): string | undefined {
    const {format, root, origin} = this.#task
    if (this.#differ.same(this.#original, root)) return origin.text
    this.#checkTree()
    if (!fitsFormat(root, format)) return this.#giveUp(undefined)
    try {
      const verdict = this.#edit(format.normalize?.(root, this.#contextOf(root)) ?? root)
      // Where a text must hold a value, null stands in for the last document that was removed.
      const needsValue = verdict.refusal !== undefined && root.children.length === 0
      const nothing = build.document(build.null())
      return this.#accept(needsValue ? this.#edit({...root, children: [nothing]}) : verdict)
    } catch (error) {
      if (!(error instanceof Declined)) throw error
      return this.#giveUp(error.change)
    }
  }

  /** Refuses a tree that is out of shape, and reports what it carries that the format cannot. */
  #checkTree(): void {
    const {format, root, job, shortcuts} = this.#task
    const nowhere = {open() {}, leaf() {}, close() {}}
    const reports = job.options.onMessage && format.vocabulary === 'values'
    const keeps = [...(format.keeps ?? []), 'comments' as const]
    walk(
      root,
      new ShapeCheck(reports ? new LossReport(nowhere, job.core, keeps) : nowhere, job.core),
      shortcuts?.hollow
    )
  }

  #edit(tree: Root): Verdict {
    const {format, origin, job, shortcuts} = this.#task
    const options = {...this.#readOptions, ...job.core.limits}
    const verifier =
      shortcuts?.verifier(format, tree, options) ?? new Verifier(format, tree, options)
    const scalars: Splice[] = []
    const verify = (splices: Iterable<Splice>): Verdict =>
      verifier.verify(spliced(origin.text, [...scalars, ...splices], job.core))
    const context = this.#contextOf(tree, verify)
    if (format.edit && !format.spellScalar && comparingEdits.has(format.edit))
      return verify(format.edit([], context))

    const rest = findChanges(this.#original, tree, this.#differ).filter((change) => {
      const splice = spliceOfScalar(change, format, context)
      if (splice) scalars.push(splice)
      return !splice
    })
    if (!rest[0]) return verify([])
    return verify(format.edit ? format.edit(rest, context) : context.decline(rest[0]))
  }

  #contextOf(tree: Root, readBack?: EditContext['readBack']): EditContext {
    const {format, origin, job, charset} = this.#task
    const given = Object.entries(job.options).filter(([, value]) => value !== undefined)
    return {
      ...writeContext(format, job, charset),
      options: {...Object.fromEntries(given), ...this.#readOptions},
      text: origin.text,
      eol: this.#eol,
      original: this.#original,
      tree,
      isSame: (old, node) => this.#differ.same(old, node),
      readBack: readBack ?? (() => job.core.fail('invalid-splice', 'Only `edit` can try splices')),
      decline(change) {
        throw new Declined(change)
      },
      embed: (inner, range) => ({
        read: () => inner.readPart(range, new Job(this.#readOptions, job.text)),
        edit: (part) => [
          {...range, text: inner.editPart(range, part, {...this.#task, eol: this.#eol})}
        ]
      })
    }
  }

  #accept({text, isEqual, missingComments, refusal, fault, misread}: Verdict): string {
    const {format, root, job, charset} = this.#task
    if (isEqual) {
      if (missingComments > 0) job.core.note('comment-dropped', 'A comment is dropped')
      return text
    }
    // The writer has the clearer error for a tree that the format cannot hold at all.
    if (format.writer) writeTree(format, root, job.quiet(), charset)
    const reason = refusal
      ? `The changed text would not be valid: ${refusal}`
      : 'This change cannot be made in the original text without altering other data; write the tree with `reformat: true`'
    return job.core.fail('reprint-mismatch', reason, fault ?? [...misread][0])
  }

  /** Says why the text is written afresh. */
  #giveUp(change: Change | undefined): undefined {
    const {core} = this.#task.job
    if (!change || this.#hasNoOwnLayout()) {
      core.note('layout-dropped', 'The text is written afresh, without its original layout')
      return
    }
    const what = `${verbs[change.type]} ${quote(`/${change.path.join('/')}`)}`
    const reason = `The format ${this.#task.format.name} cannot ${what} in place, so the whole text is written afresh, without its layout and perhaps its comments`
    core.warn('layout-dropped', reason, 'old' in change ? change.old : change.parent)
  }

  /** Whether the original is just what the writer would have made. */
  #hasNoOwnLayout(): boolean {
    const {format, origin, job, charset} = this.#task
    try {
      return writeTree(format, this.#original, job.quiet(), charset) === origin.text
    } catch (error) {
      if (isMessage(error)) return false
      throw error
    }
  }
}

function spliceOfScalar(
  change: Change,
  {spellScalar}: FormatDefinition,
  context: EditContext
): Splice | undefined {
  if (change.type !== 'replace' || !isScalar(change.old) || !isScalar(change.node)) return undefined
  const {start, end} = change.old
  if (start === undefined || end === undefined) return undefined
  const text = spellScalar?.(change.node, change.old, context)
  return text === undefined ? undefined : {start, end, text}
}

/** Whether a tree can be written without a mapping or a wrapper. */
function fitsFormat({children}: Root, {vocabulary}: FormatDefinition): boolean {
  if (vocabulary === 'markup' && children.length !== 1) return false
  return children.every((document) => vocabularyOf(document) === vocabulary)
}
