import {once} from 'node:events'
import {existsSync} from 'node:fs'
import {readFile} from 'node:fs/promises'
import {createServer} from 'node:http'
import type {AddressInfo} from 'node:net'
import {delimiter, extname, join} from 'node:path'
import {type Browser, chromium, type Page} from 'playwright-core'
import {afterAll, afterEach, beforeAll, beforeEach, expect} from 'vitest'
import {base, output} from '../site/places.ts'

const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml'
}

/** How long a step may take, in milliseconds. A busy machine needs much of it. */
const patience = 60_000

/** The page of the running test. */
export let page: Page

/**
 * Serves the built site, and opens `path` afresh for each test. A test fails if its page throws,
 * or makes any request but to get a file of the site.
 */
export function visitBeforeEach(path: string): void {
  const server = createServer(async ({url = ''}, response) => {
    const file = join(output, url.slice(base.length).replace(/(^|\/)$/, '$1index.html'))
    const content = await readFile(file).catch(() => undefined)
    response.writeHead(content ? 200 : 404, {'content-type': contentTypes[extname(file)] ?? ''})
    response.end(content)
  })
  let browser: Browser
  let faults: string[]

  beforeAll(async () => {
    if (!existsSync(output)) throw new Error('There is no site to test; run `pnpm docs:build`')
    await once(server.listen(0, '127.0.0.1'), 'listening')
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-gpu', '--disable-quic', '--disable-background-networking']
    })
  })

  beforeEach(async () => {
    const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`
    const permissions = ['clipboard-read', 'clipboard-write']
    const context = await browser.newContext({baseURL: site, permissions})
    faults = []
    context.on('request', (request) => {
      const isOurs = request.method() === 'GET' && request.url().startsWith(site)
      if (!isOurs) faults.push(`${request.method()} ${request.url()}`)
    })
    context.on('response', (response) => response.ok() || faults.push(`No ${response.url()}`))
    context.on('weberror', (thrown) => faults.push(String(thrown.error())))
    context.setDefaultTimeout(patience)
    page = await context.newPage()
    await page.goto(path)
  })

  afterEach(async () => {
    await page.context().close()
    expect(faults).toEqual([])
  })

  afterAll(async () => {
    await browser?.close()
    server.close()
  })
}

function findChromium(): string {
  const {CHROMIUM, PATH = ''} = process.env
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    PATH.split(delimiter).map((folder) => join(folder, name))
  )
  const found = CHROMIUM ?? onPath.find((path) => existsSync(path))
  if (!found) throw new Error('Cannot find Chromium; put it on PATH, or its path in CHROMIUM')
  return found
}
