import {execFileSync} from 'node:child_process'
import {cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {parse} from 'yaml'

/** Renders each file of `cases/` into a string, so that one run of Helm serves for all. */
const renderAll = `kind: Rendered
texts:
{{- range $name, $bytes := .Files.Glob "cases/*" }}
  {{ base $name }}: {{ tpl (toString $bytes) $ | toJson }}
{{- end }}
`

const renderJinja = `
import json, sys, jinja2
job = json.load(sys.stdin)
loader = jinja2.DictLoader({'till/map.jinja': '{% set till = {"enabled": true} %}'})
environment = jinja2.Environment(loader=loader)
environment.filters['to_json'] = json.dumps
json.dump([environment.from_string(text).render(job['values']) for text in job['texts']], sys.stdout)
`

/** What Helm makes of some templates, with the values and helpers of a local chart. */
export function renderWithHelm(chart: string, texts: readonly string[], set: string): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'redata-chart-'))
  try {
    cpSync(chart, folder, {
      recursive: true,
      filter: (path) => !/templates.*\.yaml$/.test(path.slice(chart.length))
    })
    mkdirSync(join(folder, 'cases'))
    for (const [index, text] of texts.entries())
      writeFileSync(join(folder, 'cases', `t${index}`), text)
    writeFileSync(join(folder, 'templates', 'all.yaml'), renderAll)
    const rendered = parse(run('helm', ['template', folder, '--set', set])) as {
      texts: Record<string, string>
    }
    return texts.map((_, index) => rendered.texts[`t${index}`] as string)
  } finally {
    rmSync(folder, {recursive: true})
  }
}

/** What Python's Jinja makes of some templates. */
export function renderWithJinja(texts: readonly string[], values: object): string[] {
  return JSON.parse(
    run('python3', ['-c', renderJinja], JSON.stringify({texts, values}))
  ) as string[]
}

function run(program: string, args: string[], input = ''): string {
  return execFileSync(program, args, {input, encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe'})
}
