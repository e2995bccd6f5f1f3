import {flagName, optionsInUse, takesTarget} from './format-options.ts'
import type {Catalog, Filenames, Task} from './task.ts'

const readings = new Map([
  ['guess', []],
  ['string', ['--string']],
  ['expr', ['--expr']]
])

/** The `redata` command that does the same as a task, quoted for a POSIX shell. */
export function commandLine(task: Task, filenames: Filenames, catalog: Catalog): string {
  const {source, mode, to, mapping} = task
  const operands = operandsOf(task)
  operands.push((filenames.source ?? 'input').replace(/^-/, './-'))
  if (mode === 'merge') operands.push(filenames.theirs ?? 'theirs')

  const options = mode === 'edit' ? editOptions(task) : []
  if (source.from) options.push('-f', source.from)
  if (takesTarget(task) && to) options.push('-t', to)
  if (takesTarget(task) && mapping) options.push('-m', mapping)
  if (mode === 'check' && filenames.schema) options.push('--schema', filenames.schema)
  if (mode === 'merge') options.push('--base', filenames.base ?? 'base')
  if (task.strict) options.push('--strict')
  for (const {name, description, value} of optionsInUse(task, catalog)) {
    const flag = flagName(name, description)
    options.push(typeof value === 'string' ? `${flag}=${value}` : flag)
  }

  const rest = operands.some((operand) => operand.startsWith('-'))
    ? [...options, '--', ...operands]
    : [...operands, ...options]
  return ['redata', mode === 'edit' ? task.op : mode, ...rest].map(shellWord).join(' ')
}

export function writesValue({op}: Task): boolean {
  return op === 'set' || op === 'add'
}

function operandsOf({mode, op, expression, value}: Task): string[] {
  if (mode !== 'query' && mode !== 'edit') return []
  return mode === 'query' || op === 'delete' ? [expression] : [expression, value]
}

function editOptions(task: Task): string[] {
  if (!writesValue(task)) return []
  const options = readings.get(task.valueAs) ?? ['--as', task.valueAs]
  return task.create ? [...options, '--create'] : [...options]
}

/** Prefers the quotes that need no escapes, since XPath is full of apostrophes. */
export function shellWord(word: string): string {
  if (/^(?:--[\w-]+=)?[\w@+:,./-]+$/.test(word)) return word
  if (word.includes("'") && !/["$`\\!]/.test(word)) return `"${word}"`
  return `'${word.replaceAll("'", String.raw`'\''`)}'`
}
