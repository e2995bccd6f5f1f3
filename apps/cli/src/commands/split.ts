import {extname} from 'node:path'
import type {Document, Format, Origin} from '@redata/core'
import {
  createMessage,
  decodeWhole,
  eachNode,
  grouped,
  Job,
  recordBatches,
  SourceText,
  vocabularyOf,
  writeAfresh
} from '@redata/core/internal'
import {bareText, nodeOf, Program, type XItem} from '@redata/xpath/internal'
import {source} from '../errors.ts'
import {expandFiles} from '../input/files.ts'
import type {Input, InputOptions} from '../input/input.ts'
import {mapInputs, recordOptions} from '../input/trees.ts'
import {makeFolderFor, storeResult} from '../output/deliver.ts'
import {formatForPart} from '../output/output-format.ts'
import type {Session} from '../session.ts'
import {documentBytes, recordBytes, type Whole} from '../split/pieces.ts'
import {Targets} from '../split/targets.ts'
import {DocumentNumbers} from '../xpath/document-numbers.ts'
import {xpathOptions} from '../xpath/options.ts'
import {recordIn} from '../xpath/records.ts'

/** A file that is ready to be written. */
interface Planned {
  path: string
  bytes: Uint8Array
}

export async function run(
  session: Session,
  [expression = '', ...operands]: string[]
): Promise<void> {
  const {flags, reporter} = session
  const numbers = new DocumentNumbers()
  const options = await xpathOptions(session, numbers, expression)
  const program = new Program(expression, {...options, onMessage: reporter.onMessage})
  const files = await expandFiles(session, operands)
  const splitter = new Splitter(session, program, numbers, new Targets(flags.outDir ?? '.', files))
  const planned = (await mapInputs(session, files, (input) => splitter.plan(input), 'edit')).flat()
  if (reporter.status === 2) return
  if (planned.length === 0) reporter.answerNo()

  session.batch = planned.map(({path}) => path)
  for (const {path, bytes} of planned) {
    makeFolderFor(path)
    await storeResult(session, path, [bytes], () => !reporter.rejects(path))
  }
  const noun = planned.length === 1 ? 'file' : 'files'
  if (!flags.quiet) reporter.hint(`Wrote ${grouped(planned.length)} ${noun}`)
}

/** Works out the name and the bytes of each file, so that none is written unless all can be. */
class Splitter {
  readonly #session: Session
  readonly #program: Program
  readonly #numbers: DocumentNumbers
  readonly #targets: Targets

  constructor(session: Session, program: Program, numbers: DocumentNumbers, targets: Targets) {
    this.#session = session
    this.#program = program
    this.#numbers = numbers
    this.#targets = targets
  }

  async plan(input: Input): Promise<Planned[]> {
    const {flags, to} = this.#session
    const {whole, job} = await this.#read(input)
    const cut = flags.records === undefined ? documentBytes : recordBytes
    this.#numbers.restart()
    this.#numbers.add({type: 'root', children: [...whole.parts]})
    const planned = whole.parts.flatMap((part, index): Planned[] => {
      if (isEmpty(part, job)) return []
      const isAsRead =
        (to ?? input.format) === input.format && flags.indent === undefined && !flags.sortKeys
      const kept = isAsRead ? cut(whole, index) : undefined
      const format = kept ? input.format : (to ?? ownFormat(part, input.format))
      const path = this.#pathFor(part, format, input, job)
      if (kept) return [{path, bytes: kept}]
      if (isAsRead) job.context(source).note('written-afresh', afreshReason, part)
      const text = writeAfresh(format.definition, {type: 'root', children: [part]}, job)
      return [{path, bytes: Buffer.from(text)}]
    })
    job.report()
    return planned
  }

  async #read(input: Input): Promise<{whole: Whole; job: Job<InputOptions>}> {
    const {format, options} = input
    const {flags} = this.#session
    if (flags.records === undefined) {
      const tree = await input.tree()
      const origin = tree.origin ?? (await originOf(input))
      return {whole: {format, options, origin, parts: tree.children}, job: input.job()}
    }
    const origin = await originOf(input)
    const parts: Document[] = []
    const reading = {...options, ...recordOptions(flags), from: format}
    for await (const batch of recordBatches([await input.bytes()], reading)) {
      for (const record of batch) parts.push(...(await input.prepare(record)).children)
    }
    return {
      whole: {format, options, origin, parts},
      job: new Job(options, new SourceText(origin.text))
    }
  }

  #pathFor(part: Document, format: Format, input: Input, job: Job<InputOptions>): string {
    const {standard = false, records} = this.#session.flags
    const top = nodeOf(part, {standard, job})
    const items = this.#program.run([records === undefined ? top : recordIn(top)])
    const start = part.children[0]?.start ?? part.start ?? 0
    const refuse = (reason: string): never => {
      const fields = {source, ruleId: 'bad-file-name', text: job.text, filename: input.name}
      throw createMessage({...fields, reason, place: start})
    }
    const [item] = items
    const name = item && items.length === 1 && !isNull(item) ? bareText(item) : undefined
    if (name === undefined) {
      const found =
        items.length > 1 ? `${grouped(items.length)} values` : item ? 'no text' : 'nothing'
      const isList = records === undefined && part.children[0]?.type === 'array'
      const hint = isList ? '; for a file for each row or entry, add `--records /item`' : ''
      return refuse(`Expected the expression to give one name here, found ${found}${hint}`)
    }
    const given = extname(input.name).toLowerCase()
    const extension = format.extensions.includes(given) ? given : format.extensions[0]
    const by = `${input.name}:${job.text?.point(start)?.line ?? 1}`
    const claim = this.#targets.claim(name, extension ?? `.${format.name}`, format, by)
    return typeof claim === 'string' ? refuse(claim) : claim.path
  }
}

const afreshReason = 'This text would not mean the same on its own, so it is written afresh'

async function originOf(input: Input): Promise<Origin> {
  const job = new Job({...input.options, onMessage: undefined}, new SourceText())
  return decodeWhole(await input.bytes(), input.format.definition, job)
}

function ownFormat(part: Document, format: Format): Format {
  const [content = part] = part.children
  return formatForPart(content, vocabularyOf(part) ?? format.vocabulary, format)
}

function isNull(item: XItem): boolean {
  return item.kind === 'node' && item.node.type === 'null'
}

/** Whether a document has no text, as after a last `---`. Its comments then have no file to go to. */
function isEmpty(document: Document, job: Job<InputOptions>): boolean {
  const [content] = document.children
  if (content?.type !== 'null' || content.start === undefined || content.start !== content.end)
    return false
  eachNode(document, (node) => {
    if (node.type !== 'comment' || (node.start ?? 0) < (document.start ?? 0)) return
    const reason = 'This comment is in a document without a value, which gets no file'
    job.context(source).warn('empty-document', reason, node)
  })
  return true
}
