import type {FormatDefinition} from '../contracts/format.ts'
import type {Nodes, Origin, Root} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import {editText} from '../edit/edit-text.ts'
import type {Encoding} from '../encoding/charsets.ts'
import {type Job, jobOn} from '../messages/job.ts'
import {codePointName} from '../messages/text.ts'
import {shortcutsOf} from '../packed/packed-tree.ts'
import {tidyText} from '../tidy/tidy-text.ts'
import {asRoot} from '../tree/as-root.ts'
import {targetEncoding} from '../write/target-encoding.ts'
import {writeAfresh} from '../write/write-afresh.ts'

const byteOrderMark = '\ufeff'

/** Text, and what it takes to store it. */
interface Written {
  text: string
  encoding: Encoding
  job: Job<WriteOptions>
  /** The root, if its original text was reused. */
  reprinted?: Root
}

export function writeText(format: FormatDefinition, tree: Nodes, options: WriteOptions): string {
  const {text, job} = write(format, tree, options)
  job.report()
  return text
}

export function writeBytes(
  format: FormatDefinition,
  tree: Nodes,
  options: WriteOptions
): Uint8Array {
  return encode(write(format, tree, options))
}

/** What a vfile holds: text where that is stored as UTF-8, and otherwise bytes. */
export function writeFileValue(
  format: FormatDefinition,
  tree: Nodes,
  options: WriteOptions
): string | Uint8Array {
  const written = write(format, tree, options)
  if (written.encoding.name !== 'utf-8') return encode(written)
  written.job.report()
  return written.text
}

/** The bytes of a text that was made from the one that `root` was read from, stored as that was. */
export function encodeLike(
  format: FormatDefinition,
  root: Root,
  text: string,
  options: WriteOptions
): Uint8Array {
  const job = jobOn(root, options)
  return encode({text, encoding: targetEncoding(root, format, job.core), job, reprinted: root})
}

function write(format: FormatDefinition, tree: Nodes, options: WriteOptions): Written {
  const origin = tree?.type === 'root' ? tree.origin : undefined
  const job = jobOn(tree, options)
  const root = asRoot(tree, job.core)
  const encoding = targetEncoding(root, format, job.core)
  const {reformat, sortKeys} = options
  const mayReuse = origin?.format === format.name && !reformat && (!sortKeys || format.tidy)
  const edited = mayReuse
    ? editText({format, root, origin, charset: encoding, job, shortcuts: shortcutsOf(origin)})
    : undefined
  if (!origin || edited === undefined)
    return {text: writeAfresh(format, root, job, encoding), encoding, job}
  const text = sortKeys ? tidyText(format, {...origin, text: edited}, job, encoding) : edited
  return {text: withMark(text, origin, encoding), encoding, job, reprinted: root}
}

/** A text with the byte order mark that its original had. */
export function withMark(text: string, {bom}: Origin, {isUnicode}: Encoding): string {
  return bom && isUnicode ? byteOrderMark + text : text
}

export function encode({text, encoding, job, reprinted}: Written): Uint8Array {
  function refuse(codePoint: number): never {
    const reason = `${codePointName(codePoint)} cannot be written in ${encoding.name.toUpperCase()}, and cannot be escaped where it stands`
    return job.core.fail('unencodable-character', reason)
  }

  encoding.replaceUnencodable(text, refuse)
  const respelt = reprinted?.origin?.respelt
  if (respelt !== undefined) {
    const reason = `${encoding.name.toUpperCase()} has two spellings of this character, and the other one is written`
    job.core.warn('character-respelt', reason, respelt)
  }
  const needsMark = encoding.isWide && reprinted?.origin?.encoding !== encoding.name
  const marked = needsMark && !text.startsWith(byteOrderMark) ? byteOrderMark + text : text
  let bytes: Uint8Array
  try {
    bytes = encoding.encode(marked)
  } catch (error) {
    // Codecs look for half a surrogate pair anyway, so a long text is not searched twice.
    if (text.isWellFormed()) throw error
    refuse(text.charCodeAt(text.search(/\p{Cs}/u)))
  }
  job.report()
  return bytes
}
