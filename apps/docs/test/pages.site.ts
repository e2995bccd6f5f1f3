import {mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {createMarkdownRenderer, disposeMdItInstance} from 'vitepress'
import {describe, expect, onTestFinished, test} from 'vitest'
import {brokenLinks, repeatedIds} from '../site/page-faults.ts'
import {output, staged} from '../site/places.ts'
import {plainMarkdown} from '../site/plain-markdown.ts'
import {page, visitBeforeEach} from './browser.ts'

async function render(markdown: string, sourceUrl?: string): Promise<string> {
  disposeMdItInstance()
  const renderer = await createMarkdownRenderer(staged, plainMarkdown(sourceUrl))
  return renderer.render(markdown, {relativePath: 'page.md'})
}

describe('Markdown', () => {
  test('tags and braces stay text', async () => {
    const html = await render('<script>a</script>\n\n<root> {{ b }} `{{ c }}` :x: {d}')
    expect(html).toContain('&lt;script&gt;a&lt;/script&gt;')
    expect(html).toContain('&lt;root&gt;')
    expect(html).toContain(':x: {d}')
    expect(html).not.toContain('{{')
  })

  test('a fence shows its title', async () => {
    const html = await render('```yaml title="a&b.yaml"\na: 1\n```')
    expect(html).toContain('<figcaption>a&amp;b.yaml</figcaption><div class="language-yaml')
  })

  test('headings have the anchors that a repository host gives them', async () => {
    expect(await render('## 1.0, `a.b` and c')).toContain('id="10-ab-and-c"')
  })

  test('a link out of the manual goes to the repository, or keeps only its text', async () => {
    const markdown = '[Rules](../CONTRIBUTING.md#rules)'
    expect(await render(markdown)).toBe('<p>Rules</p>\n')
    expect(await render(markdown, 'https://example.com/main/')).toContain(
      'href="https://example.com/main/CONTRIBUTING.md#rules"'
    )
    expect(await render('[Gone](../gone.md)')).toContain('href="./../gone.html"')
  })
})

test('links to missing pages and headings are found', () => {
  const folder = mkdtempSync(join(tmpdir(), 'redata-site-'))
  onTestFinished(() => rmSync(folder, {recursive: true}))
  const links = ['./', '#top', '/site/#top', 'https://example.com/', 'gone.html', '#gone', '/']
  const html = links.map((href) => `<a class="link" href="${href}">a</a>`).join('')
  writeFileSync(join(folder, 'index.html'), `<h1 id="top">href="text"</h1>${html}`)
  expect(brokenLinks(folder, '/site/')).toEqual(
    ['gone.html', '#gone', '/'].map((href) => `/site/index.html: the link to ${href} is broken`)
  )
})

test('repeated ids are found', () => {
  const folder = mkdtempSync(join(tmpdir(), 'redata-site-'))
  onTestFinished(() => rmSync(folder, {recursive: true}))
  writeFileSync(join(folder, 'a.html'), '<a id="edit"></a><h3 id="edit"></h3><p id="Edit"></p>')
  expect(repeatedIds(folder)).toEqual(['a.html: the id edit is repeated'])
})

test('the reference has the public entry points, and nothing internal', () => {
  const pages = readdirSync(join(output, 'reference'))
  expect(pages).toEqual(expect.arrayContaining(['redata.html', 'core-node.html', 'xpath.html']))
  expect(pages.filter((name) => name.includes('internal'))).toEqual([])
})

test('the worker has the codec for browsers, and not the CJK tables', () => {
  const assets = join(output, 'assets')
  const worker = join(assets, readdirSync(assets).find((name) => name.startsWith('jobs')) ?? '')
  const code = readFileSync(worker, 'utf8')
  expect(code.includes('This bundle cannot encode')).toBe(true)
  expect(code.includes('jis0208')).toBe(false)
  expect(statSync(worker).size).toBeLessThan(900_000)
})

describe('in a browser', () => {
  visitBeforeEach('')

  test('the home page leads to the playground, whose workers end on leaving it', async () => {
    await page.getByRole('link', {name: 'Try it in the browser'}).click()
    await page.getByText('1 place changed').waitFor()
    expect(page.workers()).toHaveLength(1)
    await page.getByRole('link', {name: 'Reference', exact: true}).click()
    await expect.poll(() => page.workers()).toHaveLength(0)
  })
})
