import {expect, test} from 'vitest'
import {inFolder, output, read, redata} from './support.ts'

const core = `import {build, defineFormat} from '${new URL('../../../packages/core/src/index.ts', import.meta.url).pathname}'\n`
const kit = `import {lineFormat} from '${new URL('../../../packages/kit/src/index.ts', import.meta.url).pathname}'\n`

/** A format of lines such as `a>1`, with options for its reader and its writer. */
const arrows = `${kit}export const arrows = lineFormat({
  name: 'arrows', extensions: ['.arrows'], filenames: ['.env.local', 'Arrowfile.*'], assignment: '>',
  options: {
    keyPrefix: {type: 'string', description: 'put before each key that is read'},
    shout: {type: 'boolean', description: 'read values in upper case'},
    padTo: {type: 'number', description: 'the width of keys', isForWriting: true}
  },
  scan(line, {options: {keyPrefix = '', shout}}) {
    const [key, value] = line.split('>')
    return {
      key: {start: 0, end: key.length, value: keyPrefix + key.trim()},
      value: {start: key.length + 1, end: line.length, value: shout ? value.toUpperCase() : value}
    }
  },
  spellKey: (key, {options}) => key.padEnd(options.padTo ?? 0)
})`
const useArrows = ['--use', './arrows.mjs']

test('a format is known by name and by extension, and a factory gets options', async () => {
  inFolder({
    'a.words': 'x;y',
    'words.mjs': `${core}export default ({gap = ' '} = {}) => defineFormat({
      name: 'words', extensions: ['.words'], vocabulary: 'values',
      read: (text) => build.array(text.split(gap).map((word) => build.string(word))),
      write: (tree) => tree.children.map((each) => each.children[0].value).join(gap)
    })`
  })
  expect(await output(['--use', './words.mjs={"gap":";"}', 'query', '/item[2]', 'a.words'])).toBe(
    'y\n'
  )
  expect(await output(['query', '/item', '-t', 'words', '--use', 'words.mjs'], '["a","b"]')).toBe(
    'a b'
  )
})

test('a mapping is loaded from a package in the working directory', async () => {
  inFolder({
    'node_modules/stub/package.json': '{"type": "module", "exports": {"import": "./index.js"}}',
    'node_modules/stub/index.js': `export const stub = {name: 'stub', definition: {name: 'stub'}}`
  })
  const {stderr} = await redata(['convert', '-t', 'xml', '-m', 'stub', '--use', 'stub'], '1')
  expect(stderr).toContain('The mapping stub cannot make markup')
})

test('a transformer runs between reading and writing, and may warn', async () => {
  inFolder({
    'reverse.mjs': `export default () => async (tree, file) => {
      const [list] = tree.children[0].children
      list.children.reverse()
      file.message('Reversed', {place: list.position})
    }`
  })
  expect(await redata(['convert', '-t', 'jsonl', '--use', './reverse.mjs'], ' [1, 2]')).toEqual({
    status: 0,
    stdout: '[2,1]\n',
    stderr: '<stdin>:1:2: warning: Reversed\n'
  })
})

test.each([
  ['export default () => () => { throw new Error("No") }', /plugin `.\/bad.mjs` failed: No /],
  ['throw new Error("No")', /Cannot load the plugin `.\/bad.mjs`: No /],
  ['export const a = 1', /exports no format/]
])('%s is one line of error', async (code, reason) => {
  inFolder({'bad.mjs': code})
  const {status, stderr} = await redata(['convert', '--use', './bad.mjs'], '1')
  expect([status, stderr.split('\n').length]).toEqual([2, 2])
  expect(stderr).toMatch(reason)
})

test('options that nothing takes are refused', async () => {
  inFolder({'stub.mjs': `export const stub = {name: 'stub', definition: {name: 'stub'}}`})
  const {status, stderr} = await redata(['convert', '--use', './stub.mjs={"a":1}'], '1')
  expect([status, stderr]).toEqual([2, expect.stringContaining('no default function to take them')])
})

test("a format's options become flags", async () => {
  inFolder({'arrows.mjs': arrows, 'a.arrows': 'a>x\n'})
  const paths = ['paths', 'a.arrows', '--key-prefix', 'my-', '--shout']
  expect(await output([...paths, ...useArrows])).toBe('/my-a = "X"\n')
  const write = ['convert', '-t', 'arrows', '--pad-to', '3']
  expect(await output([...useArrows, ...write], '{"a":"x"}')).toBe('a  >x\n')
  expect(await output(['help', 'convert', ...useArrows])).toMatch(/--pad-to .*the width of keys/)
})

test.each([
  [['convert', 'a.arrows', '--pad-to', 'wide', ...useArrows], '--pad-to'],
  [['paths', 'a.arrows', '--pad-to', '3', ...useArrows], '--pad-to'],
  [['paths', 'a.arrows', '--shout'], '--shout']
])('%j is a usage error', async (args, flag) => {
  inFolder({'arrows.mjs': arrows, 'a.arrows': 'a>x\n'})
  expect(await redata(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(flag)
  })
})

test('a format claims file names, ahead of ours but behind an extension', async () => {
  inFolder({
    'arrows.mjs': arrows,
    '.env.local': 'a>1\nb>2\n',
    '.env.test': 'a=3\n',
    'sub/Arrowfile.old': 'a>4\n',
    'Arrowfile.json': '{"a": 5}'
  })
  const query = (file) => output(['query', '/a', file, ...useArrows])
  const values = []
  for (const file of ['.env.local', '.env.test', 'sub/Arrowfile.old', 'Arrowfile.json'])
    values.push(await query(file))
  expect(values).toEqual(['1\n', '3\n', '4\n', '5\n'])
  await output(['set', '/b', 'x', '-i', '.env.local', ...useArrows])
  expect(read('.env.local')).toBe('a>1\nb>x\n')
})
