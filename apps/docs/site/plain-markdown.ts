import {existsSync} from 'node:fs'
import {join, posix} from 'node:path'
import {slug} from 'github-slugger'
import type {MarkdownOptions, MarkdownRenderer} from 'vitepress'
import {annotateTables} from './annotate-tables.ts'
import {repository} from './places.ts'

/** Line breaks in tables, and the anchors that typedoc gives to rows. */
const allowedTag = /^<(?:br ?\/?|a(?: id="[^"<>]*")?|\/a)>$/

/**
 * Reads pages as a repository host does, where VitePress would read them as Vue templates.
 * `sourceUrl` is where the repository's files can be browsed.
 */
export function plainMarkdown(sourceUrl: string | undefined): MarkdownOptions {
  return {
    anchor: {slugify: slug},
    attrs: {disable: true},
    theme: {light: 'github-light-default', dark: 'github-dark-default'},
    config(md) {
      md.disable(['emoji', 'html_block', 'snippet'])
      keepTextAsText(md)
      captionFences(md)
      copyOnlyCommands(md)
      annotateTables(md)
      dropRepeatedAnchors(md)
      redirectOutsideLinks(md, sourceUrl)
    }
  }
}

function keepTextAsText(md: MarkdownRenderer): void {
  md.renderer.rules.html_inline = (tokens, index) => {
    const {content = '', meta} = tokens[index] ?? {}
    if (content.startsWith('<!--')) return ''
    return meta?.isPermalinkSymbol || allowedTag.test(content)
      ? content
      : md.utils.escapeHtml(content)
  }
  const render = md.render.bind(md)
  md.render = (source, env) => render(source, env).replaceAll('{{', '&#123;&#123;')
}

function captionFences(md: MarkdownRenderer): void {
  const {fence} = md.renderer.rules
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const title = tokens[index]?.info.match(/ title="([^"]*)"/)?.[1]
    const code = fence?.(tokens, index, ...rest) ?? ''
    if (title === undefined) return code
    return `<figure class="file"><figcaption>${md.utils.escapeHtml(title)}</figcaption>${code}</figure>`
  }
}

/** The copy button takes a block's text, less what is marked. So a session gets a hidden copy of its commands. */
function copyOnlyCommands(md: MarkdownRenderer): void {
  const {fence} = md.renderer.rules
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const {info = '', content = ''} = tokens[index] ?? {}
    const html = fence?.(tokens, index, ...rest) ?? ''
    if (info.trim() !== 'console') return html
    const commands = content.match(/(?<=^\$ )(?:.*\\\n)*.*/gm) ?? []
    const hidden = `<span hidden>${md.utils.escapeHtml(commands.join('\n'))}</span>`
    return html
      .replace('<code', '<code class="vp-copy-ignore"')
      .replace('</code>', () => `</code>${hidden}`)
  }
}

/** typedoc's anchor for `edit` is also the id of its heading, and overloads share one. */
function dropRepeatedAnchors(md: MarkdownRenderer): void {
  md.core.ruler.push('repeated-anchors', ({tokens}) => {
    const taken = new Set(tokens.map((token) => token.attrGet('id')))
    for (const token of tokens.flatMap(({children}) => children ?? [])) {
      const id = token.type === 'html_inline' && /^<a id="(.*)">$/.exec(token.content)?.[1]
      if (!id) continue
      if (taken.has(id)) token.content = '<a>'
      taken.add(id)
    }
  })
}

/**
 * A link to another file of the repository goes to `sourceUrl`, or without one keeps only its text.
 * One to a missing file is left for the check of links to find.
 */
function redirectOutsideLinks(md: MarkdownRenderer, sourceUrl: string | undefined): void {
  md.core.ruler.push('outside-links', ({tokens, env}) => {
    const inline = tokens.flatMap(({children}) => children ?? [])
    for (const [index, open] of inline.entries()) {
      const href = open.type === 'link_open' ? open.attrGet('href') : undefined
      if (!href?.startsWith('../')) continue
      const path = posix.join('docs', posix.dirname(env.relativePath ?? ''), href)
      const file = join(repository, decodeURIComponent(path.replace(/#.*/, '')))
      if (path.startsWith('docs/') || !existsSync(file)) continue
      if (sourceUrl) {
        open.attrSet('href', `${sourceUrl.replace(/\/$/, '')}/${path}`)
        continue
      }
      const close = inline.slice(index).find(({type}) => type === 'link_close')
      for (const token of [open, close]) Object.assign(token ?? {}, {type: 'text', content: ''})
    }
  })
}
