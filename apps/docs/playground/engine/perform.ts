import type {Format} from '@redata/core'
import {convert, type ParseOptions} from 'redata'
import {builtin} from 'redata/internal'
import type {Outcome, Task} from '../task.ts'
import {runCheck, schemaFormatOf} from './check.ts'
import {downloadOf, noteStorage, type Written} from './download.ts'
import {runEdit} from './edit.ts'
import {noteForgiven} from './forgiven.ts'
import {filenameFor, formatOf, inputOf, optionsOf, writerOf} from './formats.ts'
import {runMerge} from './merge.ts'
import {Report, toMessage} from './messages.ts'
import {runQuery} from './query.ts'

/** Does what the page asks. Whatever goes wrong is among the messages. */
export async function perform(task: Task): Promise<Outcome> {
  const {source, mode} = task
  const report = new Report()
  const outcome: Omit<Outcome, 'messages'> = {}
  try {
    const from = formatOf(source)
    const schema = schemaFormatOf(task)
    const name = source.filename ?? filenameFor('input', from)
    outcome.from = from.name
    outcome.filenames = {source: name, schema: schema && filenameFor('schema', schema)}
    if (mode === 'merge') {
      outcome.filenames.theirs = filenameFor('theirs', from)
      outcome.filenames.base = filenameFor('base', from)
    }
    if (source.text === '' && source.filename === undefined) return {...outcome, messages: []}

    const options = {...optionsOf(task, from), filename: 'source', onMessage: report.onMessage}
    const written = await resultOf(task, from, options, report)
    if (written) {
      const {toBytes: _, ...result} = written
      outcome.result = result
      outcome.download = downloadOf(written, downloadName(task, name, from, written), report)
      if (!task.strict && mode !== 'check') noteForgiven(source, from, options, report)
    }
  } catch (error) {
    report.onMessage(error)
    const isGuessed = !source.from && source.filename === undefined
    if (isGuessed && outcome.from && toMessage(error).place?.field === 'source') {
      const reason = `The source was read as \`${outcome.from}\`; for another format, choose it under From`
      report.add({level: 'note', reason})
    }
  }
  return {...outcome, messages: report.list()}
}

async function resultOf(
  task: Task,
  from: Format,
  options: Omit<ParseOptions, 'from'>,
  report: Report
): Promise<Written | undefined> {
  const {source, mode} = task
  if (mode === 'check') return runCheck(task, from, options, report)
  if (mode === 'merge') return runMerge(task, from, options, report)
  const to = task.to ? builtin.format(task.to, 'to') : writerOf(from.vocabulary, from)
  const writing = {...options, mapping: builtin.mapping(task.mapping, 'mapping')}
  if (mode === 'convert') {
    const text = convert(inputOf(source), {...writing, from, to})
    noteStorage(source, text, report)
    return {text, format: to.name, summary: `Converted from ${from.name} to ${to.name}`}
  }
  if (task.expression.trim() === '') return undefined
  const tree = from.parse(inputOf(source), options)
  if (mode === 'query') return runQuery(task, tree, from, writing)
  const edited = runEdit(task, tree, to, writing)
  if (to !== from) noteStorage(source, edited.text, report)
  return edited
}

function downloadName({mode}: Task, name: string, from: Format, {format}: Written): string {
  if (mode !== 'query' && format === from.name) return name
  const stem = mode === 'query' ? 'result' : name.replace(/^\.|\.[^.]*$/g, '')
  return format ? filenameFor(stem, builtin.format(format, 'to')) : `${stem}.txt`
}
