import {expect, test} from 'vitest'
import {inFolder, output, redata} from './support.ts'

const core = `import {build, defineFormat} from '${new URL('../../../packages/core/src/index.ts', import.meta.url).pathname}'\n`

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
