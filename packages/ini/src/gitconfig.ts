import type {Format} from '@redata/core'
import {type Line, lineFormat, quote, type ScanContext, type SpellContext} from '@redata/kit'

const header =
  /^[ \t]*(\[([a-z\d.-]+)(?:[ \t]+"([^"\\]*(?:\\.[^"\\]*){0,9999})")?\])[ \t]*([#;].*)?$/is
const keyStart = /^([ \t]*)([a-z][a-z\d-]*)[ \t]*(=|$)/i
/** One step through a value: a continued line, an escape, a quote, blanks or other text. */
const piece = /\\(?:\r\n?|\n|$)|\\.|[ \t]+|[^\\"#; \t\r\n]+|["#;]/sy
const escapes: Readonly<Record<string, string>> = {n: '\n', t: '\t', b: '\b', '"': '"', '\\': '\\'}
const spellings = new Map(Object.entries(escapes).map(([letter, text]) => [text, `\\${letter}`]))

/** Git's dialect of INI, with subsections, quotes, escapes and comments after values. */
export const gitconfigFormat: Format = lineFormat({
  name: 'gitconfig',
  source: '@redata/ini',
  extensions: ['.gitconfig', '.gitmodules', '.lfsconfig'],
  filenames: [
    ...['*.git/config', '.git/config.worktree', '.git/modules/*/config', 'git/config'],
    ...['gitconfig', '.gitconfig.*', '.gitconfig-*', '.gitconfig_*']
  ],
  fallbackEncoding: {name: 'windows-1252', warns: true},
  sectionDepth: 2,
  needsSection: true,
  repeatedKeys: 'list',
  ignoreCase: true,
  assignment: ' = ',
  keyIndent: '\t',
  scan,
  spellKey(key, context) {
    if (/^[a-z][a-z\d-]*$/i.test(key)) return key
    return context.refuse('a key has only letters, digits and `-`, and starts with a letter')
  },
  spellValue,
  spellSection([name = '', subsection], context) {
    if (!/^[a-z\d-]+$/i.test(name)) context.refuse('a section has only letters, digits and `-`')
    if (subsection === undefined) return `[${name}]`
    if (subsection.includes('\0')) context.refuse('it has a null character')
    return `[${name} "${subsection.replace(/["\\]/g, '\\$&')}"]`
  }
})

function scan(line: string, context: ScanContext): Line {
  const start = line.search(/[^ \t]/)
  if (line[start] === '#' || line[start] === ';') return {comment: {start, end: line.length}}
  if (line[start] === '[') return scanHeader(line, start, context)
  const [head, , name, equals] = keyStart.exec(line) ?? []
  if (head === undefined || name === undefined) {
    const reason = `Expected \`key = value\`, with only letters, digits and \`-\` in the key, but found ${quote(line.trim())}`
    context.fail('unexpected-line', reason, start)
  }
  const key = {start, end: start + name.length}
  if (equals) return {key, ...scanValue(head.length, context)}
  return {key, value: {start: key.end, end: key.end, value: 'true'}}
}

function scanHeader(line: string, start: number, context: ScanContext): Line {
  const [, text, name, quoted, comment] = header.exec(line) ?? []
  if (text === undefined || name === undefined) {
    const reason = `Expected \`[section]\` or \`[section "name"]\` on a line of its own, but found ${quote(line.trim())}`
    context.fail('invalid-section', reason, start)
  }
  // `[a.b]` is the old spelling of `[a "b"]`, which git reads in lower case.
  const [outer = '', ...dotted] = name.split('.')
  const inner = dotted.map((part) => part.toLowerCase())
  if (quoted !== undefined) inner.push(quoted.replace(/\\(.)/gs, '$1'))
  const names = inner.length > 0 ? [outer, inner.join('.')] : [outer]
  return {
    section: {names, start, end: start + text.length},
    comment:
      comment === undefined ? undefined : {start: line.length - comment.length, end: line.length}
  }
}

function scanValue(from: number, context: ScanContext): Line {
  const {rest} = context
  let value = ''
  let blanks = ''
  let start: number | undefined
  let end = from
  let openQuote: number | undefined
  let comment: Line['comment']
  piece.lastIndex = from
  for (let match = piece.exec(rest); match; match = piece.exec(rest)) {
    const {0: text, index} = match
    if (openQuote === undefined && (text === '#' || text === ';')) {
      const length = rest.slice(index).search(/[\r\n]|$/)
      comment = {start: index, end: index + length}
      break
    }
    if (openQuote === undefined && /^[ \t]/.test(text)) {
      if (value !== '') blanks += text
      continue
    }
    if (text === '"') openQuote = openQuote === undefined ? index : undefined
    value += blanks + meaningOf(text, index, context)
    blanks = ''
    start ??= index
    end = index + text.length
  }
  if (openQuote !== undefined)
    context.fail('unclosed-quote', 'This quote is not closed on its line', openQuote)
  return {value: {start: start ?? end, end, value}, comment}
}

function meaningOf(text: string, offset: number, context: ScanContext): string {
  if (text[0] !== '\\') return text === '"' ? '' : text
  if (/^\\(?:[\r\n]|$)/.test(text)) return ''
  const reason = `Git does not know the escape ${quote(text)}; write a backslash as \`\\\\\``
  return escapes[text.slice(1)] ?? context.fail('invalid-escape', reason, offset)
}

function spellValue(value: string, context: SpellContext): string {
  if (/[\0\r]/.test(value)) context.refuse('it has a null character or a carriage return')
  const text = value.replace(/[\n\t\b"\\]/g, (character) => spellings.get(character) ?? '')
  const isQuoted = /^\s|\s$|[#;]/.test(value) || /^".*"$/s.test(context.neighbor ?? '')
  return isQuoted ? `"${text}"` : text
}
