import type {Columns} from '../read/columns.ts'

/** A column of the edited table. */
export interface PlannedColumn {
  /** What the rows of the tree call it. */
  name: string
  /** The old column whose place and style it has. Under another name, that one is renamed. */
  from: number | undefined
}

/** The names that the rows have. */
export interface NamesInRows {
  before: ReadonlySet<string>
  after: ReadonlySet<string>
  /** The order of the names, if all rows that come from the text agree on one. */
  order: readonly string[]
  /** Whether that is the order of the columns too. Nesting gathers those that stand apart. */
  mayMove: boolean
}

/** The columns as they are. */
export function listColumns(old: Columns): PlannedColumn[] {
  return Array.from({length: old.count}, (_, from) => ({name: old.nameAt(from), from}))
}

/** The columns of the header after an edit. One goes when it has left the last row that had it. */
export function planColumns(old: Columns, names: NamesInRows): PlannedColumn[] {
  const {before, after, order} = names
  const isNew = (name: string): boolean => old.indexOf(name) === undefined
  const isGone = (name: string): boolean => before.has(name) && !after.has(name)
  const oldColumns = listColumns(old)
  const named = oldColumns.slice(0, old.required)

  const newAfter = new Map<string | undefined, string[]>()
  let run: string[] = []
  newAfter.set(undefined, run)
  for (const name of order) {
    if (isNew(name)) {
      run.push(name)
    } else {
      run = []
      newAfter.set(name, run)
    }
  }

  const planned: PlannedColumn[] = []
  let waiting = (newAfter.get(undefined) ?? []).values()
  const add = (added: Iterable<string>): void => {
    for (const name of added) planned.push({name, from: undefined})
  }
  for (const column of names.mayMove ? moved(named, order, old) : named) {
    if (isGone(column.name)) {
      const {value: name} = waiting.next()
      if (name !== undefined) planned.push({name, from: column.from})
    } else {
      add(waiting)
      planned.push(column)
      waiting = (newAfter.get(column.name) ?? []).values()
    }
  }
  add(waiting)
  const placed = new Set(order)
  add([...after].filter((name) => isNew(name) && !placed.has(name)))
  return [...planned, ...oldColumns.slice(old.required)]
}

/** Puts the columns that `order` names into that order, in the places that they have between them. */
function moved(columns: PlannedColumn[], order: readonly string[], old: Columns): PlannedColumn[] {
  const movers = order.flatMap((name) => columns[old.indexOf(name) ?? -1] ?? [])
  const places = new Set(movers)
  let next = 0
  return columns.map((column) => (places.has(column) ? (movers[next++] as PlannedColumn) : column))
}
