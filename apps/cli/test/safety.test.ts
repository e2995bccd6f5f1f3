import {existsSync} from 'node:fs'
import {resolve} from 'node:path'
import {expect, test} from 'vitest'
import {oldSpaceSize} from '../src/old-space.ts'
import {inFolder, output, read, redata} from './support.ts'

test.each([
  'delete /a p.yaml q.json',
  'query /a p.yaml q.json',
  'convert --records /a p.yaml q.json',
  'diff p.yaml q.json',
  'diff q.json p.yaml --patch',
  'patch p.yaml q.json'
])('%s does not replace the input that it leaves out', async (line) => {
  const kept = '[{"op": "add", "path": "/b", "value": 1}]'
  inFolder({'p.yaml': 'a: 1\nc: 2\n', 'q.json': kept})
  const {status, stderr} = await redata([...line.split(' '), '-o', './q.json'])
  expect([status, read('q.json')]).toEqual([2, kept])
  expect(stderr).toContain('[cannot-write]')
})

test.each([
  ['set /a/b 2 p.yaml -o p.yaml', false],
  ['convert p.yaml -o p.yaml', false],
  ['convert p.yaml -o q.json', false],
  ['set /a/b 2 p.yaml q.json -i', false],
  ['convert q.json -o p.yaml', true],
  ['query /c p.yaml -o p.yaml', true],
  ['convert q.json -o r.xml', true],
  ['convert q.json -t yaml --out-dir old', true]
])('%s warns about comments: %s', async (line, warns) => {
  const yaml = '# why\na: {b: 1}\nc: 2\n'
  inFolder({'p.yaml': yaml, 'old/q.yaml': yaml, 'q.json': '{}', 'r.xml': '<!-- why --><r/>'})
  const {status, stderr} = await redata([...line.split(' '), '--fail-on-warning'])
  expect([status, stderr.includes('[comments-overwritten]')]).toEqual([warns ? 2 : 0, warns])
  expect(read('old/q.yaml')).toBe(yaml)
})

test('a glob passes over node_modules from any start, unless it names it', async () => {
  inFolder({'here/x': '', 'p/a.json': '1', 'p/node_modules/m/a.json': '2'})
  process.chdir('here')
  for (const glob of ['../**/*.json', '../{p,q}/**/*.json', resolve('../p/**/*.json')]) {
    expect(await output(['query', '.', glob]), glob).toBe('1\n')
  }
  expect(await output(['query', '.', '../p/node_modules/*/*.json'])).toBe('2\n')
})

test.each([
  ['ONE 1\r\nTWO 2\r\n', 2],
  ['# note\nONE 1\n\nTWO 2', 2],
  ['one line\n\n# note\n', 0],
  ['|\n one\n two\n', 0],
  ["'one\n two'\n", 0]
])('%j without a format ends with %d', async (text, expected) => {
  const {status, stderr} = await redata(['convert', '-t', 'json'], text)
  expect([status, stderr.includes('`-f`')]).toEqual([expected, expected === 2])
  expect((await redata(['convert', '-f', 'yaml'], text)).status).toBe(0)
})

test.each([
  ['-o json', '`-t json`'],
  ['-o=json', '`-t json`'],
  ['-oy', '`-t yaml`'],
  ['-t props', '`-t properties`'],
  ['-t p', '`properties`']
])("yq's %s is pointed out", async (flags, remedy) => {
  inFolder()
  const {status, stderr} = await redata(['convert', ...flags.split(' '), '--fail-on-warning'], '1')
  expect([status, stderr]).toEqual([2, expect.stringContaining(remedy)])
})

test('a file may still be named like a format', async () => {
  inFolder()
  await output(['convert', '-o', './json', '-t', 'yml', '--fail-on-warning'], '1')
  expect(existsSync('json')).toBe(true)
})

test('a query sees the environment, and nothing that objects inherit', async () => {
  const query = "available-environment-variables(), environment-variable('constructor')"
  expect((await redata(['query', query], '1', {env: {A: '', B: undefined}})).stdout).toBe('A\n')
})

test.each([
  ['[q, [p, {text: "p"}]]', 'qp'],
  ['{plugins: [[p, {text: "a"}], {plugins: [q, [p, {more: "b"}]]}]}', 'abq'],
  ['{plugins: [q], settings: {text: "s"}}', 's'],
  ['[q, p, [p, false]]', 'q'],
  ['function () { this.use(q).use(q) }', 'q']
])('--use runs %s as unified does', async (exported, expected) => {
  inFolder({
    'list.mjs': `const append = (text) => (tree) => { tree.children[0].children[0].value += text }
      const p = ({text, more = ''}) => append(text + more)
      function q() { return append(this.data('settings')?.text ?? 'q') }
      export default ${exported}`
  })
  expect(await output(['query', '.', '--use', './list.mjs'], '""')).toBe(`${expected}\n`)
})

test.each([
  ['11.3', 112, '--max-old-space-size=64', 64],
  ['13.6', 256, '--max-old-space-size=32 --max_old_space_size=64', 64],
  ['11.3', 4144, '', 4096],
  ['13.6', 4288, '', 4096],
  ['13.6', 4480, '--max-semi-space-size=128', 4096]
])('V8 %s with a heap of %d MB and "%s" has %d for trees', (v8Version, limit, flags, old) => {
  expect(oldSpaceSize({limit: limit * 2 ** 20, flags, v8Version})).toBe(old * 2 ** 20)
})
