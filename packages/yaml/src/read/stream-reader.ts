import type {Context, Document, Reader, Sink} from '@redata/core'
import {badOption, CommentQueue, chunked, quote} from '@redata/kit'
import type {YamlReadOptions} from '../options.ts'
import {BOM, DASH, END, HASH, isBreak, PERCENT, SPACE, TAB} from '../scan/characters.ts'
import {scanComment} from '../scan/comment.ts'
import type {Mixing} from '../scan/mixing.ts'
import {Scanner} from '../scan/scanner.ts'
import {Source, starved} from '../scan/source.ts'
import {versionIn, type YamlVersion} from '../schema/plain.ts'
import {BlockReader} from './block-reader.ts'
import {Composer, type KeyRules} from './composer.ts'
import {Directives} from './directives.ts'
import {FlowReader} from './flow-reader.ts'

/** Comments that tell a program what the whole file is. */
const aboutTheFile =
  /^(?:! ?\/|cloud-config\b|%RAML |\s*(?:-\*-|vim?:|yaml-language-server:|SPDX-))/

const controlCharacter = /[\0-\x08\v\f\x0e-\x1f]/

/** The length of `---` and of `...`. */
export const markerLength = 3

export function createReader(
  out: Sink,
  context: Context<YamlReadOptions>,
  keyRules: KeyRules
): Reader {
  const reader = new StreamReader(out, context, keyRules)
  return chunked((...chunk) => reader.read(...chunk))
}

/** Divides the input into documents, and hands each token in them to the block or flow reader. */
export class StreamReader {
  readonly #out: Sink
  protected readonly source: Source
  readonly #scanner: Scanner
  readonly #comments: CommentQueue
  protected readonly composer: Composer
  readonly #flow: FlowReader
  protected readonly block: BlockReader
  readonly #version: YamlVersion
  #directives: Directives | undefined
  /** In YAML 1.1, `%TAG` holds until the next document that has directives. */
  #keepsHandles = false
  #document: Document | undefined
  /** A document is sent with its first token, since the comments up to there may be its header. */
  #hasContent = false

