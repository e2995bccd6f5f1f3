import type {Context} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {ReadOptions} from '../contracts/options.ts'
import {badOption} from '../messages/bad-option.ts'
import {coreSource} from '../messages/limits.ts'
import {quote} from '../messages/text.ts'
import {charsetName, Encoding} from './charsets.ts'
import {peekText, signatureOf} from './sniff.ts'

const examples = 'an encoding such as `utf-8`, `utf-16`, `windows-1252` or `shift_jis`'

export interface Choice {
  encoding: Encoding
  bomLength: number
  /** Whether nothing named the encoding, so that UTF-8 is only assumed. */
  isAssumed?: boolean
}

/** Picks an encoding: by byte order mark, the caller's word, the zeros, or the declaration. */
export function chooseEncoding(
  head: Uint8Array,
  format: FormatDefinition,
  context: Context<ReadOptions>
): Choice {
  const signature = signatureOf(head)
  const bomLength = signature?.bomLength ?? 0
  const asked = askedEncoding(context.options)
  if (asked && bomLength === 0) {
    const sameWidth = signature !== undefined && familyOf(signature.name) === familyOf(asked)
    return {encoding: new Encoding(sameWidth ? signature.name : asked), bomLength}
  }

  if (format.utf8Only && context.options.strict && signature && signature.name !== 'utf-8') {
    const reason = `The bytes are ${signature.name.toUpperCase()}, but ${format.name} has to be saved as UTF-8`
    context.fail('encoding-mismatch', reason, 0)
  }

  const label = format.declaredEncoding?.(peekText(head))
  if (label === undefined)
    return {encoding: new Encoding(signature?.name ?? 'utf-8'), bomLength, isAssumed: !signature}
  const declared = charsetName(label)
  if (declared === undefined) {
    const reason = `Unknown encoding ${quote(label)}; give ${examples} as \`encoding\` (\`--encoding\`)`
    context.fail('unknown-encoding', reason, 0)
  }

  const actual = signature?.name ?? (declared.startsWith('utf-') ? 'utf-8' : declared)
  if (familyOf(actual) !== familyOf(declared)) {
    const reason = `The declaration says ${quote(label)}, but the bytes are ${actual.toUpperCase()}`
    if (context.options.strict) context.fail('encoding-mismatch', reason, 0)
    context.note('encoding-mismatch', reason, 0)
  }
  return {encoding: new Encoding(actual), bomLength}
}

/** The encoding that a text, already decoded, would be stored in. */
export function encodingOfText(
  text: string,
  format: FormatDefinition,
  options: ReadOptions
): string {
  const label = format.declaredEncoding?.(peekText(text))
  return askedEncoding(options) ?? charsetName(label ?? 'utf-8') ?? 'utf-8'
}

/** The encoding that a format gives as its `fallbackEncoding`. */
export function fallbackNamed(label: string): Encoding {
  const name = charsetName(label)
  if (name === undefined) throw badOption(coreSource, 'fallbackEncoding', label, examples)
  return new Encoding(name)
}

function askedEncoding({encoding}: ReadOptions): string | undefined {
  if (encoding === undefined) return undefined
  const name = charsetName(String(encoding))
  if (name === undefined) throw badOption(coreSource, 'encoding', encoding, examples)
  return name
}

/** The name of an encoding without its byte order. */
function familyOf(name: string): string {
  return name.replace(/^(utf-\d+)[bl]e$/, '$1')
}
