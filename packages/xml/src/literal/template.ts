import type {Context, Document} from '@redata/core'
import {contextFor, TreeBuilder} from '@redata/kit'
import {xmlReader} from '../read/reader.ts'
import {source} from '../source.ts'

/** The fixed part of a literal, read once. */
export interface Template {
  /** Its nodes. Their offsets point into `text`, and their names and values may contain `hole`. */
  document: Document
  /** The template as messages show it. */
  text: string
  /** The name that stands in for each embedded expression. */
  hole: string
  /** Where each of those stands. */
  holeOffsets: number[]
  context: Context
}

/** How messages show an embedded expression. */
const shownHole = `\${…}`

/** The first of a run of characters that may start a name, and that hardly any text uses. */
const firstHoleCharacter = 0x3400

const templates = new WeakMap<TemplateStringsArray, Template>()

/** The template of a call site. */
export function templateOf(strings: TemplateStringsArray): Template {
  const template = templates.get(strings) ?? readTemplate(strings)
  templates.set(strings, template)
  return template
}

function readTemplate(strings: TemplateStringsArray): Template {
  const parts = Array.isArray(strings) ? strings : []
  const text = parts.join(shownHole)
  const hole = unusedName(text)
  const plain = contextFor(text, source)
  const context: Context = {
    ...plain,
    fail: (ruleId, reason, place, related) =>
      plain.fail(ruleId, reason.replaceAll(hole, shownHole), place, related)
  }
  if (!strings?.raw) {
    const reason = 'Expected `xml` to tag a template; to read a string, use `fromXml`'
    context.fail('invalid-template', reason)
  }
  if (parts.some((part) => part === undefined)) {
    context.fail('invalid-template', 'The template has a malformed escape; double its backslash')
  }

  const builder = new TreeBuilder(context)
  const reader = xmlReader(builder, context, hole)
  reader.write(parts.join(hole))
  reader.end()
  return {document: builder.take() as Document, text, hole, holeOffsets: offsetsOf(parts), context}
}

/** A name that text lacks. It is as long as `shownHole`, so that offsets hold for both. */
function unusedName(text: string): string {
  let code = firstHoleCharacter
  while (text.includes(String.fromCharCode(code))) code++
  return String.fromCharCode(code).repeat(shownHole.length)
}

function offsetsOf(parts: readonly string[]): number[] {
  let offset = -shownHole.length
  return parts.slice(0, -1).map((part) => {
    offset += shownHole.length + part.length
    return offset
  })
}
