import type {Document, Format, Root, WriteOptions} from '@redata/core'
import {
  DocumentWriter,
  grouped,
  Job,
  sourceOf,
  vocabularyOf,
  writeAfresh
} from '@redata/core/internal'
import {
  bareText,
  hintOnNothing,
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

type Printed = Pick<Result, 'text' | 'format'>

/** Evaluates the expression, and prints its items as the command does. */
export function runQuery(task: Task, tree: Root, from: Format, writing: WriteOptions): Result {
  const {expression} = task
  const {mapping, ...options} = writing
  const to = task.to ? builtin.format(task.to, 'to') : undefined
  const other = from.vocabulary === 'markup' ? 'values' : 'markup'
  const program = new Program(expression, {...options, whole: to !== undefined})
  const documents = program.view(mapping ? mapTree(tree, {...writing, to: other}) : tree)
  const items = program.run(documents)
  const job = new Job(options, sourceOf(tree))
  const printed = withMessages(expression, () =>
    to && (to.definition.write || to.definition.oneDocument)
      ? printTogether(items, from, to, job)
      : printEach(items, {from, to, isMapped: mapping !== undefined}, job)
  )
  reportLosses(documents)
  job.report()
  return {
    ...printed,
    summary: items.length === 1 ? '1 item' : `${grouped(items.length)} items`,
    remark: items.length > 0 ? undefined : (hintOnNothing(expression) ?? 'Nothing matches'),
    sourceMarks: {match: spansOf(items)}
  }
}

/** For a format that has to see all the items, as a table does. */
function printTogether(items: readonly XItem[], from: Format, to: Format, job: Job): Printed {
  if (items.length === 0) return {text: ''}
  const isStream = from.definition.sequence === true
  const writer = new DocumentWriter(to.definition, job, {isRecords: true, isStream})
  return {text: writer.add(items.map(documentOf)) + writer.end(), format: to.name}
}

function printEach(
  items: readonly XItem[],
  {from, to, isMapped}: {from: Format; to: Format | undefined; isMapped: boolean},
  job: Job
): Printed {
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
    const vocabulary = isMapped ? (vocabularyOf(document) ?? 'values') : from.vocabulary
    const format = to ?? writerOf(vocabulary, from, document.children[0])
    const written = writeAfresh(format.definition, {type: 'root', children: [document]}, job)
    const separator = format === previous ? format.definition.separator?.(written) : ''
    text += (separator ?? '') + written
    previous = format
  }
  return {text, format: previous?.name}
}

function documentOf(item: XItem): Document {
  const node = itemToNode(item)
  return node.type === 'document' ? node : {type: 'document', children: [node]}
}
