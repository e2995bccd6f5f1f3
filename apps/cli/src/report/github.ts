import {printable} from '@redata/core/internal'
import {pathOf, type Report} from './report.ts'

/** The workflow commands that GitHub Actions shows as annotations. */
export const github: Report = {
  head: '',
  entry({file, line, column, endLine, endColumn, level, ruleId, message}) {
    // GitHub drops the columns of a range of several lines.
    const end = endLine === line ? {endLine, endColumn} : {}
    const fields = {file: file && pathOf(file), line, col: column, ...end, title: ruleId}
    const properties = Object.entries(fields)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`)
    const command = level === 'note' ? 'notice' : level
    return `::${command} ${properties.join(',')}::${escaped(message, /[%\r\n]/g)}\n`
  },
  tail: ''
}

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent))
}
