import type {ArrayNode, Context, Reader, Sink} from '@redata/core'
import {chunked, noChildren} from '@redata/kit'
import type {CsvReadOptions, Dialect} from '../options.ts'
import {headerSpelling} from '../spelling.ts'
import {RowSender} from './row-sender.ts'
import {TableScanner} from './table-scanner.ts'

/** Reads a table as one document: the list of its rows. */
export function csvReader(out: Sink, context: Context<CsvReadOptions>, dialect: Dialect): Reader {
  const list: ArrayNode = {type: 'array', children: noChildren, start: 0, end: 0}
  let sender: RowSender | undefined
  const table = new TableScanner(dialect, context, (row) => {
    if (!sender) {
      sender = new RowSender(out, table.columns, context)
      out.open(list)
    }
    sender.send(row)
  })

  function openWithoutRows(): void {
    const {header, columns} = table
    if (header) context.note('no-rows', 'The table has a header, but no rows', header)
    out.open(columns ? {...list, spelling: headerSpelling(columns.requiredNames())} : list)
  }

  out.open({type: 'document', children: noChildren, start: 0, end: 0})
  return chunked((text, offset, final) => {
    const used = table.scan(text, offset, final)
    if (final) {
      if (!sender) openWithoutRows()
      out.close(offset + text.length)
      out.close(offset + text.length)
    }
    return used
  })
}
