import type {DefaultTheme} from 'vitepress'

/** VitePress sends `tokenize` and `boostDocument` to the browser as text, so they stand alone. */
export const search: DefaultTheme.LocalSearchOptions = {
  _render(source, env, md) {
    const html = md.render(source, env)
    if (env.frontmatter?.search === false) return ''
    return html
      .split(/(?=<h[1-6] )/)
      .map(withRowsAsSections)
      .join('')
  },
  miniSearch: {
    options: {
      // A flag or an id counts as a whole too, so that its own row beats pages that have its words.
      tokenize: (text) => [
        ...(text.match(/[\p{L}\p{N}]+/gu) ?? []),
        ...(text.match(/--\w[\w-]*|\w+(?:-\w+)+/g) ?? [])
      ]
    },
    searchOptions: {
      combineWith: 'AND',
      // The manual comes first, except for a name such as `fromYaml`, which is no ordinary word.
      boostDocument: (id, term, stored) => {
        const name = String(stored?.title).replace('()', '')
        const isNamed = /[a-z][A-Z]/.test(name) && name.toLowerCase() === term
        return id.includes('/reference/') && !isNamed ? 0.2 : 1
      }
    }
  }
}

/** Search only leads to headings, so each row that has an id is indexed as if it had one. */
function withRowsAsSections(section: string): string {
  const level = Math.min(Number(/^<h(\d)/.exec(section)?.[1] ?? 1) + 1, 6)
  let rows = ''
  const rest = section.replace(/<tr>.*?<\/tr>/gs, (row) => {
    const anchors = [...row.matchAll(/<code id="([^"]+)">(.*?)<\/code>/g)]
    for (const [, id, name] of anchors)
      rows += `<h${level}>${name}<a href="#${id}"></a></h${level}>\n${row}\n`
    return anchors.length > 0 ? '' : row
  })
  return rest + rows
}
