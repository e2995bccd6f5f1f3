import type {Root} from '@redata/core'
import {writeMarkup} from '../markup/write-markup.ts'
import type {Operand} from '../operand.ts'
import {Draft} from './draft.ts'
import {writeValues} from './write-values.ts'

/** Changes a tree in place as `change` changes a draft of it: whole, or not at all if that throws. */
export function edit(operand: Operand, change: (draft: Draft) => void, override?: Operand): Root {
  const draft = new Draft(operand)
  change(draft)
  draft.backlog.settle(draft.top)
  if (operand.isMarkup) writeMarkup(draft, operand, override)
  else writeValues(draft, operand)
  operand.job.report()
  return operand.root
}
