import type {Comment, EditContext, Nodes, Value} from '@redata/core'
import {isParent} from '@redata/core'
import {eachNode, rangeOf} from '@redata/kit'
import {spellingOf} from '../nodes.ts'
import type {Style} from '../write/printer.ts'
import type {Source} from './source.ts'

/** The habits of the text that is edited, and the old text of whatever moves within it. */
export class SourceStyle implements Style {
  readonly eol: string
  readonly unit: string
  readonly commentMarker: string
  /** The comments of the original that have been written somewhere else. */
  readonly movedComments: Set<Nodes> = new Set()
  readonly #source: Source
  #byRange: Map<string, Nodes> | undefined

  constructor(source: Source) {
    const {text, context} = source
    this.#source = source
    this.eol = source.eol
    this.unit = unitOf(context)
    this.commentMarker = /^[ \t]*(#|\/\/)/m.exec(text)?.[1] ?? '#'
  }

  comment(comment: Comment): string | undefined {
    const old = this.#find(comment)
    if (!old) return undefined
    this.movedComments.add(old)
    return this.#source.textOf(old)
  }

  value(node: Value, indent: string): string | undefined {
    const old = this.#find(node)
    if (!old || spellingOf(old) !== undefined) return undefined
    const text = this.#source.textOf(old)
    if (!isParent(old)) return text.includes('\n') ? undefined : text
    return /^[[{]/.test(text) ? this.#indented(old, text, indent) : undefined
  }

  body(node: Value, indent: string): string | undefined {
    const source = this.#source
    const old = this.#find(node)
    if (old?.type !== 'object' || source.text[rangeOf(old).start] === '{') return undefined
    return this.#indented(old, source.text.slice(source.headerOf(old).brace, old.end), indent)
  }

  /** Nothing if the text has a string or a comment over several lines, which an indent would change. */
  #indented(old: Nodes, text: string, indent: string): string | undefined {
    const source = this.#source
    const before = source.indentAt(rangeOf(old).start)
    if (before === indent) return text
    let isSafe = true
    eachNode(old, (node) => {
      isSafe &&= isParent(node) || !source.textOf(node).includes('\n')
    })
    return isSafe
      ? text.replace(new RegExp(`\n${before}(?![\r\n])`, 'g'), `\n${indent}`)
      : undefined
  }

  /** The node of the original that this one is, if it is unchanged. */
  #find(node: Nodes): Nodes | undefined {
    if (node.start === undefined) return undefined
    const {tree, context} = this.#source
    if (!this.#byRange) {
      const byRange = new Map<string, Nodes>()
      const top = tree.children[0]?.children[0]
      // A block has the range of the objects for its labels, and comes after them.
      eachNode(tree, (old) => old !== top && void byRange.set(keyOf(old), old))
      this.#byRange = byRange
    }
    const old = this.#byRange.get(keyOf(node))
    return old && context.isSame(old, node) ? old : undefined
  }
}

/** One level of indentation, as the first block or literal of several lines has it. */
export function unitOf({text, indentText}: EditContext): string {
  return /^[^\s#/][^\n]*[{[]\r?\n([ \t]+)\S/m.exec(text)?.[1] ?? indentText
}

function keyOf({type, start, end}: Nodes): string {
  return `${type} ${start} ${end}`
}
