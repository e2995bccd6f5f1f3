import {type Line, quote, type ScanContext, type Token} from '@redata/kit'

const header = /^\[(.+?)\][ \t]*([#;].*)?$/s
/** A key without a value, as in `my.cnf`, or one of that file's `!include` lines. */
const bareKey = /^(?:(!include(?:dir)?)[ \t]+(.+)|[\w.@][\w.@/+-]*)$/
const nextLine = /(\r\n?|\n)([ \t]*)([^\r\n]*)/y

/** What many programs take for a comment at the end of a line, and Python does not. */
export const commentInValue: RegExp = /[ \t][#;]/

/** The end of a line that systemd joins to the next. */
export const joinsNextLine: RegExp = /[ \t]\\$/

export function scan(line: string, context: ScanContext): Line {
  const code = line.trim()
  if (code === '') return {}
  const start = line.length - line.trimStart().length
  if (isComment(code)) return {comment: {start, end: line.length}}
  if (code[0] === '[') return scanHeader(line, start, context)

  const index = separatorIndex(code)
  if (index === -1) return scanBareKey(code, start, context)
  const key = code.slice(0, index).trimEnd()
  if (key === '')
    context.fail('missing-key', `Expected a key before ${quote(code[0] ?? '')}`, start)
  if (isOtherSyntax(key, code, index)) refuseLine(code, start, context)
  const first = code.slice(index + 1).trimStart()
  const valueStart = first === '' ? line.length : start + code.length - first.length
  const comment = first.search(commentInValue)
  if (comment !== -1) {
    const reason = 'This is read as part of the value, though some programs take it for a comment'
    context.warn('readers-differ', reason, valueStart + comment + 1)
  }
  const value = {start: valueStart, end: valueStart + first.length, value: first}
  const innerComments = continueValue(value, line.length, start, context)
  return {key: {start, end: start + key.length, value: key}, value, innerComments}
}

function isComment(code: string): boolean {
  return code[0] === '#' || code[0] === ';'
}

function scanHeader(line: string, start: number, context: ScanContext): Line {
  const [, name, comment] = header.exec(line.slice(start)) ?? []
  if (name === undefined) {
    const reason = `Expected a name in brackets, and at most a comment after it, but found ${quote(line.trim())}`
    context.fail('invalid-section', reason, start)
  }
  return {
    section: {names: [name], start, end: start + name.length + 2},
    comment:
      comment === undefined ? undefined : {start: line.length - comment.length, end: line.length}
  }
}

function scanBareKey(code: string, start: number, context: ScanContext): Line {
  const [match, directive, path = ''] = bareKey.exec(code) ?? []
  if (match === undefined) refuseLine(code, start, context)
  const end = start + code.length
  if (!directive) return {key: {start, end}}
  return {key: {start, end: start + directive.length}, value: {start: end - path.length, end}}
}

/** The first `=`, unless the line has none, or a colon and a space come before it. */
function separatorIndex(code: string): number {
  const equals = code.indexOf('=')
  if (equals === -1) return code.indexOf(':')
  const colon = code.slice(0, equals).search(/:[ \t]+\S/)
  return colon === -1 ? equals : colon
}

/** Whether a line only happens to have a separator, as those of nginx, Apache and JSON do. */
function isOtherSyntax(key: string, code: string, index: number): boolean {
  if (/^[<{}]/.test(key)) return true
  if (!/[ \t]/.test(key)) return false
  return /[;{]$/.test(code) || (code[index] === ':' && /\S/.test(code.charAt(index + 1)))
}

function refuseLine(code: string, start: number, context: ScanContext): never {
  const reason = `Expected \`key = value\`, \`[section]\` or a comment, but found ${quote(code)}; this may not be an INI file`
  return context.fail('unexpected-line', reason, start)
}

/** Adds the lines that are deeper than its key to a value, and gives the comments among them. */
function continueValue(
  value: Token & {value: string},
  lineEnd: number,
  depth: number,
  context: ScanContext
): Token[] {
  const {rest} = context
  const comments: Token[] = []
  const isPlain = value.value !== '' && !value.value.includes('=')
  let isJoined = joinsNextLine.test(value.value)
  let breaks = '\n'
  nextLine.lastIndex = lineEnd
  for (let match = nextLine.exec(rest); match; match = nextLine.exec(rest)) {
    const [, , indent = '', text = ''] = match
    const start = nextLine.lastIndex - text.length
    const code = text.trim()
    if (code === '') {
      breaks += '\n'
      isJoined = false
    } else if (isComment(code)) {
      comments.push({start: start + text.indexOf(code), end: nextLine.lastIndex})
    } else if (indent.length > depth || isJoined) {
      if (isPlain && !isJoined && /^[\w.-]+[ \t]*=(?!=)|^\[.*\]$/.test(code)) {
        const reason =
          'This line continues the value above, since it is indented more; some programs read it on its own'
        context.warn('readers-differ', reason, start)
      }
      value.value += breaks + code
      value.end = start + text.trimEnd().length
      isJoined = joinsNextLine.test(code)
      breaks = '\n'
    } else {
      break
    }
  }
  return comments.filter(({start}) => start < value.end)
}
