import {build, type Format, type Root, type WriteOptions} from '@redata/core'
import {grouped, isMessage, Job, SourceText} from '@redata/core/internal'
import type {Edit} from '@redata/xpath'
import {applyEdits, Program, type TextEdit} from '@redata/xpath/internal'
import {builtin} from 'redata/internal'
import type {Task} from '../task.ts'
import type {Written} from './download.ts'
import {changedLines, spansOf} from './spans.ts'

export function runEdit(task: Task, tree: Root, to: Format, options: WriteOptions): Written {
  const path = new Program(task.expression, {whole: true})
  const match = spansOf(path.run(path.view(tree)))
  const count = apply(task, tree, options)
  const text = to.stringify(tree, options).replace(/^\ufeff/, '')
  const isReprinted = to.name === tree.origin?.format
  const isPlainUtf8 = !isReprinted || (tree.origin?.encoding === 'utf-8' && !tree.origin.bom)
  const {removed = [], added = []} = isReprinted ? changedLines(task.source.text, text) : {}
  return {
    text,
    toBytes: isPlainUtf8 ? undefined : () => to.toBytes(tree, {...options, onMessage: undefined}),
    format: to.name,
    summary: count === 1 ? '1 place changed' : `${grouped(count)} places changed`,
    sourceMarks: {match, removed},
    marks: {added}
  }
}

/** The path has run by now, so a place that is in no file is in the expression of the value. */
function apply(task: Task, tree: Root, options: WriteOptions): number {
  try {
    return applyEdits(tree, [editOf(task, options)], options)[0] ?? 0
  } catch (error) {
    if (isMessage(error) && error.place && !error.file) error.file = 'value'
    throw error
  }
}

function editOf(task: Task, options: WriteOptions): Edit | TextEdit {
  const {op, expression: path, value, valueAs, create} = task
  if (op === 'delete') return {op, path}
  if (op === 'rename') return {op, path, name: value}
  if (valueAs === 'guess') return {op, path, create, text: value} as TextEdit
  if (valueAs === 'expr') return {op, path, create, expr: value}
  // Read from quotes, a `no` stays a string where it replaces a bare `yes`.
  const [text, name] = valueAs === 'string' ? [JSON.stringify(value), 'yaml'] : [value, valueAs]
  return {op, path, create, value: readValue(text, builtin.format(name, 'as'), options)}
}

function readValue(text: string, format: Format, given: WriteOptions): Root {
  const options = {...given, encoding: undefined, strict: false, filename: 'value'}
  const {readValue, source = format.name} = format.definition
  const job = new Job(options, new SourceText(text))
  const tree = readValue
    ? build.root([build.document(readValue(text, job.context(source)))])
    : format.parse(text, options)
  job.report()
  if (tree.children.length === 1) return tree
  const reason = `Expected one ${format.name} document as the value, found ${tree.children.length}`
  return job.core.fail('invalid-option', reason, tree.children[1] ?? 0)
}
