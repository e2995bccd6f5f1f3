import {convert, type Format, type ParseOptions, parse} from 'redata'
import {builtin} from 'redata/internal'
import type {Message, Outcome, Result, Task} from '../task.ts'
import {runEdit} from './edit.ts'
import {formatOf, writerOf} from './formats.ts'
import {toMessage} from './messages.ts'
import {runQuery} from './query.ts'

const levels: ReadonlyArray<Message['level']> = ['error', 'warning', 'note']

/** `trace()` can give a message for each node. */
const maxMessages = 100

/** Does what the page asks. Whatever goes wrong is among the messages. */
export function perform(task: Task): Outcome {
  const from = formatOf(task.source)
  const messages: Message[] = []
  let result: Result | undefined
  try {
    result = resultOf(task, from, {
      filename: task.source.filename ?? 'input',
      onMessage(message) {
        if (messages.length < maxMessages) messages.push(toMessage(message))
      }
    })
  } catch (error) {
    messages.push(toMessage(error))
  }
  messages.sort((left, right) => levels.indexOf(left.level) - levels.indexOf(right.level))
  return {from: from.name, result, messages}
}

function resultOf(task: Task, from: Format, options: ParseOptions): Result | undefined {
  const {source, mode, mapping} = task
  const to = task.to ? builtin.format(task.to, 'to') : writerOf(from.vocabulary, from)
  if (mode === 'convert') {
    const text = convert(source.text, {...options, from, to, mapping})
    return {text, format: to.name, summary: `Converted from ${from.name} to ${to.name}`}
  }
  if (task.expression.trim() === '') return undefined
  const tree = parse(source.text, {...options, from})
  return mode === 'query' ? runQuery(task, tree, from, options) : runEdit(task, tree, to, options)
}
