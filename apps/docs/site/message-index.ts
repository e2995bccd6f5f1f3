import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {createMarkdownRenderer} from 'vitepress'
import {table} from './markdown-table.ts'
import {manual, sourceUrl, staged} from './places.ts'
import {plainMarkdown} from './plain-markdown.ts'

/** A page that links each `ruleId` to its rows in the manual. */
export async function messageIndex(): Promise<string> {
  const md = await createMarkdownRenderer(staged, plainMarkdown(sourceUrl))
  const links = new Map<string, string[]>()
  for (const page of readdirSync(manual).filter((name) => name.endsWith('.md'))) {
    const text = readFileSync(join(manual, page), 'utf8')
    const title = /^# (.+)/m.exec(text)?.[1]
    for (const part of md
      .parse(text, {relativePath: page})
      .flatMap(({children}) => children ?? [])) {
      const id = part.attrGet('id')
      if (!id?.startsWith('rule-')) continue
      links.set(part.content, [...(links.get(part.content) ?? []), `[${title}](${page}#${id})`])
    }
  }
  const rows = [...links]
    .sort(([left], [right]) => left.localeCompare(right, 'en'))
    .map(([ruleId, pages]) => [`\`${ruleId}\``, pages.join(', ')])
  return `---
search: false
---

# Index of messages

Each [message](messages.md) ends with its id in brackets.

${table(['Id', 'Explained in'], rows)}`
}
