import type {JobOptions, Root} from '@redata/core'
import {badOption, isNode, Job, run, sourceOf, vocabularyOf} from '@redata/core/internal'
import type {$ZodType, output} from 'zod/v4/core'
import {checkSchema} from './annotate.ts'
import {Changes} from './back/changes.ts'
import {differenceOf, differences} from './back/compare.ts'
import {Habits} from './back/habits.ts'
import {MarkupEditor} from './back/markup-editor.ts'
import {Patcher} from './back/patcher.ts'
import {TolerantWriter} from './back/tolerant-writer.ts'
import {ValueEditor} from './back/value-editor.ts'
import {type BindOptions, bind, safeBind} from './bind.ts'
import {formatOf, open} from './input.ts'
import {planOf} from './plan/plan.ts'
import {attempt, dataOf, errorOf, Failure, failure, source} from './problems.ts'
import type {Source} from './read/content.ts'
import {rootOf} from './read/root.ts'
import {Trail} from './trail.ts'
import type {Draft} from './write/draft.ts'

/** The options of `writeBack`. */
export interface WriteBackOptions extends JobOptions, Pick<BindOptions, 'ignoreCase'> {}

/** What the tree binds to, and what it is to bind to. */
interface Drafts {
  before: Draft
  wanted: Draft
}

/**
 * Changes a tree so that it binds to a value, and returns it. What the schema does not mention stays,
 * and so does the spelling of all that did not change. If it throws, the tree is as it was.
 */
export function writeBack<Schema extends $ZodType>(
  schema: Schema,
  tree: Root,
  value: output<Schema>,
  options?: WriteBackOptions | null
): Root {
  checkSchema(schema)
  if (!isNode(tree) || tree.type !== 'root')
    throw badOption(source, 'tree', tree, 'a whole tree, as `parse` gives it')
  const job = new Job<WriteBackOptions>(options ?? {}, sourceOf(tree))
  const old = bind(schema, tree, job.quiet().options)
  return dataOf(
    attempt(() => {
      const changes = new Changes()
      try {
        const wanted = draftOf(schema, value, job)
        const before = draftOf(schema, old, job)
        if (!differenceOf(before, wanted)) return {success: true, data: tree}
        patch(schema, tree, {before, wanted}, changes, job)
        verify(schema, tree, {before, wanted}, job)
        job.report()
      } catch (error) {
        changes.undo()
        throw error
      }
      return {success: true, data: tree}
    })
  )
}

function draftOf(schema: $ZodType, value: unknown, job: Job): Draft {
  const draft = run(new TolerantWriter(job).write(planOf(schema), value, new Trail()))
  if (draft instanceof Failure) throw errorOf(draft, job)
  return draft
}

function patch(
  schema: $ZodType,
  tree: Root,
  {before, wanted}: Drafts,
  changes: Changes,
  job: Job<WriteBackOptions>
): void {
  const {ignoreCase = false} = job.options
  const format = formatOf(tree.origin, {})
  const isMarkup = tree.children.some((document) => vocabularyOf(document) === 'markup')
  const editor = isMarkup
    ? new MarkupEditor(tree, changes, job)
    : new ValueEditor(tree, changes, job, format)
  const {top} = open(editor.tree, job.options)
  const start = rootOf(planOf(schema), top, ignoreCase) as Source
  const habits = new Habits(tree, format, ignoreCase)
  habits.learn(before, start)
  run(new Patcher(editor, changes, habits, ignoreCase).patch(before, wanted, start))
  editor.finish()
}

/** Binding is lenient and a schema can compute, so only binding again tells that nothing is lost. */
function verify(schema: $ZodType, tree: Root, {before, wanted}: Drafts, job: Job): void {
  const {success, data, error} = safeBind(schema, tree, job.quiet().options)
  const [difference] = success
    ? differences(draftOf(schema, data, job), wanted)
    : [...differences(before, wanted)].filter(({cause}) => cause)
  if (success && !difference) return
  const outcome = success ? 'would bind to another value' : `would not bind (${error.reason})`
  const reason = `Cannot write this value back, as the tree ${outcome}`
  const site = difference?.trail ?? new Trail()
  throw errorOf(difference?.cause ?? failure('unwritable-value', reason, site), job)
}
