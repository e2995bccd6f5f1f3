import type {MarkdownRenderer} from 'vitepress'

type Token = ReturnType<MarkdownRenderer['parse']>[number]

/** The generated page of commands and flags. */
export const flagsPage = 'flags.md'

/**
 * Labels each cell with its column, for the stacked layout on phones. Also gives an id to the first
 * row of each `ruleId` (`rule-invalid-bytes`) and of each flag in their reference (`flag--from`).
 */
export function annotateTables(md: MarkdownRenderer): void {
  md.core.ruler.push('annotate-tables', ({tokens, env}) => {
    const taken = new Set<string>()
    let labels: string[] = []
    let column = 0
    for (const [index, token] of tokens.entries()) {
      const parts = tokens[index + 1]?.children ?? []
      if (token.type === 'table_open') labels = []
      if (token.type === 'tr_open') column = 0
      if (token.type === 'th_open') labels.push(parts.map(({content}) => content).join(''))
      if (token.type !== 'td_open') continue
      const label = labels[column++] ?? ''
      if (labels.length > 2 && label !== '') token.attrSet('data-label', label)
      for (const part of parts) {
        const id = idOf(part, label, env.relativePath)
        if (id === undefined || taken.has(id)) continue
        taken.add(id)
        part.attrSet('id', id)
      }
    }
  })
}

function idOf({type, content}: Token, label: string, page: string): string | undefined {
  if (type !== 'code_inline') return
  if (label === 'ruleId' && /^[\w-]+$/.test(content)) return `rule-${content}`
  if (label === 'Flag' && page === flagsPage) return `flag${/--[\w-]+/.exec(content)?.[0]}`
  return undefined
}