  /** With `repeatsKeys`, an object may have a name twice, as the branches of a template give it. */
  constructor(
    out: Sink,
    context: Context<YamlReadOptions>,
    keyRules: KeyRules,
    mix?: (source: Source) => Mixing,
    repeatsKeys = false
  ) {
    const {yamlVersion} = context.options
    this.#version = versionIn(context.options)
    if (yamlVersion !== undefined && yamlVersion !== this.#version)
      throw badOption('@redata/yaml', 'yamlVersion', yamlVersion, "the string '1.1' or '1.2'")
    const source = new Source(context)
    source.mixing = mix?.(source)
    this.#out = out
    this.source = source
    this.#scanner = new Scanner(source)
    this.#comments = new CommentQueue(context)
    this.composer = new Composer(out, context, this.#comments, keyRules, source.mixing, repeatsKeys)
    this.#flow = new FlowReader(source, this.#scanner, this.composer)
    this.block = new BlockReader(source, this.#scanner, this.composer, this.#comments, this.#flow)
  }

  /** Reads all that is complete, and returns the index of the rest. */
  read(text: string, offset: number, final: boolean, codes?: Uint16Array): number {
    const source = this.source
    source.codes = codes
    // One search for control characters spares every loop of the scanner from looking out for them.
    const control = text.search(controlCharacter)
    source.text = control === -1 ? text : text.slice(0, control)
    source.final = final && control === -1
    source.offset = offset
    source.index = 0
    try {
      this.#readTokens()
      this.finish()
    } catch (error) {
      if (error !== starved) throw error
    }
    source.text = text
    if (control !== -1) source.failCharacter(control)
    const {context} = source
    if (text.length - source.index > context.limits.maxSize)
      context.failLimit('maxSize', source.here)
    return source.index
  }

  #readTokens(): void {
    for (let code = this.skipToToken(); code !== END; code = this.skipToToken())
      this.readToken(code)
  }

  protected readToken(code: number): void {
    if (this.source.column === 0 && this.#readOutsideContent(code)) return
    if (!this.#hasContent) this.#startContent()
    if (this.#flow.isOpen) this.#flow.read(code)
    else this.block.read(code)
  }

  protected finish(): void {
    if (this.#directives) this.#failAfterDirectives()
    this.#endDocument('end')
    for (const comment of this.#comments.take()) this.#out.leaf(comment)
  }

  /** Moves past white space, line breaks and comments, and returns the character after them. */
  protected skipToToken(): number {
    const source = this.source
    const {text, offset} = source
    for (let index = source.index; ; ) {
      while (index < text.length && text.charCodeAt(index) === SPACE) index++
      source.index = index
      const code = source.at(index)
      if (code > HASH) return code
      if (isBreak(code)) {
        index = source.afterBreak(index)
        if (source.fresh) this.#comments.addBlankLine()
        source.startLine(index)
      } else if (code === TAB) {
        if (source.tab === -1) source.tab = offset + index
        index++
      } else if (code === HASH) {
        const comment = scanComment(source, index, source.tokenEnd)
        const indent = source.fresh ? source.column : undefined
        this.#comments.add(comment, indent)
        if (indent === 0 && aboutTheFile.test(comment.value)) this.#comments.addBlankLine()
        source.fresh = false
        index = comment.end - offset
      } else {
        return code
      }
    }
  }

  /** Reads a marker, directive or byte order mark at the start of a line, if there is one. */
  #readOutsideContent(code: number): boolean {
    const source = this.source
    const isMarker = source.isMarker(source.index)
    if (code === BOM && (isMarker || !this.#document)) {
      source.index++
      source.lineStart++
    } else if (isMarker) {
      if (code === DASH) this.#readStartMarker()
      else this.#readEndMarker()
      source.consume(source.here + markerLength)
    } else if (code === PERCENT && !this.#document) {
      this.#directives ??= new Directives(source, this.#scanner.handles, this.#version)
      this.#directives.read()
      this.#keepsHandles = this.#directives.isOld
    } else {
      return false
    }
    return true
  }

  #readStartMarker(): void {
    const {here} = this.source
    this.#endDocument('---')
    const document = this.beginDocument(this.#directives?.start ?? here, here + markerLength)
    this.#comments.attachAll(document, 'before')
    this.#directives = undefined
  }

  #readEndMarker(): void {
    if (this.#directives) this.#failAfterDirectives()
    this.#endDocument('...')
  }

  protected beginDocument(start: number, contentAfter: number): Document {
    this.#document = {type: 'document', children: [], start, end: start}
    this.block.begin(contentAfter)
    return this.#document
  }

  #startContent(): void {
    const source = this.source
    if (this.#directives) this.#failAfterDirectives()
    if (!this.#document && !source.fresh) {
      const reason = `Unexpected ${quote(source.character(source.index))} after \`...\`, expected the end of the line`
      source.fail('trailing-content', reason)
    }
    const document = this.#document ?? this.beginDocument(source.here, source.here)
    this.#comments.attachHeader(document)
    this.composer.openDocument(document)
    this.#hasContent = true
  }

  #endDocument(cause: '---' | '...' | 'end'): void {
    const document = this.#document
    if (!document) return
    if (this.#flow.isOpen) this.#flow.failUnclosed()
    if (!this.#hasContent) this.composer.openDocument(document)
    this.block.finish()
    if (cause !== '---' || !this.#hasContent) this.#comments.attachAll(document, 'after')
    this.composer.closeDocument(
      cause === '...' ? this.source.here + markerLength : this.composer.end
    )
    if (cause !== 'end') this.composer.forgetAnchors()
    if (this.#scanner.handles.size > 0 && !this.#keepsHandles) this.#scanner.handles.clear()
    this.#document = undefined
    this.#hasContent = false
  }

  #failAfterDirectives(): never {
    const reason =
      'Expected `---` after the directives; if the line with `%` is text, put it in quotes'
    return this.source.fail('invalid-directive', reason, this.source.here, this.#directives?.start)
  }
}
