import {expect, test} from 'vitest'
import {output, redata} from './support.ts'

test.each([
  ['keys', '`keys(…)`'],
  ['a.n', '`a/n`']
])('the query %s, which selects nothing, gets a hint', async (expression, hint) => {
  const {status, stdout, stderr} = await redata(['query', expression], '{"a": {"n": 1}}')
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining(hint)])
})

test('a key that looks like such a habit is an ordinary key', async () => {
  expect(await redata(['query', 'a.n'], '{"a.n": 1}')).toEqual({
    status: 0,
    stdout: '1\n',
    stderr: ''
  })
})

test('an assignment as the path of an edit is refused', async () => {
  const {status, stderr} = await redata(['set', '/v = 2', 'a.json'], '{"v": 1}')
  expect([status, stderr]).toEqual([2, expect.stringContaining('redata set /a/b 2 FILE')])
})

test.each(['#cloud-config', '#!/usr/bin/env tool', '# yaml-language-server: $schema=a.json'])(
  '%s stays the first line',
  async (header) => {
    const text = `${header}\n# About a\na: 1\nb: 2\n`
    expect(await output(['delete', '/a', '-f', 'yaml'], text)).toBe(`${header}\nb: 2\n`)
    expect(await output(['add', '/z', '0', '--before', 'a', '-f', 'yaml'], text)).toMatch(
      `${header}\nz:`
    )
  }
)

test('diff has no format to write without --patch', async () => {
  const {status, stderr} = await redata(['diff', 'a.json', 'b.json', '-t', 'json'])
  expect([status, stderr]).toEqual([2, expect.stringContaining('add `--patch`')])
})
