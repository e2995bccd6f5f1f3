import type {Context, Reader, Sink, Value} from '@redata/core'
import {walk} from '@redata/kit'
import {Parser} from './parser.ts'

/** Gathers the chunks of a text, and sends the parser's own nodes, which spares `read`'s copy. */
export function tomlReader(out: Sink, context: Context): Reader {
  const chunks: string[] = []
  let size = 0
  return {
    write(text) {
      size += text.length
      if (size > context.limits.maxSize) context.failLimit('maxSize')
      chunks.push(text)
    },
    end: () => walk(new Parser(chunks.join(''), context).document(), out)
  }
}

/** Reads a lone value, or the text of a table. `[1]` and `["a"]` alone are arrays, not headers. */
export function readValue(text: string, context: Context): Value {
  const parser = new Parser(text, context)
  return isTableText(text) ? (parser.document().children[0] as Value) : parser.loneValue()
}

function isTableText(text: string): boolean {
  const skeleton = text
    .replace(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*/g, (token) => (token[0] === '#' ? '' : '0'))
    .replace(/[ \t\r]|\b(?:true|false|inf|nan)\b/g, (token) => (token.trim() ? '0' : ''))
    .trim()
  // Nothing, a pair, a header that no array could be, or any header with more lines below it.
  return /^(?:$|[\w.-]+=|\[\[?[A-Za-z_]|\[\[?[\w.-]+\]\]?\n+[\w[-])/.test(skeleton)
}
