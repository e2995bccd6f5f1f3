import {execFileSync, spawnSync} from 'node:child_process'
import {rmSync, writeFileSync} from 'node:fs'
import {devNull} from 'node:os'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {inFolder} from './support.ts'

// These run what `pnpm build` made.
const launcher = fileURLToPath(new URL('../bin/redata.js', import.meta.url))
const command = `"${process.execPath}" "${launcher}" diff --key id --`
const env = {PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1'}
const hasGit = spawnSync('git', ['--version']).status === 0

function git(...args: string[]): string {
  return execFileSync('git', args, {env, encoding: 'utf8', stdio: 'pipe'})
}

function change(files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) writeFileSync(name, text)
}

test.skipIf(!hasGit)('git goes through every file, whatever happened to it', () => {
  inFolder({
    'Cargo.lock': 'version = 3\n',
    'broken.json': '{}\n',
    'gone.yaml': 'a: 1\n',
    'list.json': '[{"id": 1}, {"id": 2}]\n',
    notes: 'one\n'
  })
  git('init')
  git('add', '.')
  change({
    'Cargo.lock': 'version = 4\n',
    'broken.json': '{\n',
    'list.json': '[{"id":2},{"id":1}]\n',
    'new.yaml': 'b: 2\n',
    notes: 'two\n'
  })
  git('add', '--intent-to-add', 'new.yaml')
  rmSync('gone.yaml')
  expect(git('-c', `diff.external=${command}`, 'diff')).toBe(`diff a/Cargo.lock b/Cargo.lock
/version  (a/Cargo.lock:1:11, b/Cargo.lock:1:11)
- 3
+ 4
diff a/broken.json b/broken.json
@@ line 1
- {}
+ {
diff a/gone.yaml b/gone.yaml
Deleted file
@@ line 1
- a: 1
diff a/new.yaml b/new.yaml
New file
@@ line 1
+ b: 2
diff a/notes b/notes
@@ line 1
- one
+ two
`)
})

test.skipIf(!hasGit)(
  'as the driver of some files, it sees a renamed one in both its formats',
  () => {
    const text = (last: number): string => `{\n"a": 1,\n"b": 2,\n"c": 3,\n"d": ${last}\n}\n`
    inFolder({'.gitattributes': '*.json diff=redata\n', 'old.json': text(4)})
    git('init')
    git('config', 'diff.redata.command', command)
    git('add', '.')
    const tree = git('write-tree').trim()
    git('mv', 'old.json', 'new.yaml')
    change({'new.yaml': text(5)})
    expect(git('diff', '--find-renames', tree)).toBe(
      'diff a/old.json b/new.yaml\n/d  (a/old.json:5:6, b/new.yaml:5:6)\n- 4\n+ 5\n'
    )
  }
)
