import {mkdirSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {expect, test} from 'vitest'
import {inFolder, output, redata} from './support.ts'

test.each([
  ['../x', 'leaves the folder'],
  ['a\\..\\..\\x', 'leaves the folder'],
  ['/x', 'leaves the folder'],
  ['link/x', 'symbolic link'],
  ['broken', 'broken symbolic link'],
  ['FIRST', 'also the name for in.jsonl:1'],
  ['first.jsonl/x', 'also the name'],
  ['taken', 'in its way'],
  ['', 'names no file'],
  ['a\nb', 'not for file names'],
  ['x'.repeat(300), 'too long'],
  [null, 'one name'],
  [['a', 'b'], 'found 2 values']
])('the name %j is refused before anything is written', async (name, cause) => {
  inFolder({'in.jsonl': `{"n": "first"}\n${JSON.stringify({n: name})}\n`})
  mkdirSync('out/taken.jsonl', {recursive: true})
  symlinkSync('..', 'out/link')
  symlinkSync('../nothing', 'out/broken.jsonl')
  const {status, stderr} = await redata(['split', 'n', 'in.jsonl', '--out-dir', 'out'])
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)])
  expect(stderr).toContain('in.jsonl:2:1')
  expect([readdirSync('.').length, readdirSync('out').length]).toEqual([2, 3])
})

test('an input is not replaced by one of its parts', async () => {
  inFolder({'a.yaml': 'n: a\n---\nn: b\n'})
  expect((await redata(['split', 'n', 'a.yaml'])).stderr).toContain('would replace an input')
  expect(readdirSync('.')).toEqual(['a.yaml'])
})

test('each part keeps the encoding', async () => {
  const wide = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le')
  inFolder({'in.yaml': wide('n:  é\n---\nn:  b\n')})
  await output(['split', 'n', 'in.yaml'])
  expect([readFileSync('é.yaml'), readFileSync('b.yaml')]).toEqual([
    wide('n:  é\n'),
    wide('n:  b\n')
  ])
})
