import type {Format, Nodes, OptionDescription, ReadOptions, Vocabulary} from '@redata/core'
import {createMessage} from '@redata/core/internal'
import {builtin} from 'redata/internal'
import {optionsInUse} from '../format-options.ts'
import type {Catalog, Source, Task} from '../task.ts'

export function catalog(): Catalog {
  return {
    formats: builtin.formats.map(({name, definition: {writer, options = {}}}) => ({
      name,
      canWrite: writer !== undefined,
      options
    })),
    mappings: builtin.mappings.map(({name}) => name)
  }
}

/** The format to read a text in. Like the command, it refuses lines that it cannot tell. */
export function formatOf({text, filename, from}: Source): Format {
  if (from) return builtin.format(from, 'from')
  return builtin.detect(text, filename, (cause) => {
    const reason = `${cause}; choose the format under From`
    throw createMessage({source: 'redata', ruleId: 'unknown-format', reason})
  })
}

export function filenameFor(stem: string, {extensions}: Format): string {
  return stem + (extensions[0] ?? '')
}

/** The text with its byte order mark, which a tree then remembers. Offsets do not count it. */
export function inputOf({text, bom}: Source): string {
  return bom ? `\ufeff${text}` : text
}

/** What the library takes for the options of a task. */
export function optionsOf(task: Task, from: Format): ReadOptions {
  const given = optionsInUse(task, catalog()).map(({name, description, value}) => [
    name,
    typeof value === 'string' ? parseOption(value, description) : value
  ])
  const {text, encoding} = task.source
  // A declaration may have been changed since the file was opened, but cannot tell the byte order.
  const isDeclared = from.definition.declaredEncoding?.(text) && !/^utf-[13]/.test(encoding ?? '')
  return {
    ...Object.fromEntries(given),
    strict: task.strict,
    encoding: isDeclared ? undefined : encoding
  }
}

function parseOption(text: string, {type}: OptionDescription): string | number | string[] {
  if (type === 'number') return Number(text)
  if (type !== 'list') return text
  return text.split(/(?<!\\),/).map((entry) => entry.replaceAll('\\,', ','))
}

/** The source's own format if it writes such nodes as they are, or else JSON or XML. */
export function writerOf(vocabulary: Vocabulary, from: Format, part?: Nodes): Format {
  const {writer, canHold} = from.definition
  if (from.vocabulary === vocabulary && writer && (!part || canHold?.(part) !== false)) return from
  return builtin.format(vocabulary === 'markup' ? 'xml' : 'json', 'to')
}
