import {execFileSync, spawnSync} from 'node:child_process'
import * as fs from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterEach, beforeEach, describe, expect, test} from 'vitest'
import {writeFileAtomic} from '../src/node.ts'

const nobody = 65534
let folder: string
let file: string

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'redata-'))
  file = join(folder, 'odd\nname')
  fs.writeFileSync(file, 'the old text', {mode: 0o640})
})

afterEach(() => fs.rmSync(folder, {recursive: true}))

const hasLists = spawnSync('setfacl', ['--version']).status === 0
const setList = (...args: string[]) => execFileSync('setfacl', args)
const listOf = (path: string) => execFileSync('getfacl', ['-cnp', path], {encoding: 'utf8'})

describe.runIf(hasLists).each([false, true])('access control lists (batch: %s)', (isBatch) => {
  test.each([
    ['a grant', () => setList('-m', `u:${nobody}:rw,g::-`, file)],
    ['a denial', () => setList('-m', `u:${nobody}:-,o::r`, file)],
    ["no list, despite the folder's default", () => setList('-dm', `u:${nobody}:rw`, folder)]
  ])('keeps %s', async (_, prepare) => {
    prepare()
    const before = listOf(file)
    const batch = isBatch ? [join(folder, 'missing'), file] : undefined
    await writeFileAtomic(file, 'new', {batch})
    expect([listOf(file), fs.readFileSync(file, 'utf8')]).toEqual([before, 'new'])
  })
})

describe.runIf(process.getuid?.() === 0)('a group that cannot be kept', () => {
  async function writeAsNobody() {
    const ruleIds = []
    fs.chmodSync(folder, 0o777)
    fs.chownSync(file, nobody, 12345)
    process.seteuid(nobody)
    try {
      await writeFileAtomic(file, 'new', {onMessage: ({ruleId}) => ruleIds.push(ruleId)})
    } finally {
      process.seteuid(0)
    }
    return [fs.statSync(file).mode & 0o7777, ...ruleIds]
  }

  test.each([
    [0o664, [0o644, 'access-narrowed']],
    [0o604, [0o600, 'access-narrowed']],
    [0o644, [0o644]]
  ])('passes its rights to no other (%i)', async (mode, expected) => {
    fs.chmodSync(file, mode)
    expect(await writeAsNobody()).toEqual(expected)
  })

  test.runIf(hasLists)('leaves a file with a list to its owner', async () => {
    setList('-m', 'u:1:-,o::r', file)
    expect(await writeAsNobody()).toEqual([0o600, 'access-narrowed'])
  })
})
