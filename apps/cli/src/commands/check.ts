import {defineFormat, type Format} from '@redata/core'
import {convertChunks} from '@redata/core/internal'
import {expandFiles} from '../input/files.ts'
import type {Input} from '../input/input.ts'
import {mapInputs} from '../input/trees.ts'
import type {Session} from '../session.ts'

export async function run(session: Session, operands: string[]): Promise<void> {
  await mapInputs(session, await expandFiles(session, operands), (input) => check(session, input))
}

async function check(session: Session, input: Input): Promise<void> {
  const path = session.from ? undefined : input.name.replaceAll('\\', '/')
  const {format: from = input.format, strict} = input.format.definition.checkAs?.(path) ?? {}
  input.options.strict ||= strict
  if (session.transform) return void (await input.tree(from))
  const batches = convertChunks(input.chunks(), {...input.options, from, to: nowhere(from)})
  while (!(await batches.next()).done);
}

/** A format that takes all that `from` gives and keeps none of it, so any size can be checked. */
function nowhere({vocabulary}: Format): Format {
  return defineFormat({
    name: 'nowhere',
    extensions: [],
    vocabulary,
    keeps: ['anchors', 'tags', 'keys', 'comments'],
    writer: () => ({open() {}, leaf() {}, close() {}})
  })
}
