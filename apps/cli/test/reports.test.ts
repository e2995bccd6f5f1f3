import {readFileSync} from 'node:fs'
import {convert} from 'redata'
import {expect, test} from 'vitest'
import {output, redata} from './support.ts'

interface Report {
  id: string
  from: string
  input?: string
  base64?: string
  set?: [string, string]
  output?: string
  query?: string
  lines?: string[]
  to?: string
  json?: string
  contains?: string[]
  lacks?: string[]
  via?: string
  error?: boolean
}

const reports = readFileSync(new URL('fixtures/reports.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line) as Report)

/** Keeps the order of members and the spelling of numbers. */
const normal = (json: string): string => convert(json, {from: 'json', to: 'json'})

function argumentsOf({set, query, to, via}: Report): string[] {
  if (set) return ['set', ...set]
  return query ? ['query', query] : ['convert', '-t', to ?? via ?? 'json']
}

test.each(reports)('$id', async (report) => {
  const {from, input = '', base64, via} = report
  const bytes = base64 ? Buffer.from(base64, 'base64') : input
  const {status, stdout, stderr} = await redata([...argumentsOf(report), '-f', from], bytes)
  expect(status, stderr).toBe(report.error ? 2 : 0)
  if (report.error) expect(stderr).toMatch(/^<stdin>:\d+:\d+: error: /)
  if (report.output) expect(stdout).toBe(report.output)
  if (report.lines) expect(stdout).toBe(`${report.lines.join('\n')}\n`)
  if (report.json) expect(normal(stdout)).toBe(normal(report.json))
  for (const text of report.contains ?? []) expect(stdout).toContain(text)
  for (const text of report.lacks ?? []) expect(stdout).not.toContain(text)
  if (via) expect(await output(['convert', '-f', via, '-t', 'json'], stdout)).toBe(normal(input))
})
