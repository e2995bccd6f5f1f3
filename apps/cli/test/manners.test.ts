import {stripVTControlCharacters} from 'node:util'
import {expect, test} from 'vitest'
import {inFolder, output, read, redata} from './support.ts'

const sample = '{"a": {"b": "x", "c": 1}}'

test.each(['json', 'jsonl', 'yaml', 'xml', 'toml', 'ini', 'env', 'properties', 'csv', 'hcl'])(
  '%s gets colour on a terminal, and no other change',
  async (format) => {
    const args = ['convert', '-t', format]
    const {stdout} = await redata(args, sample, {columns: 80})
    expect(stdout).toContain('\x1b[')
    expect(stripVTControlCharacters(stdout)).toBe(await output(args, sample))
  }
)

test.each([
  ['query /a', {FORCE_COLOR: '1'}, undefined, true],
  ['set /a/c 2', {}, 80, true],
  ['query /a', {FORCE_COLOR: '0'}, 80, false],
  ['query /a', {NO_COLOR: '1'}, 80, false],
  ['query /a/b', {FORCE_COLOR: '1'}, 80, false]
])('%s with %j and %s columns has colour: %s', async (line, env, columns, expected) => {
  const {stdout} = await redata(line.split(' '), sample, columns ? {env, columns} : {env})
  expect(stdout.includes('\x1b[')).toBe(expected)
})

test('no file gets colour', async () => {
  inFolder({'a.json': sample})
  const io = {env: {FORCE_COLOR: '1'}, columns: 80}
  await redata(['convert', 'a.json', '-o', 'b.yaml'], '', io)
  await redata(['set', '/a/c', '2', 'a.json', '-i'], '', io)
  expect(read('a.json') + read('b.yaml')).toBe(`${sample.replace('1', '2')}a:\n  b: x\n  c: 1\n`)
})

test('--help only names the flags that `help` explains', async () => {
  const [brief, full] = [await output(['query', '--help']), await output(['help', 'query'])]
  expect(brief).toMatch(/--slurp +run once.*--max-depth --max-size.*--delimiter/s)
  expect(full).toMatch(/--max-depth <number> +levels/)
})
