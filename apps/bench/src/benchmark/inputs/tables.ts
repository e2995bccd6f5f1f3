import type {Dataset, Order} from './datasets.ts'
import type {Pieces} from './texts.ts'

/** A row for each line of an order, with a note that needs quotes. */
function* orderRows({entries}: Dataset<Order>): Iterable<Record<string, string>> {
  for (const {id, status, customer, note, line} of entries()) {
    for (const each of line) {
      const row = {id, status, ...customer, note: note.replace(' ', ', '), ...each}
      yield Object.fromEntries(Object.entries(row).map(([name, value]) => [name, String(value)]))
    }
  }
}

export function* csv(dataset: Dataset<Order>): Pieces {
  yield 'id,status,name,city,vip,note,sku,qty,price\n'
  for (const row of orderRows(dataset))
    yield `${Object.values({...row, note: `"${row.note}"`}).join(',')}\n`
}

/** The rows as JSON Lines, with `space` after each colon and comma. */
export function* rowsAsJsonl(dataset: Dataset<Order>, space = ''): Pieces {
  for (const row of orderRows(dataset)) {
    const members = Object.entries(row).map(([name, value]) => `"${name}":${space}"${value}"`)
    yield `{${members.join(`,${space}`)}}\n`
  }
}
