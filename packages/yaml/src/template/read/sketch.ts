import type {Range} from '@redata/core'
import {type Action, search} from '../actions.ts'
import {replaceRanges} from '../placeholders.ts'

// In the patterns, U+FDD0 is a character of an action that writes, and U+FDD1 one of any other.
const lineEnd = /[\r\n]|$/g
const leading = /^[ \t\ufdd1]*/
const beforeValue =
  /^((?:-(?:[ \t]+|$))*)((?:"[^"]*"|'[^']*'|[^\s"'[{#](?:(?! #).)*?):(?:[ \t]+|$|(?=\ufdd1)))?/
const structure =
  /^[ \t\ufdd1]*(?:(?:-|---|[^\s"'#\ufdd1][^\r\n\ufdd1]*?:|"[^"\r\n]*":|'[^'\r\n]*':)(?:[ \t\ufdd0\ufdd1]|$))/gm
const content = /^[ \t\ufdd0\ufdd1]*[^\s#\ufdd0\ufdd1]/gm
const onlyActions = /^[ \t\ufdd0\ufdd1]*(?:[ \t]#[^\ufdd0\ufdd1]*)?$/

/** What can be told of a line by itself. */
export interface Line extends Range {
  text: string
  indent: number
  /** Where its first text or writing action starts. */
  contentStart: number
  /** Where the value starts, if the line has a key or a dash. */
  valueStart: number | undefined
  /** The column of that key, or else of the last dash. */
  column: number
  hasKey: boolean
  isOnlyActions: boolean
  /** From its first `[` to its last `]`. */
  brackets: Range
}

/**
 * A template with its actions blotted out, so that patterns can look at its lines before YAML does.
 * An action of several lines joins them. Questions have to come in the order of the text.
 */
export class Sketch {
  readonly text: string
  #line: Line | undefined
  #nextStructure = -1

  constructor(text: string, actions: readonly Action[]) {
    this.text = replaceRanges(text, actions, ({start, end, role}) =>
      (role === 'output' ? '\ufdd0' : '\ufdd1').repeat(end - start)
    )
  }

  lineAt(offset: number): Line {
    if (!this.#line || offset > this.#line.end) this.#line = this.#readLine(offset)
    return this.#line
  }

  /** Where the next line with a key, a dash or `---` starts. */
  structureFrom(offset: number): number {
    if (this.#nextStructure < offset)
      this.#nextStructure = search(structure, this.text, offset)?.index ?? Infinity
    return this.#nextStructure
  }

  /** Whether the next line of YAML holds children of this line's key or dash. */
  hasChildren({end, column, hasKey}: Line): boolean {
    const start = search(content, this.text, end)?.index
    if (start === undefined || this.structureFrom(end) > start) return false
    const {indent, text} = this.#readLine(start)
    return indent > column || (indent === column && hasKey && /^ *-\s/.test(text))
  }

  /** The line that holds the last text before an offset. */
  lineBefore(offset: number): Line {
    let at = offset
    while (at > 0 && /\s/.test(this.text.charAt(at - 1))) at--
    return this.#readLine(at)
  }

  #readLine(offset: number): Line {
    let start = offset
    while (start > 0 && !/[\r\n]/.test(this.text.charAt(start - 1))) start--
    const end = search(lineEnd, this.text, offset)?.index ?? offset
    const text = this.text.slice(start, end)
    const indent = text.search(/[^ ]|$/)
    const lead = leading.exec(text)?.[0].length ?? 0
    const [prefix = '', dashes = '', key] = beforeValue.exec(text.slice(lead)) ?? []
    return {
      start,
      end,
      text,
      indent,
      contentStart: start + lead,
      valueStart: prefix === '' ? undefined : start + lead + prefix.length,
      column: indent + (key ? dashes.length : dashes.lastIndexOf('-')),
      hasKey: key !== undefined,
      brackets: {start: start + text.search(/\[|$/), end: start + text.lastIndexOf(']')},
      isOnlyActions: onlyActions.test(text)
    }
  }
}
