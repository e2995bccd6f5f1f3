import type {Context} from '@redata/core'
import {quote} from '@redata/kit'

/** A piece of a template: text, of at most one line in a heredoc, or else `${…}` or `%{…}`. */
export type Part = string | {code: string; trimsBefore: boolean; trimsAfter: boolean}

const escapes = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\$\$\{|%%\{/gs
const meanings = new Map(
  Object.entries({n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\', '${': '${', '%{': '%{'})
)

/** The text that a part of a quoted string stands for. `offset` is where it starts. */
export function decodeEscapes(text: string, offset: number, context: Context): string {
  return text.replace(escapes, (found, index: number) => {
    const meaning = meanings.get(found.slice(1))
    if (meaning) return meaning
    const code = found.length > 2 ? Number.parseInt(found.slice(2), 16) : Infinity
    if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code)
    const reason = `${quote(found)} is no escape, expected \\n, \\r, \\t, \\", \\\\, or a character as \\uNNNN or \\UNNNNNNNN`
    return context.fail('invalid-escape', reason, offset + index)
  })
}

/** Text as it has to stand in a template, so that no part of it is run. */
export function escapeTemplate(text: string): string {
  return text.replace(/([$%])\{/g, '$1$1{')
}

/** The value of a template. Unless it `isText` throughout, its text keeps `$${` and `%%{`. */
export function joinParts(
  parts: readonly Part[],
  {isIndented, isText}: {isIndented: boolean; isText: boolean}
): string {
  const trimmed = parts.map((part, index) => {
    if (typeof part !== 'string') return part
    const [previous, next] = [parts[index - 1], parts[index + 1]]
    const text = typeof previous === 'object' && previous.trimsAfter ? part.trimStart() : part
    return typeof next === 'object' && next.trimsBefore ? text.trimEnd() : text
  })
  return (isIndented ? unindent(trimmed) : trimmed)
    .map((part) => (typeof part !== 'string' ? part.code : isText ? part : escapeTemplate(part)))
    .join('')
}

/** Takes the common indent off the lines of a `<<-` heredoc. Blank lines stay as they are. */
function unindent(parts: readonly Part[]): Part[] {
  const endsLine = (part: Part | undefined): boolean =>
    typeof part === 'string' && part.endsWith('\n')
  const indents = parts.map((part, index) => {
    if (index > 0 && !endsLine(parts[index - 1])) return Infinity
    if (typeof part !== 'string') return 0
    const rest = part.trimStart()
    return rest === '' && endsLine(part) ? Infinity : part.length - rest.length
  })
  const common = indents.reduce((least, indent) => Math.min(least, indent), Infinity)
  return parts.map((part, index) =>
    typeof part === 'string' && indents[index] !== Infinity ? part.slice(common) : part
  )
}
