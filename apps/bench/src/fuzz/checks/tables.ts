import {type Format, type Root, toJs} from '@redata/core'
import {editTable, rowsOf} from '../../edits/edit-table.ts'
import type {Random} from '../../edits/random.ts'
import {assertSame, checkMessage, outcomeOf} from './outcome.ts'
import {checkReading} from './reading.ts'

/** A table comes back as it was, keeps its cells when written afresh, and takes edits in place. */
export async function checkTable(format: Format, input: string, random: Random): Promise<void> {
  await checkReading(format, input, random)
  let isOdd = false
  const onMessage = (): void => {
    isOdd = true
  }
  const {result: tree} = outcomeOf(() => format.parse(input, {onMessage}))
  if (!tree) return
  // A header with gaps, or with one name, looks much like a title.
  isOdd ||= rowsOf(tree).some(
    ({children}) => children.length === 1 || children.some(({name}) => /^(_\d+)?$/.test(name))
  )
  assertSame(format.stringify(tree), input, 'An untouched tree changes')

  const options = {rawFormulas: true, onMessage: checkMessage}
  const afresh = format.stringify(tree, {...options, reformat: true})
  assertSame(filledCells(format.parse(afresh)), filledCells(tree), 'Writing changes the cells')

  for (let count = 1 + random.below(3); count > 0; count--) editTable(tree, random)
  const {result, refusal} = outcomeOf(() => format.stringify(tree, options))
  // Where the reader had to guess, an edit may change its guess, and is then refused.
  if (refusal?.ruleId === 'not-a-table' || (isOdd && refusal?.ruleId === 'reprint-mismatch')) return
  if (refusal) throw new Error(`An edit is refused: ${refusal.ruleId}\n${refusal.reason}`)
  assertSame(filledCells(format.parse(result)), filledCells(tree), 'An edit changes other cells')
}

/** Where only some rows have a column, the others gain an empty cell. */
function filledCells(tree: Root): string[][] {
  const rows = toJs(tree) as Array<Record<string, string>>
  return rows.map((row) =>
    Object.values(row)
      .filter((cell) => cell.trim() !== '')
      .sort()
  )
}
