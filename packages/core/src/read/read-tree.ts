import type {FormatDefinition} from '../contracts/format.ts'
import type {Origin, Root} from '../contracts/nodes.ts'
import type {Input, ReadOptions} from '../contracts/options.ts'
import {Job, keepSource} from '../messages/job.ts'
import {SourceText} from '../messages/source-text.ts'
import {addPositions} from '../tree/positions.ts'
import {buildTree} from './build-tree.ts'
import {decodeWhole} from './decode-whole.ts'

// A tree has to survive JSON, so it holds only the name of its format.
const originFormats = new WeakMap<Origin, FormatDefinition>()

/** The format that read a tree, unless the tree was copied or stored since. */
export function formatOfOrigin(origin: Origin): FormatDefinition | undefined {
  return originFormats.get(origin)
}

/** Parsing: decode, then reader, then tree builder. */
export function readTree(
  format: FormatDefinition,
  input: Input,
  options: ReadOptions,
  build: typeof buildTree = buildTree
): Root {
  const text = new SourceText()
  const job = new Job(options, text)
  const origin = decodeWhole(input, format, job)
  const tree = build(format, origin.text, job)
  tree.origin = origin
  originFormats.set(origin, format)
  if (text.skipped) keepSource(origin, text)
  if (options.position) addPositions(tree, text)
  job.report()
  return tree
}
