import {readdirSync, readFileSync} from 'node:fs'
import {join, sep} from 'node:path'

const origin = 'http://site.invalid'

/** The links of a built site that lead to no file, or to no heading in it. */
export function brokenLinks(folder: string, base: string): string[] {
  const files = readdirSync(folder, {recursive: true, encoding: 'utf8'})
  const pages = new Map(
    files.map((file) => {
      const html = file.endsWith('.html') ? readFileSync(join(folder, file), 'utf8') : ''
      return [base + file.replaceAll(sep, '/'), {html, ids: new Set(valuesOf('id', html))}]
    })
  )

  function leadsSomewhere(url: URL): boolean {
    if (url.origin !== origin) return true
    const target = pages.get(decodeURIComponent(url.pathname).replace(/\/$/, '/index.html'))
    const id = decodeURIComponent(url.hash.slice(1))
    return target !== undefined && (id === '' || target.ids.has(id))
  }

  return [...pages].flatMap(([path, {html}]) =>
    [...new Set(valuesOf('href', html))]
      .filter((href) => !leadsSomewhere(new URL(href, origin + path)))
      .map((href) => `${path}: the link to ${href} is broken`)
  )
}

/** The ids that a page of a built site has more than once. */
export function repeatedIds(folder: string): string[] {
  const files = readdirSync(folder, {recursive: true, encoding: 'utf8'})
  return files
    .filter((file) => file.endsWith('.html'))
    .flatMap((file) => {
      const ids = valuesOf('id', readFileSync(join(folder, file), 'utf8'))
      const repeated = new Set(ids.filter((id, index) => ids.indexOf(id) < index))
      return [...repeated].map((id) => `${file}: the id ${id} is repeated`)
    })
}

function valuesOf(attribute: string, html: string): string[] {
  const inTags = new RegExp(`<[a-z][^<>]*? ${attribute}="([^"]*)"`, 'g')
  return Array.from(html.matchAll(inTags), ([, value = '']) => value)
}
