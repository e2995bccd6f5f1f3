import {type Line, quote, type ScanContext} from '@redata/kit'

const keyStart = /^([ \t]*(?:export[ \t]+(?=[\w.-]))?)([\p{L}\d_.-]+)[ \t]*(=[ \t]*|$|(?=#))/u
/** A part of a word as a shell reads it: in single quotes, one escaped character, or plain text. */
const part = /'[^']*'|\\[^\r\n]|[^\s'"\\]+/y
const escapeOrQuote = /\\.|"/gs
const lineRest = /([ \t]*)([^\r\n]*)/y
const escapes: Readonly<Record<string, string>> = {n: '\n', r: '\r', t: '\t', '\n': ''}

export function scan(line: string, context: ScanContext): Line {
  const start = line.search(/\S/)
  if (start === -1) return {}
  if (line[start] === '#') return {comment: {start, end: line.length}}
  const [head, prefix = '', name = '', equals] = keyStart.exec(line) ?? []
  if (head === undefined) {
    const reason = `Expected \`NAME=value\` or a comment, but found ${quote(line.trim())}`
    context.fail('unexpected-line', reason, start)
  }
  const key = {start: prefix.length, end: prefix.length + name.length}
  const from = head.length
  const comment = line[from] === '#' ? {start: from, end: line.length} : undefined
  if (!equals) return {key, comment}
  if (comment && equals !== '=') {
    const afterEquals = from - equals.length + 1
    return {key, value: {start: afterEquals, end: afterEquals}, comment}
  }
  const isQuoted = line[from] === '"' || line[from] === "'"
  return {key, ...(isQuoted ? scanQuoted(from, context) : scanPlain(line, from, context))}
}

function scanPlain(line: string, start: number, context: ScanContext): Line {
  const index = line.slice(start).search(/[ \t]#/)
  const value = line.slice(start, index === -1 ? undefined : start + index).trimEnd()
  if (value.includes('#')) {
    const reason =
      "This `#` is read as part of the value, though npm's dotenv starts a comment here"
    context.warn('readers-differ', reason, start + value.indexOf('#'))
  }
  return {
    value: {start, end: start + value.length, value},
    keepsSpelling: /[$`~]/.test(value),
    comment: index === -1 ? undefined : {start: start + index + 1, end: line.length}
  }
}

function scanQuoted(start: number, context: ScanContext): Line {
  const {rest} = context
  const parts: string[] = []
  let end = start
  for (let text = partAt(rest, end); text !== undefined; text = partAt(rest, end)) {
    if (parts.length === 1 && text[0] === '#') break
    parts.push(text)
    end += text.length
  }
  if (parts.length === 0) context.fail('unclosed-quote', 'This quote is never closed', start)

  lineRest.lastIndex = end
  const [, blanks = '', tail = ''] = lineRest.exec(rest) ?? []
  const at = end + blanks.length
  if (tail !== '' && tail[0] !== '#') {
    const spansLines = /[\r\n]/.test(rest.slice(start, end))
    if (spansLines) context.fail('unclosed-quote', 'This quote seems not to be closed', start)
    context.fail(
      'unexpected-text',
      `Expected the line to end after the quote, but found ${quote(tail)}`,
      at
    )
  }
  if (parts.length > 1)
    context.warn('readers-differ', 'These parts are joined as a shell does; dotenv does not', start)
  return {
    value: {start, end, value: parts.map(meaningOf).join('')},
    keepsSpelling: parts.some((text) => text[0] !== "'" && /[$`\\]/.test(text)),
    comment: tail === '' ? undefined : {start: at, end: at + tail.length}
  }
}

/** Double quotes take a loop, since one pattern for them overflows the stack on a long value. */
function partAt(text: string, start: number): string | undefined {
  part.lastIndex = start
  if (text[start] !== '"') return part.exec(text)?.[0]
  escapeOrQuote.lastIndex = start + 1
  for (let match = escapeOrQuote.exec(text); match; match = escapeOrQuote.exec(text))
    if (match[0] === '"') return text.slice(start, escapeOrQuote.lastIndex)
  return undefined
}

function meaningOf(part: string): string {
  if (part[0] === '\\') return part.slice(1)
  if (part[0] !== '"' && part[0] !== "'") return part
  const text = part.slice(1, -1).replace(/\r\n?/g, '\n')
  if (part[0] === "'") return text
  return text.replace(/\\([nrt"\\$`\n])/g, (_, letter: string) => escapes[letter] ?? letter)
}
