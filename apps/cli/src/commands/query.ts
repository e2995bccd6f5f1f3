import type {Format, Root} from '@redata/core'
import {Job, mapRoot, sourceOf} from '@redata/core/internal'
import {jsonFormat} from '@redata/json'
import type {XpathOptions} from '@redata/xpath'
import {
  hintOnNothing,
  nodeOf,
  Program,
  readInside,
  rememberInput,
  withMessages,
  type XItem,
  type XNode
} from '@redata/xpath/internal'
import {usageError} from '../errors.ts'
import {expandFiles} from '../input/files.ts'
import {type Input, type InputOptions, optionsOf} from '../input/input.ts'
import {countNodes, eachInput, joinRoots, mapInputs, treesOf} from '../input/trees.ts'
import {deliver} from '../output/deliver.ts'
import type {Session} from '../session.ts'
import {DocumentNumbers, documentNumber} from '../xpath/document-numbers.ts'
import {type Inside, insideOf} from '../xpath/inside.ts'
import {ItemPrinter} from '../xpath/item-printer.ts'
import {xpathOptions} from '../xpath/options.ts'
import {recordIn} from '../xpath/records.ts'

export async function run(
  session: Session,
  [expression = '', ...operands]: string[]
): Promise<void> {
  const {flags, reporter} = session
  if (flags.nullInput && operands.length > 0)
    throw usageError('`-n` reads no input; leave out the files, or read them with `doc("FILE")`')
  const numbers = new DocumentNumbers()
  const options = await xpathOptions(session, numbers, expression, flags.inside)
  const query = new Query(session, expression, options, numbers, await insideOf(session))
  await deliver(session, query.results(await expandFiles(session, operands)))
  const hint = query.isEmpty && hintOnNothing(expression)
  if (hint && !flags.quiet && reporter.status === 0) reporter.hint(hint)
  if (!query.succeeds) reporter.answerNo()
}

type Seen = [tree: Root, job: Job<InputOptions>, format: Format]

type InsideQuery = Inside & {options: XpathOptions}

class Query {
  readonly #session: Session
  readonly #program: Program
  readonly #printer: ItemPrinter
  readonly #numbers: DocumentNumbers
  readonly #inside: InsideQuery | undefined
  /** The input that was read last. */
  #latest: {job: Job<InputOptions>; format: Format} | undefined
  #itemCount = 0
  #hasFalse = false

