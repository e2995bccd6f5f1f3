import type {Comment, Member, Nodes, StringNode, Value, WriteContext} from '@redata/core'
import {codePointName, contextFor, hex, isNonFinite, quote} from '@redata/kit'
import {spellingOf} from '../nodes.ts'
import {readLoneValue} from '../read/body.ts'
import {meaningOfKey} from '../read/expression.ts'
import {isName} from '../read/scanner.ts'
import {escapeTemplate} from '../read/template-text.ts'

const needsEscape = /["\\\p{Cc}\p{Cs}\u2028\u2029\ufeff]/gu
const escapes: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '"': '\\"',
  '\\': '\\\\'
}
/** Words that are safer in quotes as keys: `for` would start a loop. */
const keywords = new Set(['for', 'null', 'true', 'false'])

/** How a heredoc is written: `<<EOT`, or `<<-EOT` with its lines and its end indented. */
export interface HeredocStyle {
  marker: string
  indents?: {line: string; end: string} | undefined
}

/** Whether HCL text ends with the marker of a heredoc, after which its line has to end. */
export function endsInHeredoc(text: string): boolean {
  const lastLine = text.lastIndexOf('\n') + 1
  const marker = text.slice(lastLine).trim()
  return lastLine > 0 && isName(marker) && new RegExp(`<<-?${marker}\r?\n`).test(text)
}

/** Text in quotes, with nothing in it that would be run. */
export function spellText(text: string, node: Nodes, context: WriteContext): string {
  const escapeCode = (code: number): string => {
    if (code >= 0xd800 && code <= 0xdfff) {
      const reason = `HCL cannot hold ${codePointName(code)}, which is half of a character`
      context.fail('invalid-character', reason, node)
    }
    return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`
  }
  const escaped = escapeTemplate(text).replace(
    needsEscape,
    (character) => escapes[character] ?? escapeCode(character.charCodeAt(0))
  )
  return `"${context.charset.escape(escaped, escapeCode)}"`
}

/** Text as a heredoc, if it is whole lines that need no escape. */
export function spellHeredoc(
  text: string,
  {marker, indents}: HeredocStyle,
  eol: string,
  {charset}: WriteContext
): string | undefined {
  const lines = escapeTemplate(text).split(eol)
  if (lines.pop() !== '' || !charset.holds(text)) return undefined
  if (lines.some((line) => /[^\P{Cc}\t]|[\p{Cs}\ufeff]/u.test(line) || line.trim() === marker))
    return undefined
  // `<<-` would also take off an indent that all lines have of their own.
  if (!indents || !lines.some((line) => /^\S/.test(line)))
    return [`<<${marker}`, ...lines, marker].join(eol)
  const indented = lines.map((line) => (line.trim() === '' ? line : indents.line + line))
  return [`<<-${marker}`, ...indented, indents.end + marker].join(eol)
}

/** The expression that a string stands for: its spelling, for as long as that reads as its value. */
export function spellExpression(
  node: StringNode,
  context: WriteContext,
  isInTuple = false
): string | undefined {
  const text = spellingOf(node)
  if (text === undefined) return undefined
  const meansIt = (read: Value | undefined): boolean =>
    read?.type === 'string' && read.value === node.value
  if (meansIt(readWhole(text, false, context))) return text
  // In a tuple, an expression may run over lines without brackets of its own.
  if (!meansIt(readWhole(text, true, context))) return undefined
  return isInTuple ? text : `(${text})`
}

/** The key of a member in an object. */
export function spellKey(member: Member, isQuoted: boolean, context: WriteContext): string {
  const {name} = member
  const text = spellingOf(member)
  const read = text === undefined ? undefined : readWhole(text, false, context)
  if (text && read && meaningOfKey(read, text).name === name) return text
  const isBare = !isQuoted && isName(name) && !keywords.has(name) && context.charset.holds(name)
  return isBare ? name : spellText(name, member, context)
}

/** The name of an attribute or the type of a block, neither of which can be quoted. */
export function spellName(name: string, node: Nodes, path: string, context: WriteContext): string {
  if (isName(name)) return name
  const reason = `${quote(name)} cannot name an attribute or a block, at ${quote(path)}; expected letters, digits, \`_\` and \`-\`, with no digit or \`-\` first. Any key can stand within an object`
  return context.fail('invalid-name', reason, node)
}

/** A number, a boolean or null. */
export function spellWord(node: Nodes, path: string, context: WriteContext): string {
  if (node.type === 'boolean' || node.type === 'null') return String(node.value)
  if (node.type !== 'number')
    context.fail('unknown-node', `HCL cannot hold a node of type ${quote(node.type)}`, node)
  if (!isNonFinite(node.value)) return node.value
  const reason = `HCL cannot hold ${node.value}, at ${quote(path)}; make it a string`
  return context.fail('non-finite-number', reason, node)
}

/** A comment that can stand anywhere. */
export function spellBlockComment({value}: Comment, eol: string): string {
  return `/*${value
    .replaceAll('*/', '* /')
    .replace(/\r\n?|\n/g, eol)
    .replace(/^( .*\S)$/, '$1 ')}*/`
}

/** A comment that nothing follows on its line. */
export function spellLastComment(comment: Comment, marker: string, eol: string): string {
  const looksLikeBlock = /^\*| $/.test(comment.value) && !comment.value.includes('*/')
  const isBlock = looksLikeBlock || /[\r\n]/.test(comment.value)
  return isBlock ? spellBlockComment(comment, eol) : marker + comment.value
}

/** The value of a text that is exactly one expression. */
function readWhole(text: string, ignoresLineEnds: boolean, outer: WriteContext): Value | undefined {
  try {
    const value = readLoneValue(text, contextFor(text, 'hcl', outer.limits), ignoresLineEnds)
    return value.start === 0 && value.end === text.length ? value : undefined
  } catch (error) {
    // A limit is no reason to take an expression for text.
    const {ruleId = 'max'} = error as {ruleId?: string}
    if (ruleId.startsWith('max')) throw error
    return undefined
  }
}
