import {appendFileSync, existsSync, readdirSync} from 'node:fs'
import {expect, test} from 'vitest'
import {inFolder, output, read, redata} from './support.ts'

test.each([
  [['-t', 'yaml'], '{"a": [1.50]}', 'a:\n  - 1.50\n'],
  [['--indent', '0'], '{"a": [1]}', '{"a":[1]}\n'],
  [['-t', 'jsonl', '--locale', 'de-DE'], '[1,5]', '[1.5]\n'],
  [['-t', 'jsonl', '--decimal-separator', ';', '--negative-sign', '~'], '[~1;5]', '[-1.5]\n'],
  [['-t', 'jsonl', '--array', 'b', '--infer-types'], '<a><b>1</b></a>', '{"a":{"b":[1]}}\n'],
  [
    ['-t', 'jsonl', '--attribute-prefix', '_', '--text-key', 't'],
    '<a b="c">d</a>',
    '{"a":{"_b":"c","t":"d"}}\n'
  ],
  [['-t', 'xml', '--root', 'r', '--indent', '0'], '[1]', '<r><item>1</item></r>\n'],
  [['-t', 'xml', '-m', 'dotnet'], '1', '<root type="number">1</root>\n'],
  [['-t', 'jsonl', '--records', '/a/b'], '<a><b>1</b><b>2</b></a>', '{"b":"1"}\n{"b":"2"}\n']
])('convert %j', async (flags, input, expected) => {
  expect(await output(['convert', ...flags], input)).toBe(expected)
})

test('several inputs make one valid text', async () => {
  inFolder({'a.json': '{"a":1}', 'b.xml': '<b>x</b>', 'empty.yaml': ''})
  expect(await output(['convert', 'empty.yaml', 'a.json', 'b.xml'])).toBe('a: 1\n---\nb: x\n')
})

test('an operand is a glob only if no file has its name', async () => {
  inFolder({'[id].json': '1', 'i.json': '2', 'deep/x.json': '3'})
  expect(await output(['convert', '[id].json'])).toBe('1\n')
  expect(await output(['convert', '**/[ix].json'])).toBe('3\n2\n')
  expect(await redata(['convert', '*.xml'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('[no-files]')
  })
})

test('one bad file does not stop the rest', async () => {
  inFolder({'a.json': '{', 'b.json': '{"b":1}'})
  const {status} = await redata([
    'convert',
    'a.json',
    'gone.json',
    'b.json',
    '-t',
    'yaml',
    '--out-dir',
    'out'
  ])
  expect(status).toBe(2)
  expect(readdirSync('out')).toEqual(['b.yaml'])
})

test('two inputs that would share a name are refused before anything is written', async () => {
  inFolder({'a.json': '1', 'x/a.yaml': '2'})
  const {status, stderr} = await redata([
    'convert',
    'a.json',
    'x/a.yaml',
    '-t',
    'xml',
    '--out-dir',
    'out'
  ])
  expect([status, existsSync('out')]).toEqual([2, false])
  expect(stderr).toContain('would both be written to `out/a.xml`')
})

test('-o gives the format, may be the input, and stays whole after a failure', async () => {
  inFolder({'a.json': '{"a":1}', 'bad.jsonl': '1\n{', 'tag.yaml': '!x 1'})
  await output(['convert', 'a.json', '-o', 'a.json'])
  await output(['convert', 'a.json', '-o', 'a.yaml'])
  expect((await redata(['convert', 'bad.jsonl', '-o', 'a.yaml'])).status).toBe(2)
  expect((await redata(['convert', 'tag.yaml', '-o', 'a.json', '--fail-on-warning'])).status).toBe(
    2
  )
  expect([read('a.json'), read('a.yaml')]).toEqual(['{\n  "a": 1\n}\n', 'a: 1\n'])
  expect(readdirSync('.')).toHaveLength(4)
})

test('the records before a fault are delivered, and no half of one', async () => {
  const {status, stdout, stderr} = await redata(['convert'], '{"a":1}\n{"a":2}\n{"a":,}\n')
  expect([status, stdout]).toEqual([2, '{"a":1}\n{"a":2}\n'])
  expect(stderr).toMatch(/^<stdin>:3:6: /)
})

test('a large file streams past maxSize, unless the job needs it whole', async () => {
  inFolder({'big.xml': `<a>${`<b>${'x'.repeat(1000)}</b>`.repeat(2000)}</a>`})
  const args = ['convert', 'big.xml', '-t', 'jsonl', '--max-size', '500k']
  expect((await redata(args)).stderr).toMatch(/^big.xml: error: .*--records/)
  expect((await output([...args, '--records', '/a/b'])).split('\n')).toHaveLength(2001)
  const small = await redata(['query', '/a', 'big.xml'], '', {heapLimit: async () => 16 << 20})
  expect(small.stderr).toContain('[max-size]')
})

test('check is strict about JSON, except where comments are known to be allowed', async () => {
  const text = '// note\n{"a": 1,}'
  inFolder({
    'a.json': text,
    'a.jsonc': text,
    'tsconfig.build.json': text,
    '.vscode/tasks.json': text
  })
  expect(await output(['check', 'a.jsonc', 'tsconfig.build.json', '.vscode/tasks.json'])).toBe('')
  expect(await redata(['check', 'a.json'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^a.json:1:1: /)
  })
})

test('an empty result does not replace an input', async () => {
  inFolder({'a.json': '{"a": 1}', 'b.txt': 'old'})
  expect((await redata(['query', '/b', 'a.json', '-o', './a.json'])).status).toBe(2)
  expect(read('a.json')).toBe('{"a": 1}')
  expect((await redata(['query', '/b', 'a.json', '-o', 'b.txt'])).status).toBe(1)
  expect(read('b.txt')).toBe('')
})

test('the name of a missing folder is not taken for that of a file', async () => {
  inFolder()
  expect((await redata(['convert', '-o', 'out/'], '1')).stderr).toContain('[cannot-write]')
})

test('output that is appended to its input is not read again', async () => {
  const text = `"${'x'.repeat(1000)}"\n`.repeat(2000)
  inFolder({'a.jsonl': text})
  const write = (data: string | Uint8Array): void => appendFileSync('a.jsonl', data)
  await redata(['convert', 'a.jsonl'], '', {stdout: {write, columns: () => undefined}})
  expect(read('a.jsonl').length).toBe(2 * text.length)
})

test('a file of many chunks is read whole, streamed or not', async () => {
  const text = `${JSON.stringify(Array.from({length: 2000}, (_, id) => `${id}東`.repeat(150)))}\n`
  inFolder({'big.json': text})
  expect((await output(['convert', 'big.json', '--indent', '0'])) === text).toBe(true)
  expect((await output(['set', '/item[1]', '0東'.repeat(150), 'big.json'])) === text).toBe(true)
})

test('a stream of XML that fails does not stop inside a tag', async () => {
  const {status, stdout} = await redata(['convert', '-f', 'jsonl', '-t', 'xml'], '1\n["\\u0001"]\n')
  expect({status, stdout}).toEqual({status: 2, stdout: '<root>\n  <item>1</item>'})
})
