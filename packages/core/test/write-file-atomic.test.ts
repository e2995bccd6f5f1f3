import * as fs from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterEach, beforeEach, expect, test} from 'vitest'
import {writeFileAtomic} from '../src/node.ts'

let folder: string
const at = (name: string): string => join(folder, name)
const read = (name: string): string => fs.readFileSync(at(name), 'utf8')

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'redata-'))
  fs.writeFileSync(at('file'), 'old', {mode: 0o750})
})

afterEach(() => fs.rmSync(folder, {recursive: true}))

test('writes pieces, and keeps the mode', async () => {
  const {mode} = fs.statSync(at('file'))
  await writeFileAtomic(at('file'), ['é', new Uint8Array([33])])
  expect([read('file'), fs.statSync(at('file')).mode]).toEqual(['é!', mode])
})

test.each(['file', 'missing'])('writes through a link to %s', async (target) => {
  fs.symlinkSync(target, at('link'))
  await writeFileAtomic(at('link'), 'new')
  expect([fs.readlinkSync(at('link')), read(target)]).toEqual([target, 'new'])
})

test('a failure of the data leaves the original, no other file and no listener', async () => {
  const listeners = process.listenerCount('SIGINT')
  async function* failing(): AsyncGenerator<string> {
    yield 'half'
    throw new Error('No more')
  }
  await expect(writeFileAtomic(at('file'), failing())).rejects.toThrow('No more')
  expect([fs.readdirSync(folder), read('file')]).toEqual([['file'], 'old'])
  expect(process.listenerCount('SIGINT')).toBe(listeners)
})

test.each([
  ['gone/file', 'its folder does not exist'],
  ['loop', 'its symbolic links form a loop'],
  ['.', 'it is a folder']
])('%s cannot be written', async (name, why) => {
  fs.symlinkSync('loop', at('loop'))
  await expect(writeFileAtomic(at(name), '')).rejects.toMatchObject({
    ruleId: 'cannot-write',
    reason: `Cannot write the file: ${why}`
  })
})
