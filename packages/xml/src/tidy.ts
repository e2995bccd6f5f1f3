import type {Document, Element, Nodes, Range, TidyContext} from '@redata/core'
import {lineEndsFor, run, type Task} from '@redata/kit'
import {isBlank, preservesSpace, sortAttributes} from '@redata/kit/markup'
import {isMixed} from './write/content.ts'

/** Indents the elements that hold only others, and evens out tags. Text is never touched. */
export function tidyXml(text: string, context: TidyContext): string {
  const [document] = context.parse(text).children
  return new Tidier(text, context).document(document as Document)
}

const endOfStartTag = /(\s*)(\/?>)/y

class Tidier {
  readonly #text: string
  readonly #context: TidyContext
  #result = ''

  constructor(text: string, context: TidyContext) {
    this.#text = text
    this.#context = context
  }

  document({children}: Document): string {
    run(this.#lines(children as Array<Nodes & Range>, 0, ''))
    return this.#result.trimStart() + this.#context.eol
  }

  /** Without an `indent`, the element is among text, where all white space counts. */
  *#element(element: Element & Range, indent: string | undefined): Task<void> {
    const text = this.#text
    const start = this.#startTag(element, indent)
    if (start === element.end) return
    const end = text.lastIndexOf('<', element.end - 1)
    const nodes = element.children.filter(({type}) => type !== 'text')
    // What an entity stands for has no offsets.
    const placed = nodes.filter((node): node is typeof node & Range => node.start !== undefined)
    const gaps = [...placed, {start: end}].map((node, index) =>
      text.slice(placed[index - 1]?.end ?? start, node.start)
    )
    const hasLayout =
      placed.length > 0 &&
      gaps.every(isBlank) &&
      !isMixed(element.children) &&
      !preservesSpace(element, false)
    if (indent !== undefined && hasLayout) {
      yield this.#lines(placed, start, indent + this.#context.indentText)
      this.#result += this.#lineStart('', indent)
    } else {
      for (const [index, node] of placed.entries()) {
        this.#result += gaps[index]
        if (node.type === 'element') yield this.#element(node, undefined)
        else this.#result += text.slice(node.start, node.end)
      }
      this.#result += gaps.at(-1)
    }
    this.#result += `</${element.name}>`
  }

  /** Gives each node a line, except a comment that ends the line of what it follows. */
  *#lines(nodes: ReadonlyArray<Nodes & Range>, from: number, indent: string): Task<void> {
    const text = this.#text
    for (const [index, node] of nodes.entries()) {
      const gap = text.slice(nodes[index - 1]?.end ?? from, node.start)
      const isTrailing = node.type === 'comment' && !/[\r\n]/.test(gap) && endsLine(text, node.end)
      if (isTrailing && this.#context.indent > 0) this.#result += ' '
      else this.#result += this.#lineStart(index === 0 ? '' : gap, indent)
      if (node.type === 'element') yield this.#element(node, indent)
      else this.#result += text.slice(node.start, node.end)
    }
  }

  /** Writes a start tag, and gives its end. Attributes that started lines still do. */
  #startTag({name, attributes, start}: Element & Range, indent: string | undefined): number {
    const text = this.#text
    const {options, indentText} = this.#context
    const written = attributes.filter((attribute) => attribute.start !== undefined)
    const ordered = options.sortKeys ? sortAttributes(written) : written
    let at = start + 1 + name.length
    this.#result += `<${name}`
    for (const [index, attribute] of ordered.entries()) {
      const place = written[index] as Range
      const gap = text.slice(at, place.start)
      if (!/[\r\n]/.test(gap)) this.#result += ' '
      else if (indent === undefined) this.#result += gap
      else this.#result += this.#lineStart('', indent + indentText) || ' '
      this.#result += text.slice(attribute.start, attribute.end).replace(/[ \t\r\n]*=\s*/, '=')
      at = place.end
    }
    endOfStartTag.lastIndex = at
    const [whole = '', gap, closer] = endOfStartTag.exec(text) ?? []
    this.#result += gap && closer === '/>' ? ' />' : closer
    return at + whole.length
  }

  #lineStart(gap: string, indent: string): string {
    const {eol, indent: width} = this.#context
    return width === 0 ? '' : (lineEndsFor(gap, eol) || eol) + indent
  }
}

function endsLine(text: string, offset: number): boolean {
  const rest = /[ \t]*(?:[\r\n]|$)/y
  rest.lastIndex = offset
  return rest.test(text)
}
