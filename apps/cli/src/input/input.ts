import {resolve} from 'node:path'
import type {Sink} from '@redata/core'
import {
  expandAliases,
  type Format,
  type ReadOptions,
  type Root,
  type WriteOptions
} from '@redata/core'
import {
  buildTree,
  isMessage,
  Job,
  readPacked,
  readTree,
  SourceText,
  sourceOf,
  type TreeBuilder
} from '@redata/core/internal'
import {failure} from '../errors.ts'
import {givenOptions} from '../program/format-flags.ts'
import type {Session} from '../session.ts'
import {displayName, stdinOperand} from './files.ts'
import {limitsForHeap, remediesFor, type Use} from './limits.ts'
import {explainMisreading} from './misreading.ts'
import {openSource, type Source} from './source.ts'
import {type Read, readOrFindStandIn} from './stand-in.ts'

/** What every library call on an input takes. */
export type InputOptions = ReadOptions & WriteOptions

/** Below this size, nothing that saves time or memory is worth its own cost. */
const tinySize = 1 << 16

/** Stands for text that has streamed by: the default `maxExpansion` still grows with its length. */
class PassedText extends SourceText {
  size = 0

  override get length(): number {
    return this.size
  }

  override point(): undefined {}

  override excerpt(): undefined {}
}

/** An open file or standard input, with its format. */
export class Input {
  /** What messages call it. */
  readonly name: string
  /** It changes where another format stands in for it. */
  format: Format
  readonly options: InputOptions
  readonly #session: Session
  readonly #source: Source
  readonly #passed = new PassedText()
  #bytes: Uint8Array | undefined
  #text: SourceText = this.#passed

  /** `name` is what the file counts as, where it is a temporary copy of another. */
  static async open(
    session: Session,
    file: string,
    use: Use = 'read',
    name = file
  ): Promise<Input> {
    const {io, formats} = session
    const path = file === stdinOperand ? undefined : resolve(name)
    const named = session.from ?? (path === undefined ? path : await formats.byExtension(path))
    const source = await openSource(file, io, (head) =>
      Boolean(named ?? formats.loaded.byContent(head))
    )
    session.opened.push(file)
    const format =
      named ??
      formats.loaded.detect(source.head, path, (cause) => {
        source.close()
        throw failure('unknown-format', `${cause}; name the format with \`-f\``, displayName(name))
      })
    const isTiny = source.isSmall && source.head.length < tinySize && !canGrow(source.head, format)
    const limits = isTiny ? {} : limitsForHeap(await io.heapLimit(), use, format.vocabulary)
    if (!isTiny || session.opened.length === 1)
      session.reporter.remedies = remediesFor(session, limits)
    return new Input(session, source, format, optionsOf(session, displayName(name), limits))
  }

  private constructor(session: Session, source: Source, format: Format, options: InputOptions) {
    this.name = options.filename ?? ''
    this.format = format
    this.options = options
    this.#session = session
    this.#source = source
  }

  /** Whether it has been read to its end already. */
  get isSmall(): boolean {
    return this.#source.isSmall
  }

