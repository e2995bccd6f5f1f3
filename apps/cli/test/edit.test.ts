import {readFileSync, statSync} from 'node:fs'
import {expect, test} from 'vitest'
import {inFolder, output, read, redata} from './support.ts'

const pom =
  '<project>\n\t<version>1.0</version>\n\t<dependencies>\n\t\t<dependency><id>a</id></dependency>\n\t</dependencies>\n</project>\n'
const manifest = '{\n    "version": "1.0",\n    "dependencies": {\n        "a": "^1"\n    }\n}\n'
const cluster = 'kind: Pod\nlabels:\n  app: a # ours\nimage: a:1\n---\nkind: Job\nimage: b:1\n'
const workflow = 'steps:\n- run: build\n- run: test\n'

test.each([
  [['set', '/project/version', '1.10'], pom, '1.0', '1.10'],
  [['set', '/version', '2.0'], manifest, '1.0', '2.0'],
  [
    ['add', '//dependencies/dependency', '<dependency/>', '--xml'],
    pom,
    '</dependency>',
    '</dependency>\n\t\t<dependency/>'
  ],
  [
    ['set', '/dependencies/"@b/c"', '^2', '--create'],
    manifest,
    '"^1"',
    '"^1",\n        "@b/c": "^2"'
  ],
  [['set', ".[kind = 'Job']/image", 'b:2'], cluster, 'b:1', 'b:2'],
  [['set', ".[kind = 'Pod']/labels/team", 'b', '--create'], cluster, 'ours\n', 'ours\n  team: b\n'],
  [['delete', ".[kind = 'Job']"], cluster, '---\nkind: Job\nimage: b:1\n', ''],
  [
    ['add', '/steps', 'run: lint', '--yaml', '--before', '/steps[2]'],
    workflow,
    '- run: test',
    '- run: lint\n- run: test'
  ],
  [['rename', '/steps', 'tasks'], workflow, 'steps', 'tasks'],
  [['set', '/a', '-1'], '{"a": 5}', '5', '-1'],
  [['set', '/a', '7', '--string'], '{"a": 5}', '5', '"7"'],
  [['set', '/a', 'null', '--json'], '{"a": "x"}', '"x"', 'null'],
  [['set', '/a', '. + 1', '--expr'], '{"a": 5}', '5', '6']
])('%j', async (args, text, before, after) => {
  expect(await output(args, text)).toBe(text.replace(before, after))
})

test('an edit that matches nothing changes nothing, and says so', async () => {
  inFolder({'a.yaml': 'port: 1\n', 'out.yaml': 'old'})
  const {status, stderr} = await redata(['set', '/prot', '2', 'a.yaml', '-o', 'out.yaml'])
  expect([status, read('out.yaml')]).toEqual([1, 'old'])
  expect(stderr).toMatch(/--create.*`port`/)
})

test('-i changes each file once, and leaves alone what would not change', async () => {
  inFolder({'a.yaml': 'n: 1\n', 'same.json': '{"n": 0}', 'other.json': '{}', 'bad.json': '{'})
  const {ino} = statSync('same.json')
  const {status, stderr} = await redata([
    'set',
    '/n',
    '. * 2',
    '--expr',
    '-i',
    '*.json',
    'a.yaml',
    './a.yaml'
  ])
  expect([status, read('a.yaml'), statSync('same.json').ino]).toEqual([2, 'n: 2\n', ino])
  expect(stderr).toContain('Changed 2 places in 2 files')
})

test('-i keeps the encoding, the byte order mark and the line ends', async () => {
  const encoded = (value: string): Buffer =>
    Buffer.from(`\ufeff<a>\r\n<b>${value}</b></a>`, 'utf16le')
  inFolder({'a.xml': encoded('x')})
  await output(['set', '//b', 'é', 'a.xml', '-i'])
  expect(readFileSync('a.xml')).toEqual(encoded('é'))
})

test('comments count towards what an edit holds', async () => {
  const text = `${'# note\n'.repeat(20)}a: 1\n`
  expect((await redata(['set', '/a', '2', '--max-nodes', '10'], text)).stderr).toContain(
    '[max-nodes]'
  )
})

test('edited YAML files are printed as one stream', async () => {
  inFolder({'a.yaml': 'n: 1', 'b.yaml': '---\nn: 1\n', 'c.yaml': 'n: 1\n'})
  expect(await output(['set', '/n', '2', '*.yaml'])).toBe('n: 2\n---\nn: 2\n---\nn: 2\n')
})

test('diff, patch and merge work across formats, and keep comments', async () => {
  inFolder({'a.yaml': 'a: 1 # note\nb: x\n', 'b.json': '{"b": "x", "a": "1"}'})
  expect(await redata(['diff', 'a.yaml', 'b.json'])).toMatchObject({
    status: 1,
    stdout: '/a  (a.yaml:1:4, b.json:1:17)\n- 1\n+ "1"\n'
  })
  expect(await output(['diff', 'a.yaml', 'b.json', '--ignore', 'a'])).toBe('')
  const {stdout: patch} = await redata(['diff', 'a.yaml', 'b.json', '--patch'])
  await output(['patch', 'a.yaml', '-', '-i'], patch)
  expect(read('a.yaml')).toBe('a: "1" # note\nb: x\n')
  expect(await output(['merge', 'a.yaml', '-'], '{"b": null}')).toBe('a: "1" # note\n')
})
