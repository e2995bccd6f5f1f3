import {spawnSync} from 'node:child_process'
import {symlinkSync} from 'node:fs'
import {resolve} from 'node:path'
import {expect, test} from 'vitest'
import {globOf} from '../src/input/files.ts'
import {inFolder, redata} from './support.ts'

async function found(args: string[], env = {}): Promise<string[]> {
  const {stdout} = await redata(['query', 'file-name()', ...args], '', {env})
  return stdout.split('\n').slice(0, -1)
}

function data(paths: string): Record<string, string> {
  return Object.fromEntries(paths.split(' ').map((path) => [path, '1']))
}

const repository = {
  ...data('r/a.json r/A.JSON r/top.json r/mine.json r/local.json r/.hidden/a.json r/build/a.json'),
  ...data('r/s/top.json r/s/build/a.json r/s/build/x.gen.json r/s/keep.gen.json r/s/[x]/a.json'),
  ...data('r/s/t/mine.json r/docs/a/b.json r/docs/c.json r/.git/x.json'),
  'r/.gitignore':
    '\ufeffbuild/\r\n/top.json\n*.gen.json\n# a.json\ndocs/**/b.json\n\\[x\\]\na.JSON\n',
  'r/s/.gitignore': '!build\n!keep.gen.json\n!\\[x\\]/\n',
  'r/s/t/.gitignore': '!mine.json',
  'r/.git/info/exclude': 'local.json\n',
  'home/.gitconfig': '[include]\n\tpath = more\n',
  'home/more': '[Core]\n\texcludesFile = "~/my ignores" # mine\n',
  'home/my ignores': 'mine.json\n'
}
const kept =
  '.hidden/a.json A.JSON a.json docs/c.json s/[x]/a.json s/build/a.json s/keep.gen.json s/t/mine.json s/top.json'.split(
    ' '
  )

test('a folder leaves out what every kind of ignore file matches', async () => {
  inFolder(repository)
  const env = {HOME: resolve('home')}
  expect(await found(['r'], env)).toEqual(kept.map((path) => `r/${path}`))
  expect(await found(['r/s/build', 'r/build'], env)).toEqual(['r/s/build/a.json', 'r/build/a.json'])
})

test('git keeps the same files', ({skip}) => {
  inFolder(repository)
  const options = {cwd: 'r', env: {PATH: process.env.PATH, HOME: resolve('home')}}
  skip(spawnSync('git', ['init'], options).error !== undefined, 'git is not installed')
  const {stdout} = spawnSync('git', ['ls-files', '-o', '--exclude-standard'], options)
  expect(String(stdout).match(/.*\.json$/gim)).toEqual(kept)
})

test("a worktree has its repository's rules, and a repository inside has only its own", async () => {
  inFolder({
    ...data('w/a.json w/b.json w/c.json w/d.json w/sub/c.json'),
    'w/.git': 'gitdir: ../main/.git/worktrees/w\n',
    'w/.gitignore': 'c.json',
    'w/sub/.git/HEAD': '',
    'main/.git/worktrees/w/commondir': '../..\n',
    'main/.git/info/exclude': 'b.json',
    'xdg/git/ignore': 'd.json'
  })
  expect(await found(['w'], {XDG_CONFIG_HOME: resolve('xdg')})).toEqual([
    'w/a.json',
    'w/sub/c.json'
  ])
})

test('links and dependencies are not entered', async () => {
  inFolder(data('d/a.json d/node_modules/b.json other/c.json'))
  symlinkSync('..', 'd/up')
  symlinkSync('../other/c.json', 'd/c.json')
  expect(await found(['d'])).toEqual(['d/a.json'])
})

test.each([
  ['d', 's', 'd/a.json d/b.yaml'],
  ['d', 's/*.json', 'd/a.json d/b.yaml'],
  ['d', 'd/s/**', 'd/a.json d/b.yaml'],
  ['d', './d/a.json', 'd/b.yaml d/s/a.json'],
  ['d', '*.{json,xml}', 'd/b.yaml'],
  ['d/**/*.json', 's/', 'd/a.json'],
  ['d/a.json d/b.yaml', 'b.*', 'd/a.json']
])('%s without %s is %s', async (operands, pattern, expected) => {
  inFolder(data('d/a.json d/b.yaml d/s/a.json'))
  expect(await found([...operands.split(' '), '--exclude', pattern])).toEqual(expected.split(' '))
})

test('backslashes separate the steps of a glob only on Windows', () => {
  expect(globOf('C:\\k\\**\\*.yaml', '\\')).toBe('C:/k/**/*.yaml')
  expect(globOf('k/\\[a\\]*', '/')).toBe('k/\\[a\\]*')
})
