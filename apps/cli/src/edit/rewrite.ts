import type {Format, Root} from '@redata/core'
import {isPacked} from '@redata/core/internal'
import {usageError} from '../errors.ts'
import {stdinOperand} from '../input/files.ts'
import type {Input} from '../input/input.ts'
import {countNodes} from '../input/trees.ts'
import {type Pieces, store} from '../output/deliver.ts'
import type {Joiner} from '../output/joiner.ts'
import {outputFormat} from '../output/output-format.ts'
import type {Session} from '../session.ts'

/** Refuses `-i` where there is no file to change. */
export function checkInPlace({flags}: Session, files: readonly string[]): void {
  if (flags.inPlace && files.includes(stdinOperand)) {
    throw usageError('Standard input cannot be changed in place; name a file, or leave out `-i`')
  }
}

/** Reprints a changed tree. With `-i` it goes back to its file, and nothing is left to print. */
export async function rewrite(
  session: Session,
  input: Input,
  tree: Root,
  joiner: Joiner
): Promise<Pieces> {
  const {flags} = session
  checkNodes(input, tree)
  const format = flags.inPlace || flags.diff ? input.format : outputFormat(session, input)
  return replaceInput(session, input, {bytes: format.toBytes(tree, input.options), format}, joiner)
}

/** Stores the new bytes of an input, or gives what to print: they, or their diff. */
export async function replaceInput(
  session: Session,
  input: Input,
  {bytes, format}: {bytes: Uint8Array; format: Format},
  joiner: Joiner
): Promise<Pieces> {
  const {flags, reporter} = session
  if (flags.diff) {
    const {unifiedDiff} = await import('../diff/unified.ts')
    session.leftOut.push(input.name)
    return [unifiedDiff(session, input.name, await input.bytes(), bytes)]
  }
  if (!flags.inPlace) return joiner.join([bytes], format)
  if (Buffer.compare(bytes, await input.bytes()) !== 0) {
    await store(session, input.name, [bytes], () => !reporter.rejects(input.name))
  }
  return []
}

/** Reading counts nodes and comments apart, yet a comment costs reprinting as much as a node. */
function checkNodes(input: Input, tree: Root): void {
  const {core} = input.job()
  const {origin} = tree
  // A packed tree was counted with its comments, and counting again would open all of it.
  if (!origin || origin.text.length <= core.limits.maxNodes || isPacked(origin)) return
  if (countNodes(tree) > core.limits.maxNodes) core.failLimit('maxNodes')
}
