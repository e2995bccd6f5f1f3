import {quote} from '@redata/kit'
import type {Source} from '../scan/source.ts'
import type {YamlVersion} from '../schema/plain.ts'

const version = /^(\d+)\.(\d+)$/
const tagHandle = /^!(?:[\da-z-]*!)?$/i
const tagPrefix = /^[\w%#;/?:@&=+$.!~*'()-][\w%#;/?:@&=+$,.!~*'()[\]-]*$/

/** Reads the `%` lines above one document. */
export class Directives {
  /** The offset of the first. */
  readonly start: number
  readonly #source: Source
  readonly #handles: Map<string, string>
  readonly #readAs: YamlVersion
  #declared: string | undefined

  /** What `%TAG` declares replaces what is in `handles`. */
  constructor(source: Source, handles: Map<string, string>, readAs: YamlVersion) {
    handles.clear()
    this.#readAs = readAs
    this.start = source.here
    this.#source = source
    this.#handles = handles
  }

  /** Whether the document is YAML 1.1, by its own word or else by the reader's option. */
  get isOld(): boolean {
    return (this.#declared ?? this.#readAs) === '1.1'
  }

  read(): void {
    const source = this.#source
    const line = source.text.slice(source.index, source.lineEnd(source.index))
    const comment = line.search(/[ \t]#/)
    // `trimEnd` would also take a no-break space, which is text in YAML.
    const text = (comment === -1 ? line : line.slice(0, comment)).replace(/(?<![ \t])[ \t]+$/, '')
    const [name, ...parameters] = text.split(/[ \t]+/, 4)
    if (name === '%YAML') this.#readVersion(parameters)
    else if (name === '%TAG') this.#readTag(parameters)
    else if (name === '%') this.#fail('a name after `%`')
    else
      source.context.warn(
        'unknown-directive',
        `Unknown directive ${quote(text)} is ignored`,
        source.here
      )
    source.consume(source.here + text.length)
  }

  #readVersion(parameters: string[]): void {
    const {context, here} = this.#source
    const [written = '', major] = version.exec(parameters.join(' ')) ?? []
    if (major !== '1') this.#fail('`%YAML 1.2`')
    if (this.#declared) this.#fail('only one `%YAML` for a document')
    this.#declared = written
    if (written === this.#readAs) return
    const reason = `The document declares YAML ${quote(written)} but is read as ${this.#readAs}, where \`yes\` and \`off\` are ${this.#readAs === '1.1' ? 'booleans' : 'text'}; \`yamlVersion\` or \`--yaml-version\` chooses`
    context.warn('yaml-version', reason, here)
  }

  #readTag([handle = '', prefix = '', extra]: string[]): void {
    const {context, here} = this.#source
    if (!tagHandle.test(handle) || !tagPrefix.test(prefix) || extra !== undefined) {
      this.#fail('a handle and a prefix, as in `%TAG !e! tag:example.com,2030:`')
    }
    if (this.#handles.has(handle)) this.#fail(`only one \`%TAG\` for ${quote(handle)}`)
    if (this.#handles.size >= context.limits.maxNodes) context.failLimit('maxNodes', here)
    this.#handles.set(handle, prefix)
  }

  #fail(expected: string): never {
    return this.#source.fail('invalid-directive', `Invalid directive, expected ${expected}`)
  }
}
