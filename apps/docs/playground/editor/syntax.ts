import {xml} from '@codemirror/lang-xml'
import {yaml} from '@codemirror/lang-yaml'
import {
  HighlightStyle,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting
} from '@codemirror/language'
import type {Extension} from '@codemirror/state'
import {tags} from '@lezer/highlight'

export const colours = syntaxHighlighting(
  HighlightStyle.define([
    {tag: [tags.propertyName, tags.tagName], color: 'var(--syntax-name)'},
    {tag: [tags.string, tags.attributeValue], color: 'var(--syntax-string)'},
    {tag: [tags.number, tags.bool, tags.null, tags.character], color: 'var(--syntax-literal)'},
    {tag: [tags.attributeName, tags.labelName, tags.typeName], color: 'var(--syntax-label)'},
    {tag: [tags.comment, tags.meta, tags.punctuation], color: 'var(--syntax-quiet)'}
  ])
)

/** Colours text by the first pattern that matches, and does not check its grammar. */
function byPatterns(patterns: ReadonlyArray<[RegExp, string | null]>): Extension {
  function token(stream: StringStream): string | null {
    const found = patterns.find(([pattern]) => stream.match(pattern))
    if (!found) stream.next()
    return found?.[1] ?? null
  }
  return StreamLanguage.define({token})
}

const xpath = byPatterns([
  [/^(?:"[^"]*"?|'[^']*'?)/, 'string'],
  [/^\d[\d.]*/, 'number'],
  [/^[@$][\p{L}\w.:-]*/u, 'attributeName'],
  [/^\p{L}[\p{L}\w.-]*/u, 'tagName']
])

// CodeMirror's JSON grammar knows neither comments nor several documents, and redata reads both.
const json = byPatterns([
  [/^"(?:[^"\\]|\\.)*"(?=\s*:)/, 'propertyName'],
  [/^"(?:[^"\\]|\\.)*"?/, 'string'],
  [/^(?:\/\/.*|\/\*.*?(?:\*\/|$))/, 'comment'],
  [/^(?:-?\d[\d.e+-]*|true|false|null)/i, 'number'],
  [/^[[\]{},:]/, 'punctuation']
])

// Most other formats are lines of keys and values, under headings in brackets.
const keysAndValues = byPatterns([
  [/^(?:"(?:[^"\\]|\\.)*"|'[^']*')/, 'string'],
  [/^#\s.*/, 'comment'],
  [/^\[+[\w." -]+\]+\s*$/, 'labelName'],
  [/^[\w.-]+(?=\s*=|:\s)/, 'propertyName'],
  [/^(?:-?\d[\d.]*|true|false)(?![\w-])/, 'number'],
  [/^[\p{L}\w.-]+/u, null]
])

const languages = new Map<string | undefined, Extension>([
  ['json', json],
  ['jsonc', json],
  ['jsonl', json],
  ['xml', xml({autoCloseTags: false})],
  ['yaml', yaml()],
  ['xpath', xpath]
])

export function languageOf(name: string | undefined): Extension {
  return languages.get(name) ?? (name ? keysAndValues : [])
}