  /** Whether it is to be taken record by record, so that those before a fault are delivered. */
  get isStream(): boolean {
    const {size} = this.#source
    if (this.#session.flags.records !== undefined || this.format.definition.recordPerLine)
      return true
    return !this.isSmall && (size === undefined || this.format.definition.sequence === true)
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    const {progress} = this.#session.reporter
    for await (const chunk of this.#source.chunks()) {
      this.#passed.size += chunk.length
      yield chunk
      progress.update(this.name, this.#passed.size, this.#source.size)
    }
    progress.clear()
  }

  /** Refuses at once what would be refused after `maxSize` bytes. */
  checkSize(size = this.#source.size ?? 0): void {
    const {core} = new Job(this.options)
    if (size > core.limits.maxSize) core.failLimit('maxSize')
  }

  async bytes(): Promise<Uint8Array> {
    this.checkSize()
    if (this.isSmall) return this.#source.head
    this.#bytes ??= this.#source.whole?.() ?? (await this.#gather())
    return this.#bytes
  }

  /** All of it as one tree, after the transformers. */
  async tree(format = this.format): Promise<Root> {
    return this.#took(format.parse(await this.bytes(), this.#parseOptions))
  }

  /** Like `tree`, but another format may stand in, unless `-f` or `--strict` asks for this one. */
  async treeOrStandIn(read: Read = this.format.parse): Promise<Root> {
    const {from, flags, formats, reporter} = this.#session
    const [bytes, options] = [await this.bytes(), this.#parseOptions]
    if (from || flags.strict) return this.#took(read(bytes, options))
    const result = await readOrFindStandIn({format: this.format, read, bytes, options}, formats)
    if ('tree' in result) return this.#took(result.tree)
    const note = `This is not plain ${this.format.name}, so it is read as with \`-f ${result.standIn.name}\``
    if (!flags.quiet) reporter.hint(note, this.name)
    this.format = result.standIn
    return this.tree()
  }

  /** Like `treeOrStandIn`, but of a large input only those nodes are made that an edit looks at. */
  async treeToEdit(): Promise<Root> {
    if (this.#needsPlainTree) return this.treeOrStandIn()
    return this.treeOrStandIn((bytes, options) =>
      readPacked(this.format.definition, bytes, options)
    )
  }

  /** Whether leaving nodes out is safe, and worth the trouble. */
  get canBeReadInPart(): boolean {
    const hasAliases = this.format.definition.keeps?.includes('anchors')
    return !this.#needsPlainTree && !this.isStream && !hasAliases
  }

  /** Its tree with only what `filter` lets through. */
  async partOfTree(filter: (out: TreeBuilder) => Sink): Promise<Root> {
    const {definition} = this.format
    const build: typeof buildTree = (format, text, job) => buildTree(format, text, job, filter)
    return this.#took(readTree(definition, await this.bytes(), this.options, build))
  }

  get #needsPlainTree(): boolean {
    return (this.isSmall && this.#source.head.length < tinySize) || Boolean(this.#session.transform)
  }

  #took(tree: Root): Root | Promise<Root> {
    this.#text = sourceOf(tree) ?? this.#text
    return this.prepare(tree)
  }

  /** A tree that has just been read, after `--expand-aliases` and the transformers. */
  prepare(read: Root): Root | Promise<Root> {
    const {flags, transform} = this.#session
    const tree = flags.expandAliases ? expandAliases(read, this.options) : read
    return transform ? transform(tree, this.name) : tree
  }

  /** A job for work on the trees that it gave. Use one for all, so that each loss is reported once. */
  job(mapping = this.options.mapping): Job<InputOptions> {
    return new Job({...this.options, mapping}, this.#text)
  }

  /** Reports what went wrong, and says so if the likely cause is a wrong format. */
  async report(error: unknown): Promise<void> {
    const {reporter, formats} = this.#session
    const {format, name, options} = this
    reporter.fail(error, name)
    if (!isMessage(error) || error.file !== name) return
    const hint = explainMisreading(
      {source: this.#source, format, options, error},
      await formats.all()
    )
    if (hint) reporter.hint(hint, name)
  }

  close(): void {
    this.#source.close()
    this.#session.reporter.progress.clear()
  }

  get #parseOptions(): ReadOptions {
    return {...this.options, position: Boolean(this.#session.transform)}
  }

  async #gather(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = []
    let size = 0
    for await (const chunk of this.chunks()) {
      chunks.push(Buffer.from(chunk))
      size += chunk.length
      this.checkSize(size)
    }
    return Buffer.concat(chunks)
  }
}

/** Anchors with aliases (`&`, `*`) and a DTD's internal subset (`[`) can make a large tree of a small text. */
function canGrow(bytes: Uint8Array, {vocabulary}: Format): boolean {
  if (vocabulary === 'markup') return bytes.includes(0x5b)
  return bytes.includes(0x26) && bytes.includes(0x2a)
}

/** The options that the flags give for one file. */
export function optionsOf(
  {flags, formats, reporter, mapping}: Session,
  filename: string,
  limits: InputOptions
): InputOptions {
  const {strict, encoding, indent, sortKeys, maxDepth, maxExpansion} = flags
  return {
    ...givenOptions(formats.met, flags),
    ...{strict, encoding, indent, sortKeys, mapping, maxDepth, maxExpansion},
    maxSize: flags.maxSize ?? limits.maxSize,
    maxNodes: flags.maxNodes ?? limits.maxNodes,
    filename,
    onMessage: reporter.onMessage
  }
}
