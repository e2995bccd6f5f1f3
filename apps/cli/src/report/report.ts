import {isAbsolute, relative, sep} from 'node:path'
import type {VFileMessage} from 'vfile-message'

/** A message, as every report sees it. Lines and columns count from 1, and the end is exclusive. */
export interface Entry {
  file: string | undefined
  line: number | undefined
  column: number | undefined
  endLine: number | undefined
  endColumn: number | undefined
  level: 'error' | 'warning' | 'note'
  ruleId: string | undefined
  source: string | undefined
  message: string
}

/** A form of the messages for machines. It is written entry by entry, so any number will do. */
export interface Report {
  head: string
  entry(entry: Entry, isFirst: boolean): string
  tail: string
}

export function entryOf({
  file,
  line,
  column,
  place,
  fatal,
  ruleId,
  source,
  reason
}: VFileMessage): Entry {
  const end = place && 'end' in place ? place.end : undefined
  return {
    file: file || undefined,
    line,
    column,
    endLine: end?.line,
    endColumn: end?.column,
    level: fatal ? 'error' : fatal === false ? 'warning' : 'note',
    ruleId,
    source,
    message: reason
  }
}

/** An item of a JSON list, on a line of its own. */
export function listItem(value: object, isFirst: boolean): string {
  return `${isFirst ? '' : ','}\n  ${JSON.stringify(value)}`
}

export const json: Report = {head: '[', entry: listItem, tail: '\n]\n'}

/** A file is matched to the repository by its plain relative path, with forward slashes. */
export function pathOf(file: string): string {
  const short = relative('', file)
  return (short.startsWith('..') && isAbsolute(file) ? file : short).replaceAll(sep, '/')
}
