import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import fc from 'fast-check'
import {afterAll, expect, test} from 'vitest'
import {commandLine, shellWord} from '../playground/command-line.ts'
import {perform} from '../playground/engine/perform.ts'
import {examples} from '../playground/examples.ts'
import type {Task} from '../playground/task.ts'
import {repository} from '../site/places.ts'

const folder = mkdtempSync(join(tmpdir(), 'redata-playground-'))
afterAll(() => rmSync(folder, {recursive: true}))

const yaml = examples['Change a value, keep the rest']
const xml = examples['Find in XML']
const json = examples['Add up without rounding']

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
  'pasted text': {...json, source: {text: 'fees: [1, 2]', from: 'yaml'}}
}

test.each(Object.entries(tasks))('the command prints what the page shows: %s', (_, task) => {
  const {text, filename} = task.source
  if (filename) writeFileSync(join(folder, filename), text)
  const script = `redata() { node "$0" "$@"; }; ${commandLine(task)}`
  const bin = join(repository, 'apps/cli/bin/redata.js')
  const input = filename ? '' : text
  const printed = execFileSync('sh', ['-c', script, bin], {cwd: folder, input, stdio: 'pipe'})
  expect(perform(task).result?.text).toBe(String(printed))
})

test('a shell reads any quoted word back', () => {
  const unit = fc.constantFrom(...'a é\n\t\'"$`\\!*?~#;&|<>(){}[]=%-')
  const words = fc.sample(fc.string({unit, maxLength: 6}), {seed: 1, numRuns: 2000})
  const script = `printf '%s\\0' ${words.map(shellWord).join(' ')}`
  const printed = execFileSync('sh', ['-c', script], {cwd: folder, encoding: 'utf8'})
  expect(printed.split('\0').slice(0, -1)).toEqual(words)
})
