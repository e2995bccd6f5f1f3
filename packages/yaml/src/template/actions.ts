import type {Context, Range} from '@redata/core'
import {quote} from '@redata/kit'

/** The language of a template: Go's, which Helm uses, or Jinja, which Ansible and Salt use. */
export type Dialect = 'go' | 'jinja'

/** `silent` actions, such as comments and assignments, write nothing and control nothing. */
export type Role = 'output' | 'silent' | 'open' | 'else' | 'close'

/** A `{{ … }}`, `{% … %}` or `{# … #}`. */
export interface Action extends Range {
  role: Role
  /** Whether it opens a definition, whose body is not written where it stands. */
  defines?: boolean
}

const signOfDialect =
  /(\{%[-+]?\s*[a-z_]+[\s(]|(?:^|[\r\n])[ \t]*\{#)|\{\{-?\s*(?:[.$`]|\/\*|(?:if|with|range) |(?:include|template|define|block) ")/
const openers = {go: /\{\{/g, jinja: /\{\{|\{%(?=[-+]?\s*[a-z])|(?<![^\s}])\{#/g}
const tokens = {
  go: /\}\}|\\.|"[^"\\]*(?:\\.[^"\\]*)*"|`[^`]*`|'\\?.'|["`]/gs,
  jinja: /%\}|[{}]|\\.|"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|["']/gs
}
const goComment = /\{\{-?\s*\/\*/y
const endOfGoComment = /\*\/\s*-?\}\}/g
const endOfJinjaComment = /#\}/g
const endOfRaw = /(?=\{%[-+]?\s*endraw\b)/g
const goSilent = /^\{\{-?\s*(?:\/\*|\$\w*\s*:?=|(?:fail|break|continue)\b)/
const jinjaBlock = /^(?:if|for|call|filter|block|with|autoescape|trans|raw)$/
const jinjaDefinition =
  /^\{%[-+]?\s*(?:macro\b|load_(?:yaml|json|text)\b|set\s+\w+\s*(?:\||[-+]?%\}))/

/** The first action that only one language has decides, since each may hold the other as text. */
export function dialectOf(text: string): Dialect {
  const sign = signOfDialect.exec(text)
  return sign && !sign[1] ? 'go' : 'jinja'
}

/** The actions of a text, in order. */
export function findActions(text: string, dialect: Dialect, context: Context): Action[] {
  const actions: Action[] = []
  for (let found = search(openers[dialect], text, 0); found; ) {
    const start = found.index
    const end = endOfAction(text, start, dialect)
    if (end === undefined) {
      const reason = `This ${quote(found[0])} is never closed, or has a quote in it that is not`
      context.fail('unclosed-action', reason, start)
    }
    if (actions.length >= context.limits.maxNodes) context.failLimit('maxNodes', start)
    const source = text.slice(start, end)
    actions.push({start, end, ...(dialect === 'go' ? goRole(source) : jinjaRole(source))})
    const isRaw = source.startsWith('{%') && keywordOf(source) === 'raw'
    const next = isRaw ? (search(endOfRaw, text, end)?.index ?? end) : end
    found = search(openers[dialect], text, next)
  }
  return actions
}

/** The first match of a global or sticky pattern from an offset on. */
export function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(text)
}

function endOfAction(text: string, start: number, dialect: Dialect): number | undefined {
  const isJinjaComment = text[start + 1] === '#'
  if (isJinjaComment || search(goComment, text, start)) {
    const closer = search(isJinjaComment ? endOfJinjaComment : endOfGoComment, text, start + 2)
    return closer ? closer.index + closer[0].length : undefined
  }
  const closer = text[start + 1] === '%' ? '%}' : '}}'
  // Jinja has dictionaries, whose braces may look like the end.
  let braces = 0
  for (let at = start + 2; ; ) {
    const token = search(tokens[dialect], text, at)
    if (!token || /^["'`]$/.test(token[0])) return undefined
    if (braces === 0 && text.startsWith(closer, token.index)) return token.index + 2
    if (token[0] === '{') braces++
    else if (token[0] === '}' && braces > 0) braces--
    at = token.index + token[0].length
  }
}

function keywordOf(source: string): string {
  return /^..[-+]?\s*(\w*)/.exec(source)?.[1] ?? ''
}

function goRole(source: string): Omit<Action, keyof Range> {
  const keyword = keywordOf(source)
  if (keyword === 'end') return {role: 'close'}
  if (keyword === 'else') return {role: 'else'}
  if (keyword === 'define') return {role: 'open', defines: true}
  if (/^(?:if|range|with|block)$/.test(keyword)) return {role: 'open'}
  return {role: goSilent.test(source) ? 'silent' : 'output'}
}

function jinjaRole(source: string): Omit<Action, keyof Range> {
  if (source.startsWith('{{')) return {role: 'output'}
  if (source.startsWith('{#')) return {role: 'silent'}
  const keyword = keywordOf(source)
  if (keyword.startsWith('end')) return {role: 'close'}
  if (keyword === 'else' || keyword === 'elif') return {role: 'else'}
  if (jinjaDefinition.test(source)) return {role: 'open', defines: true}
  if (jinjaBlock.test(keyword)) return {role: 'open'}
  return {role: keyword === 'include' ? 'output' : 'silent'}
}
