import {defineConfig} from 'vitepress'
import {base, output, sourceUrl, staged} from '../site/places.ts'
import {plainMarkdown} from '../site/plain-markdown.ts'
import {search} from '../site/search.ts'
import {manualSidebar, referenceSidebar} from '../site/sidebar.ts'

export default defineConfig({
  title: 'redata',
  description: 'Query, edit, convert and check structured files without damaging them',
  lang: 'en',
  base,
  srcDir: staged,
  outDir: output,
  head: [['link', {rel: 'icon', type: 'image/svg+xml', href: `${base}logo.svg`}]],
  // The build checks the finished pages, where it also sees links to headings and in the theme.
  ignoreDeadLinks: true,
  markdown: plainMarkdown(sourceUrl),
  themeConfig: {
    logo: {src: '/logo.svg', alt: ''},
    nav: [
      {text: 'Manual', link: '/getting-started', activeMatch: '^/(?!reference/|playground|$)'},
      {text: 'Reference', link: '/reference/', activeMatch: '^/reference/'},
      {text: 'Playground', link: '/playground'},
      ...(sourceUrl ? [{text: 'Source', link: sourceUrl}] : [])
    ],
    sidebar: {'/reference/': referenceSidebar(), '/': manualSidebar()},
    outline: [2, 3],
    search: {provider: 'local', options: search}
  },
  vite: {
    resolve: {conditions: ['redata-source']},
    // As a string, this keeps Vite from reading our tsconfig files, whose target it does not know.
    esbuild: {tsconfigRaw: '{"compilerOptions": {"verbatimModuleSyntax": true}}'},
    // The largest chunk is the index for search, which is loaded only when someone searches.
    build: {target: 'es2022', chunkSizeWarningLimit: 1500},
    worker: {format: 'es'}
  }
})
