import type {Context, Reader, Sink} from '@redata/core'
import {chunked, noChildren} from '@redata/kit'
import type {CsvReadOptions, Dialect} from '../options.ts'
import {RowSender} from './row-sender.ts'
import {TableScanner} from './table-scanner.ts'

/** Reads a table as one document: the list of its rows. */
export function csvReader(out: Sink, context: Context<CsvReadOptions>, dialect: Dialect): Reader {
  let sender: RowSender | undefined
  const table = new TableScanner(dialect, context, (row) => {
    sender ??= new RowSender(out, table.columns, context)
    sender.send(row)
  })
  out.open({type: 'document', children: noChildren, start: 0, end: 0})
  out.open({type: 'array', children: noChildren, start: 0, end: 0})
  return chunked((text, offset, final) => {
    const used = table.scan(text, offset, final)
    if (final) {
      out.close(offset + text.length)
      out.close(offset + text.length)
    }
    return used
  })
}
