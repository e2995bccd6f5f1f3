import {build, type Member, type Range, type TidyContext} from '@redata/core'
import {lineEndsFor} from '../tidy/print-tokens.ts'
import {withoutTrailingBlanks} from '../tidy/tokens-of.ts'
import type {LineFormatDefinition} from './definition.ts'
import {identityOf} from './outline.ts'
import {Scanner, type Statement} from './scanner.ts'

/** Evens out the indents, blank lines and `=` of a text. A value keeps all its lines as they are. */
export function layOutLines(
  format: LineFormatDefinition,
  text: string,
  context: TidyContext
): string {
  const {eol} = context
  const statements = statementsOf(format, text, context)
  const equals = usualEquals(format, text, statements)
  let result = ''
  let done = 0
  let keyIndent = ''
  let comments: Array<[lineEnds: string, text: string]> = []
  function write(lineEnds: string, indent: string, line: string): void {
    for (const each of [...comments, [lineEnds, line]])
      if (each[1]) result += (result && each[0]) + indent + each[1]
    comments = []
  }

  for (const statement of statements) {
    const lineEnds = lineEndsFor(text.slice(done, statement.start), eol)
    done = statement.end
    const line = spell(statement, text, equals)
    if (statement.section) keyIndent = format.keyIndent ?? ''
    if (statement.section || statement.key) write(lineEnds, statement.key ? keyIndent : '', line)
    else comments.push([lineEnds, line])
  }
  write('', keyIndent, '')
  // A line end would let a last backslash join the lines, where it has none to join.
  return result.endsWith('\\')
    ? result + lineEndsFor(text.slice(done), eol)
    : result && result + eol
}

/** The keys of each section, and the sections. Those of one name keep their order. */
export function groupsOfLines(
  format: LineFormatDefinition,
  text: string,
  context: TidyContext
): Member[][] {
  const sections: Member[] = []
  const groups: Member[][] = [sections, []]
  for (const {start, end, section, key, value, keepsSpelling} of statementsOf(
    format,
    text,
    context
  )) {
    const range = {start: start + text.slice(start, end).search(/[^ \t]/), end}
    if (section) {
      const name = section.names.map((each, index) => identityOf(each, index + 1, format))
      sections.push({...build.member(name.join('\0'), build.object()), ...range})
      groups.push([])
    } else if (key) {
      const spelling = keepsSpelling ? {syntax: format.name, text: slice(text, value)} : undefined
      const held = {...build.string(''), spelling}
      groups.at(-1)?.push({...build.member(identityOf(key.value, 0, format), held), ...range})
      Object.assign(sections.at(-1) ?? {}, {end})
    }
  }
  return groups
}

function statementsOf(
  format: LineFormatDefinition,
  text: string,
  context: TidyContext
): Statement[] {
  // Reading has given the warnings already.
  const scanner = new Scanner(format, text, {...context, warn() {}})
  const statements: Statement[] = []
  for (let offset = 0; offset < text.length; ) {
    const statement = scanner.read(offset)
    if (statement.key || statement.section || statement.comment) statements.push(statement)
    offset = statement.next
  }
  return statements
}

/** Some readers of a format allow no spaces around `=`, so they are added only where most lines have them. */
function usualEquals(
  {assignment = '='}: LineFormatDefinition,
  text: string,
  statements: Statement[]
): string {
  let lead = 0
  for (const {key, value} of statements) {
    const between = key && value ? text.slice(key.end, value.start) : ''
    if (between.trim() === '=') lead += between[0] === '=' ? -1 : 1
  }
  return lead < 0 ? '=' : assignment
}

function spell(
  {start, end, section, key, value, comment}: Statement,
  text: string,
  equals: string
): string {
  const codeEnd = (value ?? key ?? section)?.end ?? start
  let code = text.slice(start, codeEnd)
  if (key && value) {
    const between = text.slice(key.end, value.start)
    const spelt = between.trim() === '=' ? equals : between.replace(/^[ \t]*:[ \t]+$/, ': ')
    const written = slice(text, value)
    code =
      text.slice(start, key.end) +
      (/^[^\r\n]/.test(written) ? spelt : withoutTrailingBlanks(spelt) || spelt) +
      written
  }
  const rest = text.slice(codeEnd, end)
  // Blanks after a backslash may be all that keeps it from joining the next line.
  const isKept = withoutTrailingBlanks(code + rest).endsWith('\\')
  const tail = isKept ? rest : withoutTrailingBlanks(rest)
  return (code + (comment ? tail.replace(/^[ \t]+/, ' ') : tail)).replace(/^[ \t]+/, '')
}

function slice(text: string, range: Range | undefined): string {
  return range ? text.slice(range.start, range.end) : ''
}
