import {
  build,
  type Change,
  type EditContext,
  type Nodes,
  type Root,
  type Splice,
  type Value
} from '@redata/core'
import {eachNode, TreeBuilder} from '@redata/kit'
import type {CsvReadOptions, CsvWriteOptions, Dialect} from '../options.ts'
import {Columns} from '../read/columns.ts'
import type {Row} from '../read/row-scanner.ts'
import {RowSender} from '../read/row-sender.ts'
import {readOldTable} from './old-table.ts'
import {listIn, type Plan, planTable} from './plan.ts'
import {RowTexts} from './row-texts.ts'

type CsvContext = EditContext<CsvReadOptions & CsvWriteOptions>

/** The plan behind each normalized tree. The tree alone cannot say which column was which. */
const plans = new WeakMap<Root, Plan>()

/** A changed tree as the table that it stands for will read. */
export function normalizeTable(context: CsvContext, dialect: Dialect): Root {
  const checkComments = (node: Nodes): void => {
    if ('comments' in node && Object.values(node.comments ?? {}).some((some) => some?.length))
      context.warn('comment-dropped', 'A table has no place for a comment', node)
  }
  const list = listIn(context.tree, context)
  for (const node of [context.tree, ...context.tree.children, list]) checkComments(node)
  const plan = planTable(readOldTable(context, dialect), context)
  const builder = new TreeBuilder(context)
  const columns = plan.header && new Columns(plan.header.map(({text}) => text))
  const sender = new RowSender(builder, columns, plan.old.reading)
  const rows = list.children.map((node, index) => {
    const row = plan.rows[index]
    if (!row) return node
    eachNode(node, checkComments)
    sender.send(row)
    return builder.take() as Value
  })
  const tree = build.root([build.document(build.array(rows))])
  plans.set(tree, plan)
  return tree
}

/** Rewrites the header and each row that differs, and adds and removes whole lines. */
export function* editTable(changes: readonly Change[], context: CsvContext): Iterable<Splice> {
  const plan = plans.get(context.tree) as Plan
  const {text, header, rows} = plan.old
  const texts = new RowTexts(plan)
  const oldList = listIn(context.original, context)
  const oldRows = new Map<Nodes | undefined, Row | undefined>(
    oldList.children.map((node, index) => [node, rows[index]])
  )
  // An untouched row needs its cells only if it has moved.
  let byStart: Map<number | undefined, Row> | undefined
  const rowAt = ({start}: Nodes): Row => {
    byStart ??= new Map(rows.map((row) => [row.start, row]))
    return byStart.get(start) as Row
  }
  const removed = new Set<Row | undefined>()
  const inserted = new Map<Nodes, Row | undefined>()
  for (const change of changes) {
    if (change.parent !== oldList) continue
    if (change.type === 'remove') removed.add(oldRows.get(change.old))
    else if (change.type === 'insert') inserted.set(change.node, oldRows.get(change.from))
  }

  let previous = header
  let opening = ''
  if (plan.header && header) yield* rewritten(header, texts.header(plan.header), text)
  else if (plan.header && !plan.old.columns) opening = texts.header(plan.header) + context.eol

  const staying = rows.filter((row) => !removed.has(row))
  let next = 0
  for (const [index, node] of listIn(context.tree, context).children.entries()) {
    const row = plan.rows[index]
    if (inserted.has(node)) {
      const old = inserted.get(node)
      const line = texts.row(row ?? rowAt(node), old, staying[next - 1] ?? rows[0])
      if (previous) yield at(previous.end, (lineEndAt(text, previous.end) || context.eol) + line)
      else opening += line + context.eol
    } else {
      previous = staying[next++] as Row
      if (!row && previous.start === node.start) continue
      yield* rewritten(previous, texts.row(row ?? rowAt(node), previous, undefined), text)
    }
  }

  const start = rows[0]?.start ?? text.length
  const startsLine = start === 0 || lineEndAt(text, start - 1) !== ''
  if (opening !== '') yield at(start, startsLine ? opening : context.eol + opening)
  for (const row of rows) if (removed.has(row)) yield removal(row, previous, plan)
}

function rewritten({start, end}: Row, line: string, text: string): Splice[] {
  return line === text.slice(start, end) ? [] : [{start, end, text: line}]
}

/** A row goes with its line end, or with the one above if the text has to end without one. */
function removal({start, end}: Row, lastKept: Row | undefined, {old}: Plan): Splice {
  const {text, rows} = old
  const isInTail = lastKept && start > lastKept.end && rows.at(-1)?.end === text.length
  if (!isInTail) return {start, end: end + lineEndAt(text, end).length, text: ''}
  return {start: start - (text.endsWith('\r\n', start) ? 2 : 1), end, text: ''}
}

function at(offset: number, text: string): Splice {
  return {start: offset, end: offset, text}
}

function lineEndAt(text: string, offset: number): string {
  return /^(?:\r\n?|\n)/.exec(text.slice(offset, offset + 2))?.[0] ?? ''
}
