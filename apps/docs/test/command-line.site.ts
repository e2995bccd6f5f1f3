import {execFileSync, spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import fc from 'fast-check'
import {afterAll, expect, test} from 'vitest'
import {commandLine, shellWord} from '../playground/command-line.ts'
import {catalog} from '../playground/engine/formats.ts'
import {perform} from '../playground/engine/perform.ts'
import {examples} from '../playground/examples.ts'
import {sideTexts, type Task} from '../playground/task.ts'
import {repository} from '../site/places.ts'

const folder = mkdtempSync(join(tmpdir(), 'redata-playground-'))
afterAll(() => rmSync(folder, {recursive: true}))

const yaml = examples['Change a value, keep the rest']
const xml = examples['Find in XML']
const json = examples['Add up without rounding']
const table = examples['Turn a table into JSON']

const tasks: Record<string, Task> = {
  ...examples,
  'several YAML documents': {...yaml, mode: 'query', expression: '//containers'},
  'elements as XML': {...xml, expression: '//order | //customer', to: 'xml'},
  'a mapped tree': {...json, expression: '/*/fees', mapping: 'dotnet'},
  'a value like a flag': {...yaml, expression: '/metadata/name', value: '--help'},
  'a value full of quotes': {...yaml, value: `it's "$HOME" \`id\` !\\`, valueAs: 'string'},
  'a new list': {
    ...yaml,
    op: 'add',
    expression: '/a/b',
    value: '[1]',
    valueAs: 'json',
    create: true
  },
  'a computed value': {...yaml, expression: '/spec/replicas', value: '. * 2', valueAs: 'expr'},
  'a deletion, converted': {...yaml, op: 'delete', expression: '/spec', to: 'xml'},
  'pasted text': {...json, source: {text: 'fees: [1, 2]', from: 'yaml'}},
  'pasted text of no named format': {...json, source: {text: '{"fees": [1, 2]}'}},
  'lines as the value': {...yaml, value: '- a\n- b', valueAs: 'yaml'},
  'an expression of HCL as the value': {
    ...yaml,
    source: {text: 'a = 1\n', from: 'hcl'},
    expression: '/a',
    value: 'var.b',
    valueAs: 'hcl'
  },
  'options of each type': {
    ...table,
    source: {text: 'title\na|b\n', from: 'csv'},
    strict: true,
    options: {header: false, delimiter: '|', skipRows: '1', columnNames: 'x,y\\,z'}
  },
  'rows as JSON': {...table, mode: 'query', expression: '/*[left > 0]', to: undefined},
  'rows as one table': {...table, mode: 'query', expression: '/*[left > 0]', to: 'tsv'},
  'no rows': {...table, mode: 'query', expression: '/*[left < 0]', to: 'csv'}
}

test.each(Object.entries(tasks))('the command prints what the page shows: %s', async (_, task) => {
  const {filenames = {}, result, messages} = await perform(task)
  writeFileSync(join(folder, filenames.source as string), task.source.text)
  for (const field of sideTexts) {
    if (filenames[field]) writeFileSync(join(folder, filenames[field]), task[field])
  }
  const script = `redata() { node "$0" "$@"; }; ${commandLine(task, filenames, catalog())}`
  const bin = join(repository, 'apps/cli/bin/redata.js')
  const {stdout, stderr} = spawnSync('sh', ['-c', script, bin], {cwd: folder, encoding: 'utf8'})
  expect(result?.text).toBe(stdout)
  const errors = messages.filter(({level}) => level === 'error').map(({reason}) => reason)
  expect(stderr.match(/(?<=error: ).*?(?=(?: \[[\w-]+\])?$)/gm) ?? []).toEqual(errors)
})

test('a shell reads any quoted word back', () => {
  const unit = fc.constantFrom(...'a é\n\t\'"$`\\!*?~#;&|<>(){}[]=%-')
  const words = fc.sample(fc.string({unit, maxLength: 6}), {seed: 1, numRuns: 2000})
  const script = `printf '%s\\0' ${words.map(shellWord).join(' ')}`
  const printed = execFileSync('sh', ['-c', script], {cwd: folder, encoding: 'utf8'})
  expect(printed.split('\0').slice(0, -1)).toEqual(words)
})
