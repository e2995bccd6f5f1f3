import {readdirSync, readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {inFolder, read, redata} from './support.ts'

// Each line runs the command with `args` in an empty folder that holds `files`.
const folder = new URL('./fixtures/commands/', import.meta.url)

describe.each(readdirSync(folder))('%s', (name) => {
  const lines = readFileSync(new URL(name, folder), 'utf8').trimEnd().split('\n')

  test.each(lines.map((line) => JSON.parse(line)))('$id', async (given) => {
    inFolder(given.files)
    const top = process.cwd()
    process.chdir(given.cwd ?? '.')
    const {status, stdout, stderr} = await redata(given.args, given.stdin, {env: given.env ?? {}})
    process.chdir(top)

    expect(status, stderr).toBe(given.exit ?? 0)
    if ('stdout' in given) expect(stdout).toBe(given.stdout)
    if ('json' in given) expect(JSON.parse(stdout)).toEqual(given.json)
    if ('matches' in given) expect(stdout).toMatch(new RegExp(given.matches))
    if ('lacks' in given) expect(stdout).not.toContain(given.lacks)
    if ('stderr' in given) expect(stderr).toContain(given.stderr)
    for (const [path, content] of Object.entries(given.after ?? {})) {
      expect(read(path), path).toBe(content)
    }
  })
})
