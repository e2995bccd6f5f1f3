import {expect, test} from 'vitest'
import {commands} from '../src/program/commands.ts'
import {inFolder, output, redata} from './support.ts'

test('an error has a place, a rule and a frame, and nothing is printed before it', async () => {
  expect(await redata(['convert'], '{"a": ,}')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(
      /^<stdin>:1:7: error: .* \[unexpected-token\]\n {2}1 \| \{"a": ,\}\n {4}\| {7}\^\n$/
    )
  })
})

test('content that does not fit the extension gets a hint, under a printable name', async () => {
  inFolder({'\x1b.json': '<a/>'})
  const {stderr} = await redata(['check', '\x1b.json'])
  expect(stderr).toContain(
    '\\u001B.json: note: This was read as json, but looks like xml; if it is, add `-f xml`'
  )
  expect(stderr).not.toContain('\x1b')
})

test.each([
  [[], ['warning']],
  [['--verbose'], ['note', 'warning']],
  [['--quiet'], []]
])('with %j the levels are %j', async (flags, levels) => {
  const {stderr} = await redata(['convert', '-t', 'json', ...flags], 'a: !x 1 # note\n')
  expect((stderr.match(/(?<=\d: )\w+(?=:)/g) ?? []).sort()).toEqual(levels)
})

test('colour is for a terminal without NO_COLOR', async () => {
  expect((await redata(['check'], '{', {columns: 80})).stderr).toContain('\x1b[31merror:')
  expect((await redata(['check'], '{', {columns: 80, env: {NO_COLOR: '1'}})).stderr).not.toContain(
    '\x1b'
  )
})

test('progress is for a terminal, and is wiped at the end', async () => {
  inFolder({'big.jsonl': `"${'x'.repeat(1000)}"\n`.repeat(9000)})
  expect((await redata(['check', 'big.jsonl'], '', {columns: 80})).stderr).toMatch(
    /^\r\[#+-*\] +\d+% .*\r +\r$/s
  )
  expect((await redata(['check', 'big.jsonl'])).stderr).toBe('')
})

test.each([
  [[]],
  [['nonsense']],
  [['convert', '--nonsense']],
  [['convert', '-t', 'jsn']],
  [['convert', '--indent', 'x']],
  [['convert', '--max-size', '-1']],
  [['convert', '--out-dir', 'out']],
  [['set', '/a']],
  [['set', '/a', '1', '-i']],
  [['set', '/a', '1', '--json', '--string']],
  [['query', '.', '--var', 'x']],
  [['diff', '-', '-']],
  [['completion', 'csh']]
])('%j is a usage error', async (args) => {
  const {status, stdout, stderr} = await redata(args, '{"a":1}')
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(/^(redata: error: |Usage: )/)
})

test.each(commands)('the help of $name has examples', async ({name}) => {
  expect(await output([name, '--help'])).toContain(`Examples:\n  redata ${name} `)
})

test.each([
  ['a.json', '\x1f\x8b\x08', 'gzip -dc'],
  ['a.xml', 'PK\x03\x04', 'unzip -p'],
  ['a.yaml', '```yaml\na: 1\n```\n', 'code fence'],
  ['a.json', '{"a": <b>c</b>}', '-f mixed'],
  ['a.json', "{a: 'b'}", '-f mixed'],
  ['a.xml', '<a>b</>', '-f mixed'],
  ['a.json', '{"a": 1 "b": 2}', undefined],
  ['a.json', '<html><body>Not found</body></html>', undefined],
  ['a.jsonl', '{}\n<<<<<<< ours\n', undefined]
])('%s with %j gets the hint %j', async (name, text, hint) => {
  inFolder({[name]: Buffer.from(text, 'latin1')})
  const {status, stderr} = await redata(['check', name])
  expect(status).toBe(2)
  expect(/note: .*/.exec(stderr)?.[0]).toEqual(hint && expect.stringContaining(hint))
})

test.each([
  [['query', '.'], true],
  [['query', '.', '--slurp'], false],
  [['set', '/a', '2'], false],
  [['diff', 'a.json'], false]
])('whether the refusal of %j names --records is %j', async (args, names) => {
  inFolder({'a.json': '{"a": 1}'})
  const {stderr} = await redata([...args, 'a.json', '--max-size', '4'])
  expect(stderr).toContain('raise `--max-size`')
  expect(stderr.includes('--records')).toBe(names)
})

test('a small file that grows past a small heap is refused, and the heap is named', async () => {
  const defaults = Array.from({length: 100}, (_, index) => `a${index} CDATA ""`).join(' ')
  const text = `<!DOCTYPE a [<!ATTLIST b ${defaults}>]><a>${'<b/>'.repeat(1000)}</a>`
  const {stderr} = await redata(['query', '.'], text, {heapLimit: async () => 16 << 20})
  expect(stderr).toMatch(/--max-old-space-size.*\[max-nodes\]/)
})

test('a pattern that is wrong, or matches nothing, is pointed out', async () => {
  const stderrOf = async (pattern: string): Promise<string> =>
    (await redata(['convert', '--records', pattern], '{"a": 1}')).stderr
  expect(await stderrOf('a[1]')).toMatch(/^<pattern>:1:2: error/)
  expect(await stderrOf('/b')).toContain('[no-records]')
  expect(await stderrOf('/a')).toBe('')
})

test('the files of a merge count towards maxNodes together', async () => {
  inFolder({'a.json': '{"a": 1, "b": 2}'})
  const merge = (...files: string[]) => redata(['merge', 'a.json', ...files, '--max-nodes', '30'])
  expect((await merge('a.json')).status).toBe(0)
  expect((await merge('a.json', 'a.json')).stderr).toContain('[max-nodes]')
})
