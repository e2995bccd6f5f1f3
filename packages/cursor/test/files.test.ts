import {mkdtemp, readdir, readFile, rm, writeFile} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {afterEach, beforeEach, expect, test} from 'vitest'
import {Cursor} from '../src/index.ts'
import {load, save} from '../src/node.ts'

let folder: string

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'redata-cursor-'))
})
afterEach(() => rm(folder, {recursive: true}))

test('saves where it loaded, in the same layout and encoding', async () => {
  const file = join(folder, 'a.xml')
  const text = '<?xml version="1.0" encoding="ISO-8859-1"?>\n<a  b="é">1</a>'
  await writeFile(file, text, 'latin1')
  await save((await load(pathToFileURL(file))).get('a').set(2))
  expect(await readFile(file, 'latin1')).toBe(text.replace('>1<', '>2<'))
})

test('gives another file the format of its extension', async () => {
  const file = join(folder, 'a.yaml')
  await save(Cursor.open('{"a": 1}'), file)
  expect(await readFile(file, 'utf8')).toBe('a: 1\n')
  await expect(save(Cursor.open('1'))).rejects.toThrow('not loaded')
})

test('leaves the file whole when it cannot write the tree', async () => {
  const file = join(folder, 'a.json')
  await writeFile(file, '[1]')
  await expect(save((await load(file)).append(Number.NaN))).rejects.toThrow('NaN')
  expect([await readFile(file, 'utf8'), await readdir(folder)]).toEqual(['[1]', ['a.json']])
})

test('names a file that it cannot read', async () => {
  await expect(load(join(folder, 'none.json'))).rejects.toMatchObject({
    fatal: true,
    file: join(folder, 'none.json')
  })
})

test('warns of a fallback, and does not save it in another format unasked', async () => {
  const file = join(folder, 'config')
  await writeFile(file, 'a: 1\na: 2\n')
  const messages: unknown[] = []
  const cursor = await load(file, {onMessage: (message) => messages.push(message)})
  expect(messages[0]).toMatchObject({ruleId: 'format-fallback', fatal: false, line: 2})
  await expect(save(cursor)).rejects.toMatchObject({ruleId: 'format-changed'})
  expect(await readFile(file, 'utf8')).toBe('a: 1\na: 2\n')
  await save(cursor.set({a: 3}), null, {to: 'yaml'})
  expect(await readFile(file, 'utf8')).toBe('a: 3\n')
})

test('saves a blank file in the format that it was loaded as', async () => {
  const file = join(folder, 'config')
  await writeFile(file, '')
  await save((await load(file, {from: 'yaml'})).set({a: 1}))
  expect(await readFile(file, 'utf8')).toBe('a: 1\n')
})
