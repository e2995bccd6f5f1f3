import type {Context} from '@redata/core'
import {Columns, type Gap} from '../write/columns.ts'
import {SplicedText} from '../write/spliced-text.ts'

/**
 * Keeps an edited text as `terraform fmt` wants it, wherever the original was. Among lines that were
 * not, the old ones stay as they are, and new ones take any column that those share.
 */
export function realign(original: string, edited: SplicedText, context: Context): string {
  const before = new Columns(original, context)
  const after = columnsIfValid(edited.text, context)
  if (!after) return edited.text

  if ([...before.indents()].every(([gap, width]) => before.hasWidth(gap, width)))
    for (const [gap, width] of after.indents()) after.resize(gap, width)

  const unaligned = new Set<number | undefined>()
  for (const run of before.runs()) {
    const column = before.alignmentOf(run)
    if (run.every((gap) => before.hasWidth(gap, column - before.columnOf(gap)))) continue
    for (const {end} of run) unaligned.add(end)
  }

  for (const run of after.runs()) {
    const isNew = ({end}: Gap): boolean => edited.originalOffset(end) === undefined
    const isAligned = !run.some(({end}) => unaligned.has(edited.originalOffset(end)))
    const olds = run.filter((gap) => !isNew(gap))
    const column = isAligned ? after.alignmentOf(run) : sharedColumn(olds, after)
    if (column === undefined) continue
    for (const gap of isAligned ? run : run.filter(isNew)) after.padTo(gap, column)
  }
  return new SplicedText(edited.text, after.splices).text
}

/** The column at which all of some gaps end, if any is wider than a space to reach it. */
function sharedColumn(gaps: readonly Gap[], columns: Columns): number | undefined {
  const ends = new Set(gaps.map((gap) => columns.columnOf(gap) + gap.end - gap.start))
  return ends.size === 1 && gaps.some(({start, end}) => end - start > 1) ? [...ends][0] : undefined
}

/** Core reads the text back, and says better what is wrong with it. */
function columnsIfValid(text: string, context: Context): Columns | undefined {
  try {
    return new Columns(text, context)
  } catch (error) {
    if ((error as {ruleId?: string}).ruleId === undefined) throw error
    return undefined
  }
}
