import type {Commented, Document, Format, Nodes, Origin, Root} from '@redata/core'
import {copyTree, Differ, eachNode, isMessage} from '@redata/core/internal'
import type {InputOptions} from '../input/input.ts'

/** How far to look for the ends of a line. A minified file is one line, for every record. */
const reach = 4096

/** An input that has been read whole, and is to be cut up. */
export interface Whole {
  format: Format
  origin: Origin
  options: InputOptions
  /** Its documents, or its records as documents. */
  parts: readonly Document[]
}

/** The bytes of one document, if they mean the same on their own. No text lies between two. */
export function documentBytes(whole: Whole, index: number): Uint8Array | undefined {
  const {format, origin, parts} = whole
  const {text} = origin
  const marker = format.definition.separator?.('x').trimEnd()
  function cutBefore(at: number): number {
    const {start = text.length, comments} = parts[at] ?? {}
    if (at === 0 || at === parts.length) return at === 0 ? 0 : text.length
    if (marker === undefined) return startOfIndent(text, Math.min(start, firstStart(comments)))
    // Without a marker of its own, a document starts below the one that ends the last.
    return text.startsWith(marker, start) ? start : text.indexOf('\n', parts[at - 1]?.end) + 1
  }

  const cut = text.slice(cutBefore(index), cutBefore(index + 1))
  const firstLine = /^.*\r?\n/.exec(cut)?.[0] ?? ''
  const bare = marker && firstLine.trimEnd() === marker ? cut.slice(firstLine.length) : cut
  for (const candidate of new Set([bare, cut])) {
    const tree = readBack(whole, candidate)
    if (tree && isSame(withoutComments(tree.children[0]), withoutComments(parts[index])))
      return encode(whole, tree)
  }
  return undefined
}

/** The bytes of one record, less its indent, if they mean the same on their own. */
export function recordBytes(whole: Whole, index: number): Uint8Array | undefined {
  const {format, origin, parts} = whole
  const record = parts[index]?.children[0]
  if (record?.start === undefined || record.end === undefined) return undefined
  const {body, remark} = textOf(record, origin.text)
  const lineEnd = body.endsWith('\n')
    ? ''
    : (/\r?\n/.exec(origin.text.slice(0, 1 << 16))?.[0] ?? '\n')
  const own = body + lineEnd
  for (const candidate of new Set([body + remark + lineEnd, own])) {
    const alone = readBack(whole, candidate)
    if (!alone || !isSame(withoutComments(contentOf(alone)), withoutComments(record))) continue
    if (commentCount(alone) < commentCount(record)) return undefined
    // Without the declaration of its file, XML is read as UTF-8.
    return format.definition.declaredEncoding ? Buffer.from(candidate) : encode(whole, alone)
  }
  // A row means what it did only under the header of its table.
  const header = origin.text.slice(0, parts[0]?.start)
  const table = format.definition.oneDocument ? readBack(whole, header + own) : undefined
  const list = table && contentOf(table)
  const isRow = list?.type === 'array' && list.children.length === 1
  return table && isRow && isSame(list.children[0], record) ? encode(whole, table) : undefined
}

/** The lines of a record and of its comments, moved to the margin, and what may be a comment after it. */
function textOf(record: Nodes, text: string): {body: string; remark: string} {
  const {start = 0, end = 0} = record
  const before = text.slice(Math.max(start - reach, 0), start)
  const lineStart = start - before.length + before.lastIndexOf('\n') + 1
  let last = end
  eachNode(record, (node) => {
    if (node.type === 'comment') last = Math.max(last, node.end ?? 0)
  })
  const first = firstStart((record as Commented).comments)
  const above = first < lineStart ? text.slice(first, lineStart).replace(/^[ \t]+/gm, '') : ''
  const body = text.slice(start, last)
  // In markup an indent is text, and so part of what the record means.
  const moved = record.type === 'element' ? body : withoutIndent(body, start - lineStart)
  const [rest = ''] = /^[ \t]+\S.*/.exec(text.slice(last, last + reach)) ?? []
  return {body: above + moved, remark: body.endsWith('\n') || rest.length === reach ? '' : rest}
}

/** Takes from each line but the first the indent that they share, up to `most`. */
function withoutIndent(text: string, most: number): string {
  let shared = most
  for (const [indent] of text.matchAll(/(?<=\n)[ \t]*(?=\S)/g))
    shared = Math.min(shared, indent.length)
  return text.replace(/(?<=\n)[ \t]+/g, (indent) => indent.slice(shared))
}

function firstStart(comments: Commented['comments']): number {
  return comments?.before?.[0]?.start ?? Number.POSITIVE_INFINITY
}

function startOfIndent(text: string, offset: number): number {
  let start = offset
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  return offset < text.length && text[start - 1] === '\n' ? start : offset
}

function readBack({format, options}: Whole, text: string): Root | undefined {
  try {
    const tree = format.parse(text, {...options, encoding: undefined, onMessage: undefined})
    return tree.children.length === 1 ? tree : undefined
  } catch (error) {
    if (isMessage(error)) return undefined
    throw error
  }
}

function encode({format, origin: {encoding, encodingLabel, bom}}: Whole, tree: Root): Uint8Array {
  const origin = tree.origin && {...tree.origin, encoding, encodingLabel, bom}
  if (encoding === 'utf-8') return Buffer.from((bom ? '\ufeff' : '') + origin?.text)
  return format.toBytes({...tree, origin})
}

function contentOf(tree: Root): Nodes | undefined {
  return tree.children[0]?.children[0]
}

function isSame(left: Nodes | undefined, right: Nodes | undefined): boolean {
  return left !== undefined && right !== undefined && new Differ().same(left, right)
}

/** Which node a comment belongs to may change with the cut, though it stays in the text. */
function withoutComments(node: Nodes | undefined): Nodes | undefined {
  return node && copyTree(node, (each) => ({...each, comments: undefined}))
}

function commentCount(tree: Nodes): number {
  let count = 0
  eachNode(tree, ({type}) => {
    if (type === 'comment') count++
  })
  return count
}
