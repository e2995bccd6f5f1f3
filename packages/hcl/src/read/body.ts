import type {ArrayNode, Context, Document, ObjectNode, Range, Value} from '@redata/core'
import {quote, run, type Task} from '@redata/kit'
import {type HclMember, heldBy, spellingOf, syntax} from '../nodes.ts'
import {readExpression, readMemberValue, readValue} from './expression.ts'
import {type LayoutListener, Scanner} from './scanner.ts'
import {readPlainString, TemplateReader} from './template.ts'

/** The type of a block, or one of its labels. */
export interface Word extends Range {
  name: string
}

/** Reads a whole file. */
export function readFile(text: string, context: Context, listener?: LayoutListener): Document {
  const scanner = new Scanner(text, context, listener)
  // Such a file would read as one long comment, if it starts with one.
  const lineEnd = /\r\n?|\n/.exec(text)
  if (lineEnd?.[0] === '\r') {
    const reason = 'The line ends in a carriage return alone; save the file with LF or CRLF'
    context.fail('unexpected-token', reason, lineEnd.index)
  }
  const body: ObjectNode = {type: 'object', children: [], start: 0, end: text.length}
  const document: Document = {type: 'document', children: [body], start: 0, end: text.length}
  if (scanner.peek(true) !== '') scanner.attach(document, 'before', endOfHeader(scanner))
  run(new BodyReader(scanner, body).read(''))
  return document
}

/** Reads a text that is one expression and nothing else, apart from space and comments. */
export function readLoneValue(text: string, context: Context, ignoresLineEnds = false): Value {
  const scanner = new Scanner(text, context)
  scanner.ignoresLineEnds = ignoresLineEnds
  scanner.peek(true)
  const value = run(readValue(scanner))
  if (scanner.peek(true) !== '') scanner.fail('the end of the expression')
  // An object that is given as HCL is a literal, and never to be taken for a block.
  return 'children' in value ? {...value, spelling: {syntax, text}} : value
}

/** Reads the type and the labels of a block, up to its `{`. */
export function readHeader(scanner: Scanner): Word[] {
  const words: Word[] = []
  do {
    const start = scanner.at
    const name = scanner.name() ?? (words[0] ? readLabel(scanner, words) : failStatement(scanner))
    words.push({name, start, end: scanner.end})
    if (words.length > scanner.context.limits.maxDepth) scanner.context.failLimit('maxDepth', start)
  } while (scanner.peek() !== '{' && (words.length > 1 || scanner.peek() !== '='))
  return words
}

function failStatement(scanner: Scanner): never {
  return scanner.fail('the name of an attribute or a block')
}

function readLabel(scanner: Scanner, words: readonly Word[]): string {
  if (scanner.peek() !== '"') scanner.fail(words[1] ? 'a label or `{`' : '`=`, a label or `{`')
  const label =
    readPlainString(scanner) ?? run(new TemplateReader(scanner, readExpression).quoted())
  if (spellingOf(label) === undefined) return label.value
  const reason = 'A label cannot hold a template; as text, `${` is written `$${`'
  return scanner.context.fail('invalid-string', reason, label)
}

/** Comments at the top that a blank line sets apart are about the file. */
function endOfHeader({text, at}: Scanner): number {
  return Math.max(text.lastIndexOf('\n\n', at), text.lastIndexOf('\n\r\n', at))
}

/** Reads the attributes and blocks of a file or a block into its object. */
class BodyReader {
  readonly #scanner: Scanner
  readonly #body: ObjectNode
  readonly #names = new Set<string>()
  /** Attributes by name, and the members of types and labels by a key that no name can equal. */
  readonly #members = new Map<string, HclMember>()

  constructor(scanner: Scanner, body: ObjectNode) {
    this.#scanner = scanner
    this.#body = body
  }

  *read(closer: '}' | ''): Task<void> {
    const scanner = this.#scanner
    const isOneLine = closer === '}' && !/^[\n}]?$/.test(scanner.peek())
    while (scanner.peek(true) !== closer) {
      if (scanner.peek() === '') scanner.fail('`}`')
      const start = scanner.at
      const words = readHeader(scanner)
      let node: HclMember | ObjectNode
      if (scanner.takeEquals()) {
        node = this.#addAttribute(words[0] as Word)
        yield* readMemberValue(scanner, node)
      } else {
        if (isOneLine) scanner.fail('`=`; a block on one line cannot hold another')
        node = {type: 'object', children: [], start, end: start}
        yield* this.#block(words, node)
      }
      const next = scanner.peek()
      if (isOneLine && next !== '}') scanner.fail('`}`; a block on one line holds one attribute')
      if (!isOneLine && next !== '\n' && next !== '') scanner.fail('a new line')
      scanner.peek(true)
      scanner.attachTrailing(node)
    }
    scanner.attach(this.#body, 'inside')
  }

  #addAttribute({name, start, end}: Word): HclMember {
    const scanner = this.#scanner
    const member: HclMember = {type: 'member', name, children: [], start, end, labels: null}
    const earlier = this.#members.get(name)
    if (earlier) {
      const reason = `The attribute ${quote(name)} is set twice; remove one`
      scanner.context.fail('duplicate-attribute', reason, member, earlier)
    }
    scanner.count(1)
    scanner.attach(member, 'before', start)
    this.#members.set(name, member)
    this.#addMember(member)
    return member
  }

  *#block(words: readonly Word[], block: ObjectNode): Task<void> {
    const scanner = this.#scanner
    scanner.count(1)
    scanner.attach(block, 'before')
    scanner.open(false)
    yield new BodyReader(scanner, block).read('}')
    scanner.close('}')
    block.end = scanner.end
    this.#listFor(words, block as Range).children.push(block)
  }

  /** The list of the blocks with this type and these labels. What is new gets the first one's range. */
  #listFor(words: readonly Word[], {start, end}: Range): ArrayNode {
    let holder: Value = this.#body
    for (const [index, {name}] of words.entries()) {
      const labels = words.length - 1 - index
      const key = `${index === 0 ? '' : holder.start} ${labels} ${name}`
      let member = this.#members.get(key)
      if (!member) {
        const value: Value = {type: labels > 0 ? 'object' : 'array', children: [], start, end}
        member = {type: 'member', name, children: [value], start, end, labels}
        this.#scanner.count(2)
        this.#members.set(key, member)
        if (index === 0) this.#addMember(member)
        else (holder as ObjectNode).children.push(member)
      }
      holder = heldBy(member)
    }
    return holder as ArrayNode
  }

  #addMember(member: HclMember): void {
    this.#body.children.push(member)
    if (!this.#names.has(member.name)) this.#names.add(member.name)
    else {
      const reason = `${quote(member.name)} names both an attribute and blocks, or blocks with different numbers of labels, so the key is repeated`
      this.#scanner.context.warn('duplicate-key', reason, member)
    }
  }
}
