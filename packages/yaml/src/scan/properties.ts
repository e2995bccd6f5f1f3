import {quote} from '@redata/kit'
import {coreTagPrefix} from '../schema/tags.ts'
import {
  AMPERSAND,
  BANG,
  COMMA,
  endsIndicator,
  GREATER_THAN,
  isBlank,
  isCloser,
  LESS_THAN
} from './characters.ts'
import type {Source} from './source.ts'
import type {Properties} from './token.ts'

/** The prefix that a document's `%TAG` directives give each handle. */
export type TagHandles = ReadonlyMap<string, string>

const defaultPrefixes: Readonly<Record<string, string>> = {'!': '!', '!!': coreTagPrefix}
const shorthandTag = /^(!(?:[\da-z-]*!)?)([\w%#;/?:@&=+$.~*'()-]+)$/i
const verbatimTag = /^!<([\w%#;/?:@&=+$,.!~*'()[\]-]+)>$/

/** Scans the anchor or tag at `start`, and the other if it follows on the same line. */
export function scanProperties(
  source: Source,
  start: number,
  inFlow: boolean,
  handles: TagHandles
): Properties {
  let properties = scanProperty(source, start, inFlow, handles)
  for (;;) {
    const index = source.afterWhite(properties.end - source.offset)
    if (source.at(index) !== AMPERSAND && source.at(index) !== BANG) return properties
    properties = joinProperties(source, properties, scanProperty(source, index, inFlow, handles))
  }
}

function scanProperty(
  source: Source,
  start: number,
  inFlow: boolean,
  handles: TagHandles
): Properties {
  const isTag = source.at(start) === BANG
  const end = isTag ? tagEnd(source, start) : nameEnd(source, start)
  const next = source.at(end)
  if (!isBlank(next) && !(inFlow && (next === COMMA || isCloser(next)))) {
    const reason = `Unexpected ${quote(source.character(end))} in ${isTag ? 'a tag' : 'an anchor'}; add a space, or put the whole value in quotes`
    source.fail('unexpected-character', reason, source.offset + end)
  }
  return {
    anchor: isTag ? undefined : source.text.slice(start + 1, end),
    tag: isTag ? resolveTag(source, start, end, handles) : undefined,
    start: source.offset + start,
    end: source.offset + end
  }
}

/** Puts together properties of one value that stand apart. */
export function joinProperties(
  source: Source,
  first: Properties,
  second: Properties | undefined
): Properties {
  if (!second) return first
  for (const name of ['anchor', 'tag'] as const) {
    if (first[name] === undefined || second[name] === undefined) continue
    const reason = `Unexpected second ${name}; a value can have only one`
    source.fail('repeated-property', reason, second.start, first.start)
  }
  return {
    anchor: first.anchor ?? second.anchor,
    tag: first.tag ?? second.tag,
    start: first.start,
    end: second.end
  }
}

/** The end of the anchor or alias whose `&` or `*` is at `start`. */
export function nameEnd(source: Source, start: number): number {
  const end = wordEnd(source, start)
  if (end === start + 1) {
    const reason = `Unexpected ${quote(source.character(start))} without a name; if it is text, put it in quotes`
    source.fail('unexpected-character', reason, source.offset + start)
  }
  source.checkUnquoted(start, end)
  return end
}

function wordEnd(source: Source, start: number): number {
  let end = start + 1
  while (!endsIndicator(source.at(end), true)) end++
  return end
}

function tagEnd(source: Source, start: number): number {
  if (source.at(start + 1) !== LESS_THAN) return wordEnd(source, start)
  let end = start + 2
  while (!isBlank(source.at(end)) && source.at(end - 1) !== GREATER_THAN) end++
  return end
}

function resolveTag(source: Source, start: number, end: number, handles: TagHandles): string {
  const written = source.text.slice(start, end)
  if (written === '!') return written
  const place = {start: source.offset + start, end: source.offset + end}
  const [, handle, suffix] = shorthandTag.exec(written) ?? []
  const prefix = handle === undefined ? '' : (handles.get(handle) ?? defaultPrefixes[handle])
  if (prefix === undefined) {
    const reason = `Unknown tag handle in ${quote(written)}; declare it with \`%TAG\` above this document`
    source.fail('unknown-tag-handle', reason, place)
  }
  const rest = suffix ?? verbatimTag.exec(written)?.[1]
  const tag = rest === undefined ? undefined : decodeUri(prefix + rest)
  if (tag !== undefined) return tag
  const reason = `Invalid tag ${quote(written)}; if it is text, put it in quotes`
  return source.fail('invalid-tag', reason, place)
}

function decodeUri(text: string): string | undefined {
  try {
    return decodeURIComponent(text)
  } catch {
    return undefined
  }
}
