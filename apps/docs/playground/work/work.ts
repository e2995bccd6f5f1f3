import {defaults, type ExampleName, examples, isExampleName} from '../examples.ts'
import {modes, operations, type Source, type Task} from '../task.ts'

/** An entry of the Example menu: an example, or the index of a draft. */
export type Entry = ExampleName | number

/** All that is worth keeping of the page. */
export interface Work {
  task: Task
  entry: Entry
  /** The user's own tasks. The one at `entry` is brought up to date on leaving it. */
  drafts: Task[]
}

/** A source with every field, so that assigning it leaves nothing of another. */
export const noSource: Source = {
  text: '',
  filename: undefined,
  from: undefined,
  encoding: undefined,
  bom: undefined,
  example: undefined
}

export function exampleTask(name: ExampleName): Task {
  const {source, ...settings} = examples[name]
  return {...settings, source: {...source, example: name}}
}

/** The work in stored JSON. Throws if there is none. */
export function readWork(data: unknown): Work {
  const {task, entry, drafts} = fieldsOf(data)
  const own = (drafts as unknown[]).map(readTask)
  if (!isExampleName(entry) && !(typeof entry === 'number' && own[entry])) throw new TypeError()
  return {task: readTask(task), entry, drafts: own}
}

/** The task in JSON that another version of the page may have written. Throws if there is none. */
export function readTask(data: unknown): Task {
  const given = fieldsOf(data)
  const source = fieldsOf(given.source)
  if (typeof source.text !== 'string') throw new TypeError()
  const options = Object.entries(fieldsOf(given.options ?? {})).filter(
    ([, value]) => typeof value === 'string' || typeof value === 'boolean'
  )
  return {
    ...fitting(given, defaults),
    mode: modes.find((mode) => mode === given.mode) ?? defaults.mode,
    op: operations.find((op) => op === given.op) ?? defaults.op,
    options: Object.fromEntries(options) as Task['options'],
    source: {...fitting(source, noSource), bom: source.bom === true}
  }
}

function fieldsOf(data: unknown): Record<string, unknown> {
  if (typeof data !== 'object' || data === null) throw new TypeError()
  return data as Record<string, unknown>
}

/** `usual`, with each given field that has its type. One that is usually absent takes text. */
function fitting<Fields extends object>(given: Record<string, unknown>, usual: Fields): Fields {
  const entries = Object.entries(usual).map(([name, value]) => [
    name,
    typeof given[name] === typeof (value ?? '') ? given[name] : value
  ])
  return Object.fromEntries(entries)
}
