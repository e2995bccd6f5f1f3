import {grouped, isBlank, quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'
import {
  anyCharacter,
  complement,
  inAnyCase,
  literal,
  propertyClass,
  shorthandClass
} from './classes.ts'

/** A pattern in the syntax of JavaScript's `v` flag. */
export interface Translation {
  readonly source: string
  /** For each capturing group, from the first, the number of the one around it, or 0. */
  readonly parents: readonly number[]
  /** Whether it has back-references that ignore case, which only JavaScript's `i` flag can give. */
  readonly needsCaseFlag: boolean
}

const deepest = 200
/** JavaScript compiles each class such as `\w` anew, and some have hundreds of ranges. */
const mostClassEscapes = 1000
const escapable = '\\|.?*+(){}-[]^$'
const controls: Record<string, string> = {n: '\n', r: '\r', t: '\t'}

/** Checks a pattern against XPath's grammar, and translates it with its flags applied. */
export function translate(pattern: string, flags: string): Translation {
  return new Translator(pattern, flags).run()
}

class Translator {
  private readonly pattern: string
  private readonly flags: string
  private readonly characters: readonly string[]
  private readonly parents: number[] = []
  private readonly openGroups: number[] = []
  private index = 0
  private depth = 0
  private classEscapes = 0
  private hasBackReference = false

  constructor(pattern: string, flags: string) {
    this.pattern = pattern
    this.flags = flags
    this.characters =
      flags.includes('x') && !flags.includes('q') ? withoutSpace(pattern) : [...pattern]
  }

  run(): Translation {
    const source = this.flags.includes('q')
      ? this.characters.map((character) => this.cased(literal(character))).join('')
      : this.branches()
    if (this.peek() === ')') this.reject('found `)` without `(`; write `\\)` to match it')
    const needsCaseFlag = this.hasBackReference && this.flags.includes('i')
    return {source, parents: this.parents, needsCaseFlag}
  }

  private branches(): string {
    let source = ''
    while (this.peek() !== '' && this.peek() !== ')') {
      source += this.eat('|') ? '|' : this.atom() + this.quantifier()
    }
    return source
  }

  private atom(): string {
    const character = this.next()
    switch (character) {
      case '(':
        return this.nested(() => this.group())
      case '[':
        return this.characterClass()
      case '.':
        return this.flags.includes('s') ? anyCharacter : complement('[\\n\\r]')
      // Only a line feed ends a line, and a last one does not start another.
      case '^':
        return this.flags.includes('m') ? '(?:^|(?<=\\n)(?!$))' : '(?:^)'
      case '$':
        return this.flags.includes('m') ? '(?:(?=\\n)|$(?<!\\n))' : '(?:$)'
      case '\\':
        if (/[1-9]/.test(this.peek())) return this.backReference()
        return this.classEscape() ?? this.cased(literal(this.escapedCharacter()))
      default:
        if ('?*+{}]'.includes(character)) this.rejectUnescaped(character)
        return this.cased(literal(character))
    }
  }

  private quantifier(): string {
    let source: string
    if (this.eat('{')) source = this.quantity()
    else if (/[?*+]/.test(this.peek())) source = this.next()
    else return ''
    return this.eat('?') ? `${source}?` : source
  }

  private quantity(): string {
    const text = this.upToBrace()
    const [, least, most] = /^(\d+)(?:,(\d*))?$/.exec(text) ?? []
    if (!least || (most && Number(most) < Number(least))) {
      this.reject(`found ${quote(`{${text}}`)}, expected a count such as \`{2}\` or \`{2,5}\``)
    }
    return `{${text}}`
  }

  private group(): string {
    const captures = !this.eat('?')
    if (captures) this.openGroups.push(this.parents.push(this.openGroups.at(-1) ?? 0))
    else if (!this.eat(':')) {
      this.reject('expected `:` after `(?`; XPath has no lookaround, named groups or inline flags')
    }
    const source = this.branches()
    this.expect(')')
    if (captures) this.openGroups.pop()
    return captures ? `(${source})` : `(?:${source})`
  }

  private backReference(): string {
    let group = Number(this.next())
    while (/\d/.test(this.peek()) && group * 10 + Number(this.peek()) <= this.parents.length) {
      group = group * 10 + Number(this.next())
    }
    if (group > this.parents.length || this.openGroups.includes(group)) {
      this.reject(`found \`\\${group}\`, expected the number of a group that ends before it`)
    }
    this.hasBackReference = true
    return `\\${group}`
  }

  private characterClass(): string {
    const isNegated = this.eat('^')
    let members = this.classMember()
    while (!this.endsMembers(0)) members += this.classMember()
    let set = isNegated ? complement(`[${members}]`) : `[${members}]`
    if (this.eat('-') && this.eat('[')) {
      set = `[${set}--${this.nested(() => this.characterClass())}]`
    }
    this.expect(']')
    return set
  }

  private endsMembers(ahead: number): boolean {
    const character = this.peek(ahead)
    return character === '' || character === ']' || character + this.peek(ahead + 1) === '-['
  }

  private classMember(): string {
    const isEscaped = this.eat('\\')
    const set = isEscaped ? this.classEscape() : undefined
    if (set) return set
    const from = isEscaped ? this.escapedCharacter() : this.plainMember()
    if (this.peek() !== '-' || this.endsMembers(0) || this.endsMembers(1)) {
      return this.cased(literal(from))
    }
    this.next()
    if ((from === '-' && !isEscaped) || this.peek() === '-') this.rejectUnescaped('-')
    const to = this.eat('\\') ? this.escapedCharacter() : this.plainMember()
    if (Number(to.codePointAt(0)) < Number(from.codePointAt(0))) {
      this.reject(`found the range ${quote(`${from}-${to}`)}, expected the lower end first`)
    }
    return this.cased(`${literal(from)}-${literal(to)}`)
  }

  private plainMember(): string {
    if (this.peek() === '') this.expect(']')
    const character = this.next()
    if (character === '[' || character === ']') this.rejectUnescaped(character)
    return character
  }

  /** After a backslash: the class that it stands for, if it stands for one. */
  private classEscape(): string | undefined {
    const letter = this.peek()
    if (!/[psdwicPSDWIC]/.test(letter)) return undefined
    if (++this.classEscapes > mostClassEscapes) {
      const found = `more than ${grouped(mostClassEscapes)} classes such as \`\\w\``
      fail(
        'XPDY0130',
        `The pattern ${quote(this.pattern)} has ${found}; use a count, as in \`\\w{9}\``
      )
    }
    const lowerCase = this.next().toLowerCase()
    const set = shorthandClass(lowerCase) ?? this.property()
    return letter === lowerCase ? set : complement(set)
  }

  private property(): string {
    this.expect('{')
    const name = this.upToBrace()
    const expected = 'a category such as `Lu` or a block such as `IsCyrillic`'
    return propertyClass(name) ?? this.reject(`found ${quote(name)}, expected ${expected}`)
  }

  private escapedCharacter(): string {
    const character = this.next()
    if (character !== '' && escapable.includes(character)) return character
    const found = quote(`\\${character}`)
    return controls[character] ?? this.reject(`found ${found}, which XPath does not allow here`)
  }

  /** JavaScript's `i` flag would make `\p{Lu}` match small letters, so cases are spelt out. */
  private cased(range: string): string {
    return this.flags.includes('i') ? inAnyCase(range) : range
  }

  private nested(read: () => string): string {
    if (++this.depth > deepest) {
      fail('XPDY0130', `The pattern ${quote(this.pattern)} nests more than ${deepest} deep`)
    }
    const source = read()
    this.depth--
    return source
  }

  private upToBrace(): string {
    let text = ''
    while (this.peek() !== '' && this.peek() !== '}') text += this.next()
    this.expect('}')
    return text
  }

  private peek(ahead = 0): string {
    return this.characters[this.index + ahead] ?? ''
  }

  private next(): string {
    return this.characters[this.index++] ?? ''
  }

  private eat(character: string): boolean {
    const isThere = this.peek() === character
    if (isThere) this.index++
    return isThere
  }

  private expect(character: string): void {
    if (this.eat(character)) return
    const found = this.peek() === '' ? 'its end' : quote(this.peek())
    this.reject(`found ${found}, expected \`${character}\``)
  }

  private rejectUnescaped(character: string): never {
    this.reject(`found \`${character}\` out of place; write \`\\${character}\` to match it`)
  }

  private reject(problem: string): never {
    fail('FORX0002', `Cannot use ${quote(this.pattern)} as a regular expression: ${problem}`)
  }
}

/** The `x` flag drops space before the pattern is read, except within classes. */
function withoutSpace(pattern: string): string[] {
  const kept: string[] = []
  let openClasses = 0
  let isEscaped = false
  for (const character of pattern) {
    if (openClasses === 0 && isBlank(character)) continue
    kept.push(character)
    if (!isEscaped && character === '[') openClasses++
    if (!isEscaped && character === ']') openClasses--
    isEscaped = !isEscaped && character === '\\'
  }
  return kept
}
