import type {EditContext} from '@redata/core'
import type {Entry} from '../entries.ts'
import type {Template} from '../template.ts'
import {Guard} from './guard.ts'
import {Lines} from './lines.ts'
import {type Printed, printChanges} from './print.ts'

/** What all parts of one edit share. */
export interface Tools {
  template: Template
  printed: Printed
  guard: Guard
  lines: Lines
  eol: string
  /** The template's text for a printed entry, to the end of its last line, and moved to a column. */
  textOf(entry: Entry, column?: number): string
}

export function createTools(template: Template, context: EditContext): Tools {
  const {eol} = context
  const guard = new Guard(template, context)
  const printed = printChanges(template, context)
  const {entries} = printed

  function textOf(entry: Entry, column = entry.column): string {
    const text = entries.text.slice(entry.start, entries.lineEnd(entry.end))
    const [first, ...rest] = text.split(/\r\n?|\n/)
    const moved = rest.map((line) =>
      line === '' || column === entry.column ? line : ' '.repeat(column) + line.slice(entry.column)
    )
    return template.placeholders.show([first, ...moved].join(eol))
  }

  return {template, printed, guard, lines: new Lines(template, guard, context), eol, textOf}
}
