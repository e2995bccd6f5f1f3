import {type ChildProcessWithoutNullStreams, spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {readdirSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {expect, test, vi} from 'vitest'
import {inFolder, read} from './support.ts'

// These run what `pnpm build` made.
const launcher = fileURLToPath(new URL('../bin/redata.js', import.meta.url))

function start(...args: string[]): ChildProcessWithoutNullStreams {
  return spawn(process.execPath, [launcher, ...args])
}

test.each([
  ['query', 'a'],
  ['convert', '-t', 'jsonl'],
  ['convert', '-t', 'yaml']
])('%s answers before its input ends', async (...args) => {
  const child = start(...args)
  for (const digit of '12') {
    child.stdin.write(`{"a":${digit}}\n`)
    expect(String(await once(child.stdout, 'data'))).toContain(digit)
  }
  child.stdin.end()
  expect(await once(child, 'exit')).toEqual([0, null])
})

test('a closed pipe is a quiet end, even while input goes on', async () => {
  const child = start('query', 'a')
  child.stdout.destroy()
  child.stdin.write('{"a":1}\n')
  const [stderr, exit] = await Promise.all([child.stderr.toArray(), once(child, 'exit')])
  expect([stderr, exit]).toEqual([[], [0, null]])
})

test.each(['SIGINT', 'SIGTERM'] as const)(
  '%s leaves the original and nothing else',
  async (signal) => {
    inFolder({'out.yaml': 'old'})
    const child = start('convert', '-o', 'out.yaml')
    child.stdin.write('{"a":1}\n')
    await vi.waitFor(() => expect(readdirSync('.')).toHaveLength(2), {timeout: 60_000})
    child.kill(signal)
    expect(await once(child, 'exit')).toEqual([null, signal])
    expect([readdirSync('.'), read('out.yaml')]).toEqual([['out.yaml'], 'old'])
  }
)

test('the bundle expands globs and loads plugins, whose stray errors have no stack', () => {
  inFolder({
    'a.json': '1',
    'late.mjs':
      'export default () => () => new Promise(() => setTimeout(() => { throw new Error("Late") }))'
  })
  const {status, stderr} = spawnSync(process.execPath, [
    launcher,
    'check',
    '*.json',
    '--use',
    './late.mjs'
  ])
  expect([status, String(stderr)]).toEqual([
    2,
    'redata: error: A fault in redata or a plugin: Late [internal-error]\n'
  ])
})