  constructor(
    session: Session,
    expression: string,
    options: XpathOptions,
    numbers: DocumentNumbers,
    inside: Inside | undefined
  ) {
    this.#inside = inside && {...inside, options}
    this.#session = session
    this.#numbers = numbers
    this.#printer = new ItemPrinter(session)
    this.#program = new Program(expression, {
      ...options,
      whole: session.to !== undefined,
      onMessage: session.reporter.onMessage
    })
  }

  get isEmpty(): boolean {
    return this.#itemCount === 0
  }

  get succeeds(): boolean {
    return !this.isEmpty && !(this.#hasFalse && this.#session.flags.exitStatus)
  }

  async *results(files: string[]): AsyncGenerator<string> {
    const session = this.#session
    if (session.flags.nullInput) yield this.#withoutInput()
    else if (session.flags.slurp) yield await this.#slurp(files)
    else yield* eachInput(session, files, (input) => this.#eachDocument(input))
    if (!this.#latest) return
    yield this.#printer.finish()
    this.#latest.job.report()
  }

  #withoutInput(): string {
    const job = new Job({...optionsOf(this.#session, '', {}), filename: undefined})
    this.#latest = {job, format: jsonFormat}
    return this.#evaluate(undefined, job, jsonFormat)
  }

  async *#eachDocument(input: Input): AsyncGenerator<string> {
    const {records, standard = false} = this.#session.flags
    const countBefore = this.#itemCount
    for await (const [tree, job, format] of this.#trees(input, await this.#reachablePart(input))) {
      let text = ''
      try {
        for (const document of tree.children) {
          const top = nodeOf(document, {standard, job})
          text += this.#evaluate(records === undefined ? top : recordIn(top), job, format)
        }
      } finally {
        // The results of the documents before a failure still count.
        yield text
      }
    }
    if (this.#itemCount === countBefore) this.#session.leftOut.push(input.name)
  }

  async #reachablePart(input: Input): Promise<Root | undefined> {
    const seesInput = this.#session.flags.mapping === undefined && !this.#inside
    const filter = seesInput && input.canBeReadInPart && this.#program.projection()
    return filter ? input.partOfTree(filter) : undefined
  }

  async #slurp(files: string[]): Promise<string> {
    const {flags} = this.#session
    const trees: Root[] = []
    let nodes = 0
    const read = await mapInputs(this.#session, files, async (input) => {
      if (flags.records === undefined) input.checkSize()
      for await (const [tree, job] of this.#trees(input)) {
        const {core} = job
        rememberInput(tree, job)
        nodes += countNodes(tree)
        if (nodes > core.limits.maxNodes) core.failLimit('maxNodes')
        trees.push(tree)
      }
    })
    // An answer about some of the documents would pass for one about all.
    if (!this.#latest || read.length < files.length) return ''
    const {options, text} = this.#latest.job
    const job =
      files.length === 1 ? new Job(options, text) : new Job({...options, filename: undefined})
    this.#latest.job = job
    const list = nodeOf(joinRoots(trees), {standard: flags.standard ?? false, job, asList: true})
    return this.#evaluate(list, job, this.#latest.format)
  }

  /** The trees of an input as the expression sees them, each with the job that speaks about it. */
  async *#trees(input: Input, part?: Root): AsyncGenerator<Seen> {
    const {flags, compact} = this.#session
    // Only an expression that asks for their numbers pays for counting the documents.
    const isNumbered = `${this.#program.expression} ${flags.inside}`.includes(documentNumber)
    let jobs: {mapping: Job<InputOptions>; rest: Job<InputOptions>} | undefined
    this.#numbers.restart()
    try {
      for await (const read of part ? [part] : treesOf(this.#session, input, {mayStandIn: true})) {
        jobs ??= {mapping: input.job(), rest: input.job(compact)}
        const isMapped = flags.mapping !== undefined && !this.#inside
        const tree = !isMapped ? read : mapEach(read, input.format, jobs.mapping)
        if (isNumbered) this.#numbers.add(tree)
        if (this.#inside) yield* this.#treesInside(tree, input, this.#inside)
        else yield [tree, jobs.rest, input.format]
      }
    } finally {
      jobs?.mapping.report()
      jobs?.rest.report()
      this.#latest = {job: jobs?.rest ?? input.job(compact), format: input.format}
    }
  }

  *#treesInside(
    outer: Root,
    input: Input,
    {inside, insideFormat, options}: InsideQuery
  ): Generator<Seen> {
    const {flags, compact} = this.#session
    const all = readInside(outer, inside, insideFormat, {...input.options, ...options})
    for (const {tree, format, options: own} of all) {
      const mapping = new Job(own, sourceOf(tree))
      const job = new Job({...own, mapping: compact}, sourceOf(tree))
      yield [flags.mapping === undefined ? tree : mapEach(tree, format, mapping), job, format]
      mapping.report()
      job.report()
    }
  }

  #evaluate(context: XNode | undefined, job: Job<InputOptions>, format: Format): string {
    const items = this.#program.run(context && [context])
    this.#itemCount += items.length
    this.#hasFalse ||= items.some(isFalse)
    const isMapped = !context || this.#session.flags.mapping !== undefined
    return withMessages(this.#program.expression, () =>
      this.#printer.print(items, {job, format, isMapped, context})
    )
  }
}

/** Maps documents one by one, since a mapping may join them. */
function mapEach({children}: Root, {vocabulary}: Format, job: Job<InputOptions>): Root {
  const to = vocabulary === 'markup' ? 'values' : 'markup'
  return joinRoots(
    children.map((document) => mapRoot({type: 'root', children: [document]}, to, job))
  )
}

function isFalse(item: XItem): boolean {
  return item.kind === 'node' ? item.isFalsy : item.kind === 'atomic' && item.value === false
}
