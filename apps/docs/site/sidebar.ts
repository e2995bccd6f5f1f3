import {readdirSync, readFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import type {DefaultTheme} from 'vitepress'
import {entryPoints, pageOf} from './entry-points.ts'
import {manual} from './places.ts'

const groups: Record<string, string[]> = {
  Start: [
    'getting-started',
    'plain-values',
    'coming-from',
    'command',
    'recipes',
    'pipelines',
    'tree'
  ],
  Formats: [
    'json',
    'xml',
    'yaml',
    'toml',
    'csv',
    'ini',
    'env',
    'properties',
    'hcl',
    'frontmatter',
    'templates',
    'mixed',
    'mappings'
  ],
  'Working with data': [
    'xpath',
    'editing',
    'formatting',
    'streaming',
    'cursor',
    'binding',
    'diff',
    'schema'
  ],
  'In depth': ['plugins', 'plugin-reference', 'messages', 'limits', 'performance', 'architecture']
}

/** The pages of the manual by their titles. One that no group names comes last. */
export function manualSidebar(): DefaultTheme.SidebarItem[] {
  const pages = readdirSync(manual)
    .filter((file) => file.endsWith('.md'))
    .map((file) => basename(file, '.md'))
  const grouped = Object.values(groups).flat()
  return Object.entries({...groups, More: pages.filter((page) => !grouped.includes(page))})
    .map(([text, names]) => ({
      text,
      items: names.filter((name) => pages.includes(name)).map(itemOf)
    }))
    .filter(({items}) => items.length > 0)
}

export function referenceSidebar(): DefaultTheme.SidebarItem[] {
  const items = entryPoints().map(({name}) => ({text: name, link: `/reference/${pageOf(name)}`}))
  return [{text: 'API reference', link: '/reference/', items}]
}

function itemOf(page: string): DefaultTheme.SidebarItem {
  const title = readFileSync(join(manual, `${page}.md`), 'utf8').match(/^# (.+)/m)?.[1] ?? page
  return {text: title.replaceAll('`', '').replaceAll('<', '&lt;'), link: `/${page}`}
}
