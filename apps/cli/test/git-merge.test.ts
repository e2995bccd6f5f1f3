import {spawnSync} from 'node:child_process'
import {readFileSync, writeFileSync} from 'node:fs'
import {devNull} from 'node:os'
import {fileURLToPath} from 'node:url'
import {describe, expect, test} from 'vitest'
import {inFolder, type Outcome, read, redata} from './support.ts'

// Git runs what `pnpm build` made, by the line that the manual gives.
const launcher = fileURLToPath(new URL('../bin/redata.js', import.meta.url))
const manual = readFileSync(new URL('../../../docs/three-way-merge.md', import.meta.url), 'utf8')
const driver = `"${process.execPath}" "${launcher}" ${/driver 'redata (.*)'/.exec(manual)?.[1]}`
const env = {PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1'}
const hasGit = spawnSync('git', ['--version']).status === 0

type Files = Record<string, readonly [base: string | undefined, ours: string, theirs: string]>

function git(...args: string[]): {status: number | null; stdout: string; stderr: string} {
  return spawnSync('git', args, {env, encoding: 'utf8'})
}

/** A repository with the branches `ours`, which is checked out, and `theirs`. */
function diverge(files: Files): void {
  inFolder({'.gitattributes': '* merge=redata conflict-marker-size=9\n'})
  const commit = (version: 0 | 1 | 2): void => {
    for (const [name, texts] of Object.entries(files)) {
      const text = texts[version]
      if (text !== undefined) writeFileSync(name, text)
    }
    git('add', '.')
    git('commit', '-m', `Version ${version}`)
  }
  git('init', '-b', 'ours')
  git('config', 'user.name', 'Ada')
  git('config', 'user.email', 'ada@example.com')
  git('config', 'merge.redata.driver', driver)
  commit(0)
  git('checkout', '-b', 'theirs')
  commit(2)
  git('checkout', 'ours')
  commit(1)
}

const manifest = [
  '{\n  "a": 1\n}\n',
  '{\n  "a": 1,\n  "b": 2\n}\n',
  '{\n  "a": 1,\n  "c": 3\n}\n'
] as const

describe.skipIf(!hasGit)('as the merge driver', () => {
  test('git merge goes through, where a merge of lines would stop', () => {
    diverge({
      'package.json': manifest,
      '-my app.toml': ['a = 1\nb = 1\n', 'a = 2\nb = 1\n', 'a = 1\nb = 2\n'],
      '.env': [undefined, 'A=1\n', 'B=2\n']
    })
    expect(git('merge', 'theirs', '--no-edit')).toMatchObject({status: 0, stderr: ''})
    expect(read('package.json')).toBe('{\n  "a": 1,\n  "b": 2,\n  "c": 3\n}\n')
    expect(read('-my app.toml')).toBe('a = 2\nb = 2\n')
    expect(read('.env')).toBe('A=1\nB=2\n')
    expect(git('status', '--porcelain').stdout).toBe('')
  })

  test('git rebase goes through', () => {
    diverge({'package.json': manifest})
    expect(git('rebase', 'theirs').status).toBe(0)
    expect(read('package.json')).toBe('{\n  "a": 1,\n  "c": 3,\n  "b": 2\n}\n')
  })

  test('git stops at a conflict, and merges an unreadable file by lines', () => {
    diverge({
      'a.yaml': ['a: 1\nb: 1\n', 'a: 2\nb: 1\n', 'a: 3\nb: 4\n'],
      'broken.json': ['[\n1,\n2,\n3\n]\n', '[\n0,\n2,\n3\n]\n', '[\n1,\n2,\n3\n']
    })
    const {status, stderr} = git('merge', 'theirs')
    expect(status).toBe(1)
    expect(stderr).toContain('a.yaml: error: Conflict at /a')
    expect(stderr).toMatch(/broken\.json \(theirs\):\d+:\d+: warning: .*merged-by-lines/)
    expect(read('a.yaml')).toBe('<<<<<<<<< ours\na: 2\n=========\na: 3\n>>>>>>>>> theirs\nb: 4\n')
    expect(read('broken.json')).toBe('[\n0,\n2,\n3\n')
    expect(git('diff', '--name-only', '--diff-filter=U').stdout).toBe('a.yaml\n')
  })
})

describe.skipIf(!hasGit)('left to git', () => {
  function merge(base: string, ours: string, theirs: string, PATH = env.PATH): Promise<Outcome> {
    inFolder({base, ours, theirs})
    const args = ['merge', 'ours', 'theirs', '--base', 'base', '--path', 'a.yaml', '-i']
    return redata(args, '', {env: {...env, PATH}})
  }

  test('lines that conflict are marked', async () => {
    expect((await merge('a: 1\n', 'a: 2\n', 'a: [\n')).status).toBe(1)
    expect(read('ours')).toBe('<<<<<<< ours\na: 2\n=======\na: [\n>>>>>>> theirs\n')
  })

  test('a result that cannot be read does not pass for clean', async () => {
    const {status, stderr} = await merge(
      'a: &x 1\nb: 1\n',
      'a: 1\nb: 1\n',
      'a: &x 1\nb: 1\nc: *x\n'
    )
    expect([status, read('ours')]).toEqual([1, 'a: 1\nb: 1\nc: *x\n'])
    expect(stderr).toContain('the result cannot be read')
  })

  test('without git, nothing is written', async () => {
    const {status, stderr} = await merge('a: 1\n', 'a: 2\n', 'a: [\n', '.')
    expect([status, read('ours')]).toEqual([2, 'a: 2\n'])
    expect(stderr).toContain('cannot-merge')
  })
})
