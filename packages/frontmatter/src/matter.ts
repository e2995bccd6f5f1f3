import type {Context, Format, Range} from '@redata/core'
import {tomlFormat} from '@redata/toml'
import {yamlFormat} from '@redata/yaml'

/** The text between two fences, and the format that they stand for. */
export interface Matter extends Range {
  format: Format
}

const opening = /^\s*^(---|\+\+\+)[ \t]*(yaml|toml)?[ \t]*(?:\r\n?|\n)/my
const closings = {'---': /^(?:---|\.\.\.)[ \t]*$/m, '+++': /^\+\+\+[ \t]*$/m}

/** The format of a page's front matter, or of the one that it would get. */
export function formatOf(text: string): Format {
  const [, fence, language] = openingOf(text) ?? []
  return fence === '+++' || language === 'toml' ? tomlFormat : yamlFormat
}

export function matterOf(text: string, context: Context): Matter | undefined {
  const [line, fence] = openingOf(text) ?? []
  if (line === undefined) return undefined
  const length = text.slice(line.length).search(closings[fence as keyof typeof closings])
  if (length === -1) {
    const reason = `The front matter never ends, expected a line with only \`${fence}\``
    context.fail('unclosed-front-matter', reason, line.indexOf(fence as string))
  }
  return {format: formatOf(text), start: line.length, end: line.length + length}
}

/** A TOML string of several lines is not indented, so one of them may look like the page's fence. */
export function refuseFence(matter: string, page: string, context: Context): void {
  if (formatOf(page) !== tomlFormat) return
  const line = closings[openingOf(page)?.[1] as keyof typeof closings].exec(matter)?.[0].trimEnd()
  if (line === undefined) return
  const reason = `A line of \`${line}\` in a value would end the front matter`
  context.fail('fence-in-front-matter', reason)
}

/** Hugo and Hexo also take JSON at the top of a page. New fences above it would make it body text. */
export function refuseJson(page: string, context: Context): void {
  if (!/^(?:\{|;;;)\s*"[^"\r\n]*"\s*:/.test(page)) return
  const reason = 'This page starts with front matter in JSON, which is not read; change it by hand'
  context.fail('json-front-matter', reason, 0)
}

function openingOf(text: string): RegExpExecArray | null {
  opening.lastIndex = 0
  return opening.exec(text)
}
