import type {JobOptions, Root} from '@redata/core'
import {grouped, isMessage} from '@redata/core/internal'
import type {Edit} from '@redata/xpath'
import {applyEdits, Program, type TextEdit} from '@redata/xpath/internal'
import {type Format, parse, stringify} from 'redata'
import type {Result, Task} from '../task.ts'
import {changedLines, spansOf} from './spans.ts'

export function runEdit(task: Task, tree: Root, to: Format, options: JobOptions): Result {
  const path = new Program(task.expression, {whole: true})
  const match = spansOf(path.run(path.view(tree)))
  const count = apply(task, tree, options)
  const text = stringify(tree, {...options, to, mapping: task.mapping})
  const isReprinted = to.name === tree.origin?.format
  const {removed = [], added = []} = isReprinted ? changedLines(task.source.text, text) : {}
  return {
    text,
    format: to.name,
    summary: count === 1 ? '1 place changed' : `${grouped(count)} places changed`,
    sourceMarks: {match, removed},
    marks: {added}
  }
}

/** The path has run by now, so a place that is not in the source is in the value. */
function apply(task: Task, tree: Root, options: JobOptions): number {
  try {
    return applyEdits(tree, [editOf(task)], options)[0] ?? 0
  } catch (error) {
    if (isMessage(error) && error.place && !error.file) {
      Object.assign(error, {place: undefined, reason: `In the value: ${error.reason}`})
    }
    throw error
  }
}

function editOf({op, expression: path, value, valueAs, create}: Task): Edit | TextEdit {
  if (op === 'delete') return {op, path}
  if (op === 'rename') return {op, path, name: value}
  if (valueAs === 'guess') return {op, path, create, text: value} as TextEdit
  if (valueAs === 'expr') return {op, path, create, expr: value}
  return {op, path, create, value: valueAs === 'string' ? value : parse(value, {from: valueAs})}
}
