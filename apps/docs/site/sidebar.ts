import {readdirSync, readFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import type {DefaultTheme} from 'vitepress'
import {entryPoints, pageOf} from './entry-points.ts'
import {manual, staged} from './places.ts'

const groups: Record<string, string> = {
  Start: 'getting-started command recipes',
  'Find values': 'querying xpath streaming',
  'Change files': 'editing-files formatting splitting',
  'Compare and check': 'comparing three-way-merge schema',
  Formats: 'json yaml toml xml mappings csv ini env properties hcl frontmatter templates mixed',
  'Use it from JavaScript': 'plain-values coming-from editing binding cursor diff tree pipelines',
  'Add a format': 'plugins plugin-reference',
  'Look up': 'flags messages message-index limits performance architecture'
}

/** The pages of the manual by their titles, in groups by task. */
export function manualSidebar(): DefaultTheme.SidebarItem[] {
  const grouped = Object.values(groups).flatMap((pages) => pages.split(' '))
  for (const file of readdirSync(manual)) {
    if (file.endsWith('.md') && !grouped.includes(basename(file, '.md')))
      console.warn(`docs/${file} is in no group of apps/docs/site/sidebar.ts`)
  }
  return Object.entries(groups).map(([text, pages]) => ({
    text,
    items: pages.split(' ').map(itemOf)
  }))
}

export function referenceSidebar(): DefaultTheme.SidebarItem[] {
  const items = entryPoints().map(({name}) => ({text: name, link: `/reference/${pageOf(name)}`}))
  return [{text: 'API reference', link: '/reference/', items}]
}

function itemOf(page: string): DefaultTheme.SidebarItem {
  const title = readFileSync(join(staged, `${page}.md`), 'utf8').match(/^# (.+)/m)?.[1] ?? page
  return {text: title.replaceAll('`', '').replaceAll('<', '&lt;'), link: `/${page}`}
}
