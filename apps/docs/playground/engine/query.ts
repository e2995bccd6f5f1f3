import type {Document, Format, JobOptions, Root} from '@redata/core'
import {grouped, Job, sourceOf, vocabularyOf, writeAfresh} from '@redata/core/internal'
import {
  bareText,
  itemToNode,
  Program,
  reportLosses,
  withMessages,
  type XItem
} from '@redata/xpath/internal'
import {mapTree} from 'redata'
import {builtin} from 'redata/internal'
import type {Result, Task} from '../task.ts'
import {writerOf} from './formats.ts'
import {spansOf} from './spans.ts'

/** Evaluates the expression, and prints its items as the command does. */
export function runQuery(task: Task, tree: Root, from: Format, options: JobOptions): Result {
  const {expression, mapping, to} = task
  const other = from.vocabulary === 'markup' ? 'values' : 'markup'
  const program = new Program(expression, {...options, whole: to !== undefined})
  const documents = program.view(mapping ? mapTree(tree, {...options, to: other, mapping}) : tree)
  const items = program.run(documents)
  const job = new Job(options, sourceOf(tree))
  const text = withMessages(expression, () => print(items, task, from, job))
  reportLosses(documents)
  job.report()
  return {
    text,
    format: to ?? (mapping ? undefined : from.name),
    summary: items.length === 1 ? '1 item' : `${grouped(items.length)} items`,
    sourceMarks: {match: spansOf(items)}
  }
}

function print(items: readonly XItem[], {to, mapping}: Task, from: Format, job: Job): string {
  let text = ''
  let previous: Format | undefined
  for (const item of items) {
    const line = to ? undefined : bareText(item)
    if (line !== undefined) {
      text += `${line}\n`
      previous = undefined
      continue
    }
    const document = documentOf(item)
    const vocabulary = mapping ? (vocabularyOf(document) ?? 'values') : from.vocabulary
    const format = to ? builtin.format(to, 'to') : writerOf(vocabulary, from)
    const written = writeAfresh(format.definition, {type: 'root', children: [document]}, job)
    const needsMarker = format.name === 'yaml' && format === previous && !/^---\s/.test(written)
    text += needsMarker ? `---\n${written}` : written
    previous = format
  }
  return text
}

function documentOf(item: XItem): Document {
  const node = itemToNode(item)
  return node.type === 'document' ? node : {type: 'document', children: [node]}
}
