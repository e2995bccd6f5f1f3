import type {Task} from './task.ts'

/** The `redata` command that does the same as a task, quoted for a POSIX shell. */
export function commandLine(task: Task): string {
  const {source, mode, to, mapping} = task
  const operands = operandsOf(task)
  if (source.filename !== undefined) operands.push(source.filename.replace(/^-/, './-'))

  const options = mode === 'edit' ? editOptions(task) : []
  if (source.from) options.push('-f', source.from)
  if (to) options.push('-t', to)
  if (mapping) options.push('-m', mapping)

  const rest = operands.some((operand) => operand.startsWith('-'))
    ? [...options, '--', ...operands]
    : [...operands, ...options]
  return ['redata', mode === 'edit' ? task.op : mode, ...rest].map(shellWord).join(' ')
}

export function writesValue({op}: Task): boolean {
  return op === 'set' || op === 'add'
}

function operandsOf({mode, op, expression, value}: Task): string[] {
  if (mode === 'convert') return []
  return mode === 'query' || op === 'delete' ? [expression] : [expression, value]
}

function editOptions(task: Task): string[] {
  if (!writesValue(task)) return []
  const options = task.valueAs === 'guess' ? [] : [`--${task.valueAs}`]
  return task.create ? [...options, '--create'] : options
}

/** Prefers the quotes that need no escapes, since XPath is full of apostrophes. */
export function shellWord(word: string): string {
  if (/^[\w@+:,./-]+$/.test(word)) return word
  if (word.includes("'") && !/["$`\\!]/.test(word)) return `"${word}"`
  return `'${word.replaceAll("'", String.raw`'\''`)}'`
}
