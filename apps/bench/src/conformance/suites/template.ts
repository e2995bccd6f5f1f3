import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {yamlTemplateFormat} from '@redata/yaml'
import {editsOf} from '../../templates/edits.ts'
import {judgeEdit} from '../../templates/judge.ts'
import {renderWithHelm, renderWithJinja} from '../../templates/render.ts'
import type {Check} from '../suite.ts'

type Renderer = (texts: string[], isOn: boolean) => string[]

const fixtures = fileURLToPath(
  new URL('../../../../../packages/yaml/test/fixtures', import.meta.url)
)
const chart = join(fixtures, 'chart')

const helm: Renderer = (texts, isOn) => renderWithHelm(chart, texts, `on=${isOn}`)
const jinja: Renderer = (texts, isOn) =>
  renderWithJinja(texts, {
    grains: {os: isOn ? 'Debian' : 'Arch'},
    registry: 'example',
    shops: [{name: 'north', port: 81, debug: isOn}]
  })

export function* checks(folder: string): Iterable<Check> {
  const own = [
    ...filesIn(join(chart, 'templates'), /\.yaml$/).map((file) => ({...file, render: helm})),
    ...filesIn(join(fixtures, 'jinja'), /./).map((file) => ({...file, render: jinja}))
  ]
  const real = filesIn(join(folder, 'real-more'), /^helm-/)
  for (const {name, text} of [...own, ...real])
    yield {id: `${name} saved`, run: () => checkSaved(text)}
  for (const {name, text} of real) {
    yield {
      id: `${name} edited`,
      run: () => assert.ok([...editsOf(text, 0)].some((edit) => edit.text))
    }
  }
  for (const {name, text, render} of own)
    yield {id: `${name} rendered`, run: () => checkRendered(text, render)}
}

function filesIn(folder: string, pattern: RegExp): Array<{name: string; text: string}> {
  return readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => ({name, text: readFileSync(join(folder, name), 'utf8')}))
}

/** However it was saved, a template has the same keys and comes back byte for byte. */
function checkSaved(text: string): void {
  const crlf = text.replaceAll('\n', '\r\n')
  const keysOf = (bytes: Uint8Array): unknown =>
    JSON.stringify(yamlTemplateFormat.parse(bytes).children).match(/"type":"\w+"/g)
  const texts = [text, crlf, `\ufeff${text}`, text.trimEnd()].map((each) => Buffer.from(each))
  for (const bytes of [...texts, Buffer.from(`\ufeff${crlf}`, 'utf16le')]) {
    assert.deepEqual(
      Buffer.from(yamlTemplateFormat.toBytes(yamlTemplateFormat.parse(bytes))),
      bytes
    )
    assert.deepEqual(keysOf(bytes), keysOf(Buffer.from(text)))
  }
}

/** Edits every other entry, and renders the results with the main condition both on and off. */
function checkRendered(text: string, render: Renderer): void {
  const all = [...editsOf(text, text.length, 2)]
  const made = all.filter((edit) => edit.text !== undefined)
  assert.ok(made.length > 0.75 * all.length, `Only ${made.length} of ${all.length} edits are made`)
  for (const isOn of [true, false]) {
    const [before = '', ...afters] = render([text, ...made.map((edit) => edit.text ?? '')], isOn)
    for (const [index, edit] of made.entries()) {
      try {
        judgeEdit(edit, before, afters[index] ?? '')
      } catch (error) {
        throw new Error(`${edit.kind} /${edit.path.join('/')}: ${error}`)
      }
    }
  }
}
