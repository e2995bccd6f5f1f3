import type {Range} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Root} from '../contracts/nodes.ts'
import {Job} from '../messages/job.ts'
import {PartOfText, type SourceText} from '../messages/source-text.ts'
import {copyTree} from '../tree/copy-tree.ts'
import {shiftOffsets} from '../tree/positions.ts'
import {writeTree} from '../write/write-tree.ts'
import {type EditTask, editText} from './edit-text.ts'

/** The new text for a part of an outer task's text, which is in another format. */
export function editPart(
  format: FormatDefinition,
  range: Range,
  tree: Root,
  outer: EditTask
): string {
  const {charset, eol} = outer
  const job = new Job(outer.job.options, new PartOfText(outer.job.text as SourceText, range))
  const root = copyTree(tree)
  shiftOffsets(root, -range.start)
  const origin = {...outer.origin, text: outer.origin.text.slice(range.start, range.end)}
  const text =
    editText({format, root, origin, charset, job, eol}) ?? writeTree(format, root, job, charset)
  job.report()
  return text
}
