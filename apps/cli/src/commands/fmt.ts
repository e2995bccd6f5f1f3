import type {Input as Piece} from '@redata/core'
import {printable, tidyInput} from '@redata/core/internal'
import {checkInPlace, replaceInput} from '../edit/rewrite.ts'
import {usageError} from '../errors.ts'
import {distinctFiles, expandOperands} from '../input/files.ts'
import type {Input} from '../input/input.ts'
import {eachInput} from '../input/trees.ts'
import {deliver} from '../output/deliver.ts'
import {Joiner} from '../output/joiner.ts'
import type {Session} from '../session.ts'

export async function run(session: Session, operands: string[]): Promise<void> {
  const {flags, reporter} = session
  if (flags.expandAliases || session.transform)
    throw usageError('`fmt` changes only layout; use `convert` to expand aliases or to transform')
  const found = await expandOperands(session, operands)
  const named = found.map(({file}) => file)
  checkInPlace(session, named)
  const files = flags.inPlace || flags.check ? distinctFiles(named) : named
  if (flags.inPlace) session.batch = files
  const ofFolders = new Set(found.filter(({within}) => within).map(({file}) => file))
  const joiner = new Joiner(session.highlight)

  async function* tidyFile(input: Input, file: string): AsyncGenerator<Piece> {
    const isPassedOver = (): boolean => !input.format.definition.tidy && ofFolders.has(file)
    if (isPassedOver()) return
    const tree = await input.treeOrStandIn()
    // The file may have turned out to be a template.
    if (isPassedOver()) return
    const {format, name, options} = input
    const bytes = await input.bytes()
    const tidied = tidyInput(bytes, tree, {...options, from: format}) as Uint8Array
    if (!flags.check || flags.diff)
      yield* await replaceInput(session, input, {bytes: tidied, format}, joiner)
    if (!flags.check || Buffer.compare(tidied, bytes) === 0) return
    reporter.answerNo()
    if (!flags.diff) yield `${printable(name)}\n`
  }

  await deliver(session, eachInput(session, files, tidyFile, 'edit'))
}
