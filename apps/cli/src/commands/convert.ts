import {dirname, join, parse, relative} from 'node:path'
import type {Format, Input as Piece, Root} from '@redata/core'
import {
  convertChunks,
  convertText,
  DocumentWriter,
  holdsDocuments,
  Job,
  quote,
  writeAfresh
} from '@redata/core/internal'
import {usageError} from '../errors.ts'
import {expandOperands, type Found, stdinOperand} from '../input/files.ts'
import type {Input} from '../input/input.ts'
import {eachInput, joinRoots, mapInputs, recordOptions, treesOf} from '../input/trees.ts'
import {deliver, makeFolderFor, storeResult} from '../output/deliver.ts'
import {Joiner} from '../output/joiner.ts'
import {outputFormat} from '../output/output-format.ts'
import type {Session} from '../session.ts'

/** A line is held back until it is complete, unless it grows past this. */
const longestHeldLine = 1 << 20

export async function run(session: Session, operands: string[]): Promise<void> {
  const found = await expandOperands(session, operands)
  const files = found.map(({file}) => file)
  const {outDir} = session.flags
  if (outDir !== undefined) return convertEach(session, found, outDir)

  const joiner = new Joiner(session.highlight)
  let writer: DocumentWriter | undefined
  let to: Format | undefined
  const results = eachInput(session, files, async function* (input, file) {
    to ??= outputFormat(session, input)
    if (files.length > 1 && to.definition.oneDocument) {
      // The writer outlives this input, so its messages can name no file or line.
      const job = new Job({...input.options, filename: undefined})
      writer ??= new DocumentWriter(to.definition, job, {
        isRecords: session.flags.records !== undefined || input.format.definition.sequence === true,
        isStream: input.isStream
      })
      for await (const tree of treesOf(session, input)) yield writer.add(tree.children)
      return
    }
    let isEmpty = true
    for await (const piece of joiner.join(converted(session, input, to), to)) {
      isEmpty = false
      yield piece
    }
    if (isEmpty) session.leftOut.push(file)
  })
  async function* all(): AsyncGenerator<Piece> {
    yield* results
    if (writer) yield writer.end()
  }
  await deliver(session, all())
}

async function convertEach(session: Session, found: Found[], folder: string): Promise<void> {
  const targets = targetsIn(folder, found, session.to)
  for (const target of targets.values()) makeFolderFor(target)
  session.batch = [...targets.values()]
  await mapInputs(session, [...targets.keys()], (input, file) => {
    const pieces = converted(session, input, outputFormat(session, input))
    const target = targets.get(file) as string
    const isWanted = (): boolean =>
      ![input.name, target].some((name) => session.reporter.rejects(name))
    return storeResult(session, target, pieces, isWanted)
  })
}

/** The file that each input becomes. Those of a folder keep their places in it. */
function targetsIn(folder: string, found: Found[], to: Format | undefined): Map<string, string> {
  const targets = new Map<string, string>()
  const sources = new Map<string, string>()
  for (const {file, within = dirname(file)} of found) {
    if (file === stdinOperand)
      throw usageError('Standard input has no name to give a file in `--out-dir`; use `-o`')
    const {name, base} = parse(file)
    const target = join(
      folder,
      relative(within, dirname(file)),
      to ? name + (to.extensions[0] ?? `.${to.name}`) : base
    )
    // Many file systems take names that differ only in case for one.
    const rival = sources.get(target.toLowerCase()) ?? file
    if (rival !== file) {
      throw usageError(
        `${quote(rival)} and ${quote(file)} would both be written to ${quote(target)}; convert them into different folders`
      )
    }
    sources.set(target.toLowerCase(), file)
    targets.set(file, target)
  }
  return targets
}

async function* converted(session: Session, input: Input, to: Format): AsyncGenerator<string> {
  const options = {...input.options, ...recordOptions(session.flags), from: input.format, to}
  if (session.transform || session.flags.expandAliases)
    return yield* transformed(session, input, to)
  const isReadWhole = input.isSmall || input.format.definition.read !== undefined
  if (isReadWhole && !input.isStream) return yield convertText(await input.bytes(), options)
  if (!input.isStream && holdsDocuments(options)) input.checkSize()
  const batches = convertChunks(input.chunks(), options)
  if (to.definition.sequence) return yield* wholeLines(batches)
  for await (const batch of batches) yield* batch
}

/** Keeps half a record out of the output when the input turns out to be broken. */
async function* wholeLines(batches: AsyncIterable<string[]>): AsyncGenerator<string> {
  let held = ''
  for await (const batch of batches) {
    for (const piece of batch) {
      const end = held.length > longestHeldLine ? piece.length : piece.lastIndexOf('\n') + 1
      if (end > 0) yield held + piece.slice(0, end)
      held = end > 0 ? piece.slice(end) : held + piece
    }
  }
  yield held
}

async function* transformed(session: Session, input: Input, to: Format): AsyncGenerator<string> {
  const isInParts = to.vocabulary === 'values' && !to.definition.write && !to.definition.oneDocument
  const joiner = new Joiner()
  const held: Root[] = []
  let job: Job | undefined
  for await (const tree of treesOf(session, input)) {
    job ??= input.job()
    if (isInParts) yield joiner.text(writeAfresh(to.definition, tree, job), to)
    else held.push(tree)
  }
  job ??= input.job()
  if (!isInParts) yield writeAfresh(to.definition, joinRoots(held), job)
  job.report()
}
