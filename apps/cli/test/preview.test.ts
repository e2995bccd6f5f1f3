import {execFileSync} from 'node:child_process'
import {readFileSync, writeFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {inFolder, output} from './support.ts'

const many = Array.from({length: 40}, (_, index) => `k${index}: ${index % 9 === 0 ? 'x' : 1}\n`)

const files: Record<string, string | Uint8Array> = {
  'crlf.yaml': 'a: 1\r\nb: x\r\nc: 3\r\n',
  'open.json': '{\n  "a": "x"\n}',
  'last line.yaml': 'a: 1\nb: x',
  'bom.yaml': '\ufeffa: x\n',
  'sub/é.yaml': many.join(''),
  'latin.properties': Buffer.from('a=x\nb=\xe9\n', 'latin1'),
  'wide.yaml': Buffer.from('\ufeffa: x\nb: 1\n', 'utf16le'),
  'empty.yaml': '',
  'same.yaml': 'a: 1\n'
}

test.each([
  [['set', '/*[. = "x"]', 'new', '--optional']],
  [['delete', '/*[. = "x"]', '--optional']],
  [['set', '/z', 'new', '--create']]
])('git applies the diff of %j, and gets what -i gives', async (args) => {
  inFolder(files)
  const names = Object.keys(files)
  const contents = (): Buffer[] => names.map((name) => readFileSync(name))
  const before = contents()
  await output([...args, '.', '--diff', '-i'])
  await output([...args, ...names, '--diff', '-o', 'change.patch'])
  expect(contents()).toEqual(before)
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', 'change.patch'], {stdio: 'pipe'})
  const patched = contents()
  for (const [name, content] of Object.entries(files)) writeFileSync(name, content)
  await output([...args, ...names, '-i'])
  expect(patched).toEqual(contents())
  expect(patched).not.toEqual(before)
})
